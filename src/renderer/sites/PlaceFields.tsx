import { ChevronDown } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { Dialog, DialogTrigger } from 'react-aria-components';
import type { SiteConnection } from '../../shared/api/sites';
import { mayVary, place, useSite } from '../state/site-store';
import { useWorkflow } from '../state/workflow-store';
import { Button } from '../ui/Button';
import { Popover } from '../ui/Menu';
import { Select } from '../ui/Select';
import styles from './Sites.module.css';
import { MediaTree, ParentTree } from './SiteTree';

/** A label over a control that names itself. */
export const Setting = ({ label, children }: { label: string; children: ReactNode }): ReactNode => (
  <div className={styles.setting}>
    <span aria-hidden>{label}</span>
    {children}
  </div>
);

interface ChoiceProps {
  label: string;
  value: string;
  isDisabled?: boolean;
  onPress?(): void;
}

export function ChoiceButton({ label, value, ...props }: ChoiceProps): ReactNode {
  const id = useId();
  return (
    <Setting label={label}>
      <Button {...props} className={styles.choice} aria-label={label} aria-describedby={id}>
        <span id={id}>{value}</span>
        <ChevronDown size={14} />
      </Button>
    </Setting>
  );
}

function TreeChoice({ tree, ...props }: ChoiceProps & { tree(close: () => void): ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <DialogTrigger isOpen={isOpen} onOpenChange={setOpen}>
      <ChoiceButton {...props} />
      <Popover placement="bottom start">
        <Dialog aria-label={props.label} className={styles.treeChoice}>
          {tree(() => setOpen(false))}
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}

interface Props {
  connection: SiteConnection;
  isDisabled?: boolean;
}

export function ParentField({ connection, isDisabled, blueprintIds }: Props & { blueprintIds: string[] }): ReactNode {
  const value = useSite((state) => state.parent?.name ?? 'Choose…');
  const tree = (close: () => void): ReactNode => (
    <ParentTree siteId={connection.siteId} blueprintIds={blueprintIds} onChosen={close} />
  );
  return <TreeChoice label="Parent page" value={value} isDisabled={isDisabled} tree={tree} />;
}

export function MediaField({ connection, isDisabled }: Props): ReactNode {
  const value = useSite((state) => state.mediaFolder.name);
  return (
    <TreeChoice
      label="Media folder"
      value={value}
      isDisabled={isDisabled}
      tree={(close) => <MediaTree siteId={connection.siteId} onChosen={close} />}
    />
  );
}

/** Shown only where there is a choice. */
export function LanguageField({ connection: { languages } }: Props): ReactNode {
  const culture = useSite((state) => state.culture);
  const varies = useWorkflow((state) => mayVary(state.workflow));
  if (!varies || languages.length < 2) return null;
  const options = languages.map(({ isoCode, name, isDefault }) => ({ value: isDefault ? '' : isoCode, label: name }));
  return (
    <Setting label="Language">
      <Select
        label="Language"
        value={culture ?? ''}
        options={options}
        onChange={(value) => place({ culture: value || null })}
      />
    </Setting>
  );
}

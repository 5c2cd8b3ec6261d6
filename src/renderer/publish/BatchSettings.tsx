import type { ReactNode } from 'react';
import { LanguageField, MediaField, ParentField } from '../sites/PlaceFields';
import { useSite } from '../state/site-store';
import { useOpenWorkflow } from '../state/workflow-store';
import { Checkbox } from '../ui/Field';
import { isApplying, useBatch } from './batch-store';
import styles from './Publish.module.css';

const CHOICES = [
  ['live', 'Publish at once', 'Otherwise pages are saved as drafts.'],
  ['update', 'Update existing pages', 'Only the fields whose source has changed, and never over an editor.'],
  ['fetchPictures', 'Download linked pictures', 'For saved files whose pictures are on the web.'],
] as const;

export function BatchSettings(): ReactNode {
  const connection = useSite((state) => state.connection);
  const { blueprintId } = useOpenWorkflow().destination;
  const choices = useBatch((state) => state.choices);
  const isDisabled = useBatch(isApplying);
  return (
    <fieldset className={styles.settings} disabled={isDisabled} aria-label="Settings">
      {connection && (
        <>
          <ParentField
            connection={connection}
            isDisabled={isDisabled}
            blueprintIds={blueprintId ? [blueprintId] : []}
          />
          <MediaField connection={connection} isDisabled={isDisabled} />
          <LanguageField connection={connection} />
        </>
      )}
      {CHOICES.map(([name, label, hint]) => (
        <div key={name} className={styles.choice}>
          <Checkbox
            label={label}
            isDisabled={isDisabled}
            isSelected={choices[name] ?? false}
            onChange={(isOn) => useBatch.setState({ choices: { ...choices, [name]: isOn } })}
          />
          <small>{hint}</small>
        </div>
      ))}
    </fieldset>
  );
}

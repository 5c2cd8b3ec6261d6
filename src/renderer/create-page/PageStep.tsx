import { useState, type ReactNode } from 'react';
import type { SiteConnection } from '../../shared/api/sites';
import type { DestinationFile } from '../../shared/files/destination-file';
import type { PagePreview } from '../../shared/page-preview';
import type { Problem } from '../../shared/problem';
import { closeDialog } from '../state/dialog-store';
import { setConnection, siteLabel, useSite } from '../state/site-store';
import { Button } from '../ui/Button';
import { DialogForm } from '../ui/Dialog';
import { Checkbox, Labelled, TextField } from '../ui/Field';
import { ProblemNotes } from '../ui/ProblemNote';
import styles from './CreatePage.module.css';
import { FieldValues } from './FieldValues';
import { ParentTree } from '../sites/SiteTree';

interface Props {
  connection: SiteConnection;
  destination: DestinationFile;
  preview: PagePreview;
  problems: Problem[];
  isCreating: boolean;
  onCreate(choices: { name: string; parentId: string | null; live: boolean }): void;
}

export function PageStep({ connection, destination, preview, problems, isCreating, onCreate }: Props): ReactNode {
  const blueprintId = destination.blueprintId ?? null;
  const parent = useSite((state) => state.parent);
  const [name, setName] = useState(preview.name);
  const [live, setLive] = useState(false);

  const actions = (
    <>
      <Button isDisabled={isCreating} onPress={closeDialog}>
        Cancel
      </Button>
      <Button type="submit" variant="primary" isDisabled={!parent} isPending={isCreating}>
        {live ? 'Create and publish' : 'Create draft'}
      </Button>
    </>
  );
  return (
    <DialogForm
      wide
      aside={<Checkbox label="Publish at once" isSelected={live} onChange={setLive} />}
      actions={actions}
      onSubmit={() => parent && !isCreating && onCreate({ name: name.trim(), parentId: parent.id, live })}
    >
      <div className={styles.columns}>
        <div className={styles.column}>
          <TextField label="Page name" isRequired autoFocus maxLength={255} value={name} onChange={setName} />
          <Labelled label={parent ? `Under ${parent.name}` : 'Choose a parent page'}>
            <ParentTree siteId={connection.siteId} blueprintIds={[blueprintId ?? '']} />
          </Labelled>
          <div className={styles.site}>
            <span>
              {siteLabel(connection)} · Umbraco {connection.version}
            </span>
            <Button small isDisabled={isCreating} onPress={() => setConnection(null)}>
              Change site
            </Button>
          </div>
        </div>
        <Labelled label={`Values for ${destination.blueprintName ?? 'the page'}`}>
          <FieldValues fields={preview.fields} destination={destination} />
        </Labelled>
      </div>
      <ProblemNotes problems={problems.filter(({ severity }) => severity !== 'info')} />
    </DialogForm>
  );
}

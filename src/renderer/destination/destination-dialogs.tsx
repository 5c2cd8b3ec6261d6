import { useCallback, useState, type ReactNode } from 'react';
import type { SiteConnection } from '../../shared/api/sites';
import type { Workflow } from '../../shared/workflow';
import { call } from '../api/studio';
import { BlueprintList } from '../sites/BlueprintList';
import { SiteGate } from '../sites/SiteGate';
import { closeDialog } from '../state/dialog-store';
import { Button } from '../ui/Button';
import { Dialog, DialogForm } from '../ui/Dialog';
import { ChangeReport } from './ChangeReport';

function FromBlueprint({ connection, known }: { connection: SiteConnection; known?: string }): ReactNode {
  const [highlighted, setHighlighted] = useState<string | null>(null);
  const [blueprintId, setBlueprintId] = useState(known ?? null);
  const { siteId } = connection;
  const propose = useCallback(
    (workflow: Workflow) => call('sites.withBlueprint', { siteId, workflow, blueprintId: blueprintId ?? '' }),
    [siteId, blueprintId],
  );
  if (blueprintId) return <ChangeReport propose={propose} />;
  const actions = (
    <>
      <Button onPress={closeDialog}>Cancel</Button>
      <Button type="submit" variant="primary" isDisabled={!highlighted}>
        Show what changes
      </Button>
    </>
  );
  return (
    <DialogForm actions={actions} onSubmit={() => setBlueprintId(highlighted)}>
      <BlueprintList connection={connection} value={highlighted} onChange={({ id }) => setHighlighted(id)} />
    </DialogForm>
  );
}

/** With a blueprint's id it reads that one again. Without, it asks which. */
export function BlueprintDialog({ blueprintId }: { blueprintId?: string }): ReactNode {
  return (
    <Dialog title={blueprintId ? 'Regenerate from the site' : 'Choose a blueprint'} onClose={closeDialog}>
      <SiteGate onCancel={closeDialog}>
        {(connection) => <FromBlueprint connection={connection} known={blueprintId} />}
      </SiteGate>
    </Dialog>
  );
}

export function CopyDestinationDialog({ alias, name }: { alias: string; name: string }): ReactNode {
  const propose = useCallback(
    (workflow: Workflow) => call('workflows.withDestinationOf', { workflow, alias }),
    [alias],
  );
  return (
    <Dialog title="Copy the fields" subtitle={`of ${name}`} onClose={closeDialog}>
      <ChangeReport propose={propose} />
    </Dialog>
  );
}

import type { ReactNode } from 'react';
import { saveNow } from '../state/autosave';
import { reloadWorkflow } from '../state/open-workflow';
import { hasUnsaved, useWorkflow } from '../state/workflow-store';
import { Button } from '../ui/Button';
import { Dialog, DialogForm } from '../ui/Dialog';
import { Gap } from '../ui/Form';
import { Strip } from '../ui/MasterDetail';
import { SeverityIcon } from '../ui/ProblemNote';
import { importBundle } from '../workspace/workflow-actions';

export function SaveState(): ReactNode {
  const words = useWorkflow((state) => (!hasUnsaved(state) ? 'Saved' : state.saveFailure ? 'Not saved' : 'Saving…'));
  return (
    <span role="status" aria-label="Save state" aria-live="off">
      {words}
    </span>
  );
}

function ClashDialog(): ReactNode {
  const actions = (
    <>
      <Button onPress={() => void reloadWorkflow({ discardEdits: true })}>Use the version on disk</Button>
      <Button variant="primary" onPress={() => void saveNow(true)}>
        Keep my version
      </Button>
    </>
  );
  return (
    <Dialog title="The workflow changed on disk" isBusy onClose={() => undefined}>
      <DialogForm actions={actions}>
        <p>Another program changed its files while an edit of yours was not yet saved.</p>
        <p>Keeping your version writes over that change. If you use the one on disk, Undo still brings yours back.</p>
      </DialogForm>
    </Dialog>
  );
}

/** Whatever stands between an edit and the disk, with the way past it. */
export function SaveTrouble(): ReactNode {
  const failure = useWorkflow((state) => (hasUnsaved(state) ? state.saveFailure : null));
  const bundle = useWorkflow((state) => (state.bundledTypes.length > 0 ? state.alias : null));
  if (failure?.code === 'changed-on-disk') return <ClashDialog />;
  if (!failure && !bundle) return null;
  return (
    <Strip>
      <SeverityIcon severity={bundle ? 'warning' : 'error'} />
      <span role="alert">
        {bundle
          ? 'This folder is in UpDoc’s first layout. It runs as it is; import it to edit it.'
          : `Your edits are not saved yet. ${failure?.message}`}
      </span>
      <Gap />
      <Button small onPress={() => (bundle ? importBundle(bundle) : void saveNow())}>
        {bundle ? 'Import' : 'Try again'}
      </Button>
    </Strip>
  );
}

import { count } from '../../shared/wording';
import type { DeletedWorkflow, WorkflowSummary } from '../../shared/workflow-summary';
import { call } from '../api/studio';
import { inTurn, saveNow } from '../state/autosave';
import { closeDialog, showDialog } from '../state/dialog-store';
import { keepDraft } from '../state/drafts';
import { refreshWorkspace } from '../state/follow-workspace';
import { showFailure, toast } from '../state/notice-store';
import { closeWorkflow, openWorkflow } from '../state/open-workflow';
import { showScreen, useScreen } from '../state/screen-store';
import { useWorkflow } from '../state/workflow-store';
import { useWorkspace } from '../state/workspace-store';
import { AskDialog } from '../ui/AskDialog';

export async function enterWorkflow(alias: string): Promise<void> {
  await openWorkflow(alias);
  if (useScreen.getState().screen === 'workspace') showScreen('source');
}

/** After every edit so far, since the work reads or moves the workflow's files. */
async function changeWorkspace<T>(work: () => Promise<T>): Promise<T> {
  await saveNow();
  const result = await inTurn(work);
  await refreshWorkspace();
  return result;
}

function askName(title: string, action: string, initial: string, onAnswer: (name: string) => Promise<unknown>): void {
  showDialog(
    <AskDialog
      title={title}
      label="Name"
      initial={initial}
      action={action}
      onAnswer={(name) => changeWorkspace(() => onAnswer(name))}
      onClose={closeDialog}
    />,
  );
}

export const askToRename = ({ alias, name: old }: WorkflowSummary): void =>
  askName('Rename workflow', 'Rename', old, (name) => call('workflows.rename', { alias, name }));

export const askToDuplicate = ({ alias, name: old }: WorkflowSummary): void =>
  askName('Duplicate workflow', 'Duplicate', `${old} copy`, (name) => call('workflows.duplicate', { alias, name }));

export const restoreWorkflow = ({ id }: DeletedWorkflow): void =>
  void changeWorkspace(() => call('workflows.restore', { id })).catch(showFailure);

export function deleteWorkflow({ alias, name }: WorkflowSummary): void {
  changeWorkspace(async () => {
    const deleted = await call('workflows.delete', { alias });
    if (useWorkflow.getState().alias === alias) closeWorkflow();
    keepDraft(alias, null);
    toast(`${name} was moved to the trash.`, { label: 'Undo', run: () => restoreWorkflow(deleted) });
  }).catch(showFailure);
}

export function importBundle(alias: string): void {
  changeWorkspace(() => call('workflows.import', { alias }))
    .then(async (made) => {
      if (made[0]) await enterWorkflow(made[0]);
      toast(`Made ${count(made.length, 'workflow')}. The old folder is as it was.`);
    })
    .catch(showFailure);
}

export async function openFolder(folder: string): Promise<void> {
  await saveNow();
  await call('workspace.open', { folder });
}

export async function chooseWorkspace(): Promise<void> {
  await saveNow();
  if (useWorkspace.getState().features?.hasDialogs) return call('workspace.choose');
  const hint = 'A folder of workflows, a site that has one, or an empty folder, on the computer that runs the studio.';
  showDialog(
    <AskDialog
      title="Open workspace"
      label="Folder"
      hint={hint}
      action="Open"
      onAnswer={openFolder}
      onClose={closeDialog}
    />,
  );
}

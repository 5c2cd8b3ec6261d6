import type { WorkspaceEvents, WorkspaceView } from '../../shared/api/workspace';
import type { WorkflowSummary } from '../../shared/workflow-summary';
import { call } from '../api/studio';
import { inTurn } from './autosave';
import { keepDraftsFor } from './drafts';
import { latestOnly } from './latest';
import { closeWorkflow, openWorkflow, reloadWorkflow } from './open-workflow';
import { showScreen, useScreen } from './screen-store';
import { useWorkflow } from './workflow-store';
import { useWorkspace } from './workspace-store';

const latest = latestOnly();
const lastOpenedKey = (folder: string): string => `${folder} last opened`;

useWorkflow.subscribe(({ alias }, before) => {
  const folder = useWorkspace.getState().view?.folder;
  if (alias && folder && alias !== before.alias) localStorage.setItem(lastOpenedKey(folder), alias);
});

/** With nothing else to go on, a PDF workflow: it shows the most. */
function workflowToOpen({ folder, workflows, namedAlias }: WorkspaceView): WorkflowSummary | undefined {
  const wanted = namedAlias ?? localStorage.getItem(lastOpenedKey(folder));
  return (
    workflows.find(({ alias }) => alias === wanted) ??
    workflows.find(({ sourceType }) => sourceType === 'pdf') ??
    workflows.find(({ isComplete }) => isComplete) ??
    workflows[0]
  );
}

/** Tells whether it opened a workflow. */
function show(view: WorkspaceView): boolean {
  const before = useWorkspace.getState().view;
  const isNew = view.folder !== before?.folder || view.namedAlias !== before.namedAlias;
  const isGone = !view.workflows.some(({ alias }) => alias === useWorkflow.getState().alias);
  if (isNew || (isGone && before.workflows.some(({ alias }) => alias === useWorkflow.getState().alias)))
    closeWorkflow();
  keepDraftsFor(view.folder);
  useWorkspace.setState({ view, failure: null });
  const first = isNew && workflowToOpen(view);
  if (first) {
    if (!before || useScreen.getState().screen !== 'workspace') showScreen('source');
    void openWorkflow(first.alias);
  } else if (!useWorkflow.getState().alias) showScreen('workspace');
  return Boolean(first);
}

/** Reads the list of workflows, and the open one, from disk. */
async function followDisk(rereadSamples: boolean): Promise<void> {
  let hasOpened = false;
  await latest(
    () => Promise.all([useWorkspace.getState().features ?? call('app.features'), call('workspace.view')]),
    (reply) => {
      if (!reply.ok) return useWorkspace.setState({ failure: reply.problem });
      useWorkspace.setState({ features: reply.value[0] });
      hasOpened = show(reply.value[1]);
    },
  );
  if (!hasOpened) await reloadWorkflow({ rereadSamples });
}

/** The window's own saves are announced too, and need no reading. */
export async function followChange({ touchesSamples, revision }: WorkspaceEvents['workspace.changed']): Promise<void> {
  const isKnown = (): boolean => revision === useWorkflow.getState().revision;
  if (!isKnown() && !(await inTurn(async () => isKnown()))) await followDisk(touchesSamples);
}

export const refreshWorkspace = (): Promise<void> => followDisk(useWorkflow.getState().workflow !== null);

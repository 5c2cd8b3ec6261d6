import { create } from 'zustand';
import type { HostFeatures } from '../../shared/api/app';
import type { WorkspaceView } from '../../shared/api/workspace';
import type { Problem } from '../../shared/problem';
import type { WorkflowSummary } from '../../shared/workflow-summary';
import { call } from '../api/studio';
import { keepDraftsFor } from './drafts';
import { latestOnly } from './latest';
import { closeWorkflow, openWorkflow, reloadWorkflow } from './open-workflow';
import { showScreen, useScreen } from './screen-store';
import { useWorkflow } from './workflow-store';

interface WorkspaceState {
  features: HostFeatures | null;
  view: WorkspaceView | null;
  failure: Problem | null;
}

export const useWorkspace = create<WorkspaceState>(() => ({ features: null, view: null, failure: null }));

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

function show(view: WorkspaceView): void {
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
}

/** Reads the list of workflows, and the open one, from disk. */
export async function followDisk(rereadSamples: boolean): Promise<void> {
  await latest(
    () => Promise.all([useWorkspace.getState().features ?? call('app.features'), call('workspace.view')]),
    (reply) => {
      if (!reply.ok) return useWorkspace.setState({ failure: reply.problem });
      useWorkspace.setState({ features: reply.value[0] });
      show(reply.value[1]);
    },
  );
  await reloadWorkflow({ rereadSamples });
}

export const refreshWorkspace = (): Promise<void> => followDisk(useWorkflow.getState().workflow !== null);

import { create } from 'zustand';
import type { HostFeatures } from '../../shared/api/app';
import type { WorkspaceView } from '../../shared/api/workspace';
import type { Problem } from '../../shared/problem';
import type { WorkflowSummary } from '../../shared/workflow-summary';
import { call } from '../api/studio';
import { keepDraftsFor } from './drafts';
import { latestOnly } from './latest';
import { closeWorkflow, openWorkflow } from './open-workflow';
import { useWorkflow } from './workflow-store';

interface WorkspaceState {
  features: HostFeatures | null;
  view: WorkspaceView | null;
  failure: Problem | null;
}

export const useWorkspace = create<WorkspaceState>(() => ({ features: null, view: null, failure: null }));

const latest = latestOnly();

/** With nothing else to go on, a PDF workflow: it shows the most. */
function workflowToOpen({ workflows, namedAlias }: WorkspaceView): WorkflowSummary | undefined {
  const wanted = useWorkflow.getState().alias ?? namedAlias;
  return (
    workflows.find(({ alias }) => alias === wanted) ??
    workflows.find(({ sourceType }) => sourceType === 'pdf') ??
    workflows.find(({ isComplete }) => isComplete) ??
    workflows[0]
  );
}

/** Reads the workspace and its open workflow from disk. */
export function refreshWorkspace(): Promise<void> {
  return latest(
    () => Promise.all([call('app.features'), call('workspace.view')]),
    (reply) => {
      if (!reply.ok) return useWorkspace.setState({ failure: reply.problem });
      const [features, view] = reply.value;
      const before = useWorkspace.getState().view;
      if (view.folder !== before?.folder || view.namedAlias !== before.namedAlias) closeWorkflow();
      keepDraftsFor(view.folder);
      useWorkspace.setState({ features, view, failure: null });
      const wanted = workflowToOpen(view);
      if (wanted) void openWorkflow(wanted.alias);
      else closeWorkflow();
    },
  );
}

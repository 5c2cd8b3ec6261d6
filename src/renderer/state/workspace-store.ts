import { replaceEqualDeep } from '@tanstack/query-core';
import { create } from 'zustand';
import type { HostFeatures } from '../../shared/api/app';
import type { WorkspaceView } from '../../shared/api/workspace';
import type { Problem } from '../../shared/problem';
import type { WorkflowSummary } from '../../shared/workflow-summary';

interface WorkspaceState {
  features: HostFeatures | null;
  view: WorkspaceView | null;
  failure: Problem | null;
}

export const useWorkspace = create<WorkspaceState>(() => ({ features: null, view: null, failure: null }));

/** Brings one entry of the list up to date. */
export function showSummary(summary: WorkflowSummary): void {
  const { view } = useWorkspace.getState();
  if (!view) return;
  const workflows = view.workflows.map((one) => (one.alias === summary.alias ? summary : one));
  useWorkspace.setState({ view: replaceEqualDeep(view, { ...view, workflows }) });
}

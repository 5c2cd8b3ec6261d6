import { create } from 'zustand';
import type { Problem } from '../../shared/problem';
import type { Workflow } from '../../shared/workflow';
import { call } from '../api/studio';
import { latestOnly } from './latest';
import { clearSamples, showSamples } from './sample-store';

interface WorkflowState {
  alias: string | null;
  /** Plain data, replaced and never changed in place: each new value is evaluated afresh. */
  workflow: Workflow | null;
  revision: string | null;
  /** Found in its files. */
  problems: Problem[];
  /** Why it could not be opened. */
  failure: Problem | null;
}

const CLOSED: WorkflowState = { alias: null, workflow: null, revision: null, problems: [], failure: null };

export const useWorkflow = create<WorkflowState>(() => CLOSED);

export function closeWorkflow(): void {
  useWorkflow.setState(CLOSED);
  clearSamples();
}

const latest = latestOnly();

export function openWorkflow(alias: string): Promise<void> {
  if (alias !== useWorkflow.getState().alias) closeWorkflow();
  useWorkflow.setState({ alias });
  return latest(
    () => call('workspace.openWorkflow', { alias }),
    (reply) => {
      if (alias !== useWorkflow.getState().alias) return;
      if (!reply.ok) return useWorkflow.setState({ ...CLOSED, alias, failure: reply.problem });
      const { samples, ...opened } = reply.value;
      useWorkflow.setState({ ...opened, failure: null });
      showSamples(samples);
    },
  );
}

import { create } from 'zustand';
import type { EvaluationView } from '../../shared/api/sources';
import type { Problem } from '../../shared/problem';
import { call } from '../api/studio';
import { latestOnly } from './latest';
import { useSamples } from './sample-store';
import { clearSelection } from './selection-store';
import { useWorkflow } from './workflow-store';

interface EvaluationState {
  sourceId: string | null;
  /** Stays on screen while a change to the same source's workflow is evaluated. */
  evaluation: EvaluationView | null;
  failure: Problem | null;
  isPending: boolean;
}

export const useEvaluation = create<EvaluationState>(() => ({
  sourceId: null,
  evaluation: null,
  failure: null,
  isPending: false,
}));

const latest = latestOnly();

function evaluate(): void {
  const { workflow } = useWorkflow.getState();
  const sourceId = (workflow && useSamples.getState().current?.id) ?? null;
  if (sourceId !== useEvaluation.getState().sourceId) {
    clearSelection();
    useEvaluation.setState({ sourceId, evaluation: null, failure: null });
  }
  useEvaluation.setState({ isPending: sourceId !== null });
  void latest(
    async () => (workflow && sourceId ? call('sources.evaluate', { workflow, sourceId }) : null),
    (reply) =>
      useEvaluation.setState({
        evaluation: reply.ok ? reply.value : null,
        failure: reply.ok ? null : reply.problem,
        isPending: false,
      }),
  );
}

/** Evaluates whenever the workflow or the sample changes, and once when both change together. */
export function keepEvaluating(): void {
  let isQueued = false;
  function queue(): void {
    if (isQueued) return;
    isQueued = true;
    queueMicrotask(() => {
      isQueued = false;
      evaluate();
    });
  }
  useWorkflow.subscribe((now, before) => now.workflow !== before.workflow && queue());
  useSamples.subscribe((now, before) => now.current !== before.current && queue());
}

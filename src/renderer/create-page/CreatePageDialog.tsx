import { useState, type ReactNode } from 'react';
import type { BatchRequest } from '../../shared/api/publishing';
import type { PublishResult } from '../../shared/publishing';
import { problemOf } from '../../shared/problem';
import { runBatch } from '../publish/follow-job';
import { SitePicker } from '../sites/SiteGate';
import { closeDialog } from '../state/dialog-store';
import { useEvaluation } from '../state/evaluation-store';
import { useSamples } from '../state/sample-store';
import { useSite } from '../state/site-store';
import { useWorkflow } from '../state/workflow-store';
import { Dialog, DialogForm } from '../ui/Dialog';
import { Loading } from '../ui/EmptyState';
import { ProblemNotes } from '../ui/ProblemNote';
import { PageStep } from './PageStep';
import { ResultStep } from './ResultStep';

export function CreatePageDialog(): ReactNode {
  const workflow = useWorkflow((state) => state.workflow);
  const sample = useSamples((state) => state.current);
  const { evaluation, failure } = useEvaluation();
  const connection = useSite((state) => state.connection);
  const [isCreating, setCreating] = useState(false);
  const [result, setResult] = useState<PublishResult>();

  async function create(request: BatchRequest): Promise<void> {
    setCreating(true);
    setResult(undefined);
    const failed = (thrown: unknown): PublishResult => ({
      source: sample?.name ?? '',
      action: 'failed',
      problems: [problemOf(thrown)],
    });
    setResult(
      await runBatch(request)
        .then(([only]) => only)
        .catch(failed),
    );
    setCreating(false);
  }

  function step(): ReactNode {
    if (result && result.action !== 'failed') return <ResultStep result={result} />;
    if (!connection) return <SitePicker onCancel={closeDialog} />;
    if (!workflow || !sample || !evaluation) {
      return (
        <DialogForm actions={null}>
          {failure ? <ProblemNotes problems={[failure]} /> : <Loading label="Reading" />}
        </DialogForm>
      );
    }
    return (
      <PageStep
        connection={connection}
        destination={workflow.destination}
        preview={evaluation.preview}
        problems={result?.problems ?? evaluation.problems}
        isCreating={isCreating}
        onCreate={({ name, ...options }) =>
          void create({ options, workflow, sources: [{ ...sample, pageName: name }], siteId: connection.siteId })
        }
      />
    );
  }

  return (
    <Dialog title="Create from source" subtitle={sample?.name} isBusy={isCreating} onClose={closeDialog}>
      {step()}
    </Dialog>
  );
}

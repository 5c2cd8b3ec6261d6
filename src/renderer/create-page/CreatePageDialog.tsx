import { useState, type ReactNode } from 'react';
import type { PageRequest } from '../../shared/api/sites';
import type { PublishResult } from '../../shared/publishing';
import { problemOf } from '../../shared/problem';
import { call } from '../api/studio';
import { closeDialog } from '../state/dialog-store';
import { useEvaluation } from '../state/evaluation-store';
import { useSamples } from '../state/sample-store';
import { useSite } from '../state/site-store';
import { useWorkflow } from '../state/workflow-store';
import { Dialog, DialogForm } from '../ui/Dialog';
import { Loading } from '../ui/EmptyState';
import { ProblemNotes } from '../ui/ProblemNote';
import { ConnectStep } from './ConnectStep';
import { PageStep } from './PageStep';
import { ResultStep } from './ResultStep';

export function CreatePageDialog(): ReactNode {
  const workflow = useWorkflow((state) => state.workflow);
  const sample = useSamples((state) => state.current);
  const { evaluation, failure } = useEvaluation();
  const connection = useSite((state) => state.connection);
  const [isCreating, setCreating] = useState(false);
  const [result, setResult] = useState<PublishResult>();

  async function create(request: PageRequest): Promise<void> {
    setCreating(true);
    setResult(undefined);
    const failed = (thrown: unknown): PublishResult => ({
      source: request.name,
      action: 'failed',
      problems: [problemOf(thrown)],
    });
    setResult(await call('sites.createPage', request).catch(failed));
    setCreating(false);
  }

  function step(): ReactNode {
    if (result && result.action !== 'failed') return <ResultStep result={result} />;
    if (!connection) return <ConnectStep />;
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
        onCreate={(choices) => void create({ ...choices, workflow, sourceId: sample.id, siteId: connection.siteId })}
      />
    );
  }

  return (
    <Dialog title="Create from source" subtitle={sample?.name} isBusy={isCreating} onClose={closeDialog}>
      {step()}
    </Dialog>
  );
}

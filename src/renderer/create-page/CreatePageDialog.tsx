import { useState, type ReactNode } from 'react';
import type { BatchRequest } from '../../shared/api/publishing';
import { problemOf } from '../../shared/problem';
import type { PublishResult } from '../../shared/publishing';
import { runBatch } from '../publish/follow-job';
import { SiteGate } from '../sites/SiteGate';
import { closeDialog } from '../state/dialog-store';
import { useSamples } from '../state/sample-store';
import { Dialog } from '../ui/Dialog';
import { PageStep } from './PageStep';
import { ResultStep } from './ResultStep';

export function CreatePageDialog(): ReactNode {
  const sample = useSamples((state) => state.current);
  const [isCreating, setCreating] = useState(false);
  const [outcome, setOutcome] = useState<{ sourceId?: string; result: PublishResult }>();
  const result = outcome?.sourceId === sample?.id ? outcome?.result : undefined;

  async function create(request: BatchRequest): Promise<void> {
    setCreating(true);
    setOutcome(undefined);
    const failed = (thrown: unknown): PublishResult[] => [
      { source: '', action: 'failed', problems: [problemOf(thrown)] },
    ];
    const [only] = await runBatch(request).catch(failed);
    setOutcome(only && { sourceId: sample?.id, result: only });
    setCreating(false);
  }

  return (
    <Dialog title="Create from source" subtitle={sample?.name} isBusy={isCreating} onClose={closeDialog}>
      {result && result.action !== 'failed' ? (
        <ResultStep result={result} />
      ) : (
        <SiteGate onCancel={closeDialog}>
          {(connection) => (
            <PageStep
              connection={connection}
              refusal={result?.problems}
              isCreating={isCreating}
              onCreate={(request) => void create(request)}
            />
          )}
        </SiteGate>
      )}
    </Dialog>
  );
}

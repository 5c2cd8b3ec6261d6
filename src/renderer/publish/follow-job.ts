import type { BatchRequest, Progress } from '../../shared/api/publishing';
import { Failure } from '../../shared/problem';
import type { PublishResult } from '../../shared/publishing';
import { call } from '../api/studio';

/** Hands over a job's results as they come. Throws if the job as a whole fails. */
export async function followJob<Result>(
  ask: () => Promise<Progress<Result>>,
  take: (results: Result[]) => void,
): Promise<void> {
  for (;;) {
    const { results, isDone, failure } = await ask();
    if (results.length > 0) take(results);
    if (failure) throw Failure.from(failure);
    if (isDone) return;
  }
}

export async function runBatch(request: BatchRequest): Promise<PublishResult[]> {
  const job = await call('publish.start', request);
  const results: PublishResult[] = [];
  await followJob(
    () => call('publish.progress', job),
    (more) => results.push(...more),
  );
  return results;
}

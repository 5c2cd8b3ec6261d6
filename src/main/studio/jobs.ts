import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import type { Progress } from '../../shared/api/publishing';
import { Failure, problemOf } from '../../shared/problem';
import type { Chores } from './chores';

/** Short enough to look live, and long enough that a window draws a fast run in a few steps a second. */
const NEWS_MS = 250;

interface Job<Result> {
  progress: Progress<Result>;
  stopper: AbortController;
  ended: Promise<void>;
}

/** Long work whose results a window collects as they come. A closing studio waits for it to stop. */
export class Jobs<Result> {
  private readonly jobs = new Map<string, Job<Result>>();

  constructor(private readonly chores: Chores) {}

  start(work: (signal: AbortSignal) => AsyncIterable<Result>): { jobId: string } {
    const [jobId, stopper] = [randomUUID(), new AbortController()];
    const progress: Progress<Result> = { results: [], isDone: false };
    async function run(): Promise<void> {
      try {
        for await (const result of work(stopper.signal)) progress.results.push(result);
      } catch (thrown) {
        progress.failure = problemOf(thrown);
      }
      progress.isDone = true;
    }
    this.jobs.set(jobId, { progress, stopper, ended: this.chores.waitFor(run()) });
    return { jobId };
  }

  async progress(jobId: string): Promise<Progress<Result>> {
    const job = this.jobs.get(jobId);
    if (!job) throw new Failure('unknown-job', 'That run is over; its results are in the history.');
    await Promise.race([job.ended, pause(NEWS_MS)]);
    if (job.progress.isDone) this.jobs.delete(jobId);
    return { ...job.progress, results: job.progress.results.splice(0) };
  }

  cancel(jobId: string): void {
    this.jobs.get(jobId)?.stopper.abort();
  }
}

import { create } from 'zustand';
import type { BatchRequest } from '../../shared/api/publishing';
import type { SourceHandle } from '../../shared/api/sources';
import { problemOf, type Problem } from '../../shared/problem';
import type { PublishOptions, PublishResult } from '../../shared/publishing';
import { call } from '../api/studio';
import { hasFailed, statusOf, type BatchItem, type Decisions } from './batch-items';
import { followJob } from './follow-job';

/** All that a plan depends on, but for the sources. */
export type Setup = Pick<BatchRequest, 'siteId' | 'workflow' | 'options'>;

interface Running {
  isPlan: boolean;
  done: number;
  total: number;
  isCancelled?: boolean;
}

interface BatchState {
  /** The workflow that the sources were added for. */
  alias: string | null;
  items: BatchItem[];
  choices: Pick<PublishOptions, 'live' | 'update' | 'fetchPictures'>;
  decisions: Decisions;
  /** What the results are of. */
  setup: Setup | null;
  running: Running | null;
  /** The user cancelled the check, so it does not start again by itself. */
  isPaused: boolean;
  failure: Problem | null;
}

export const useBatch = create<BatchState>(() => ({
  alias: null,
  items: [],
  choices: {},
  decisions: {},
  setup: null,
  running: null,
  isPaused: false,
  failure: null,
}));

const { getState: get, setState: set } = useBatch;
let current: Promise<{ jobId: string }> | null = null;

export const isApplying = ({ running }: BatchState): boolean => running?.isPlan === false;

const stopJob = (): void => void current?.then((job) => call('publish.cancel', job)).catch(() => undefined);

/** Lets go of a check whose answer is no longer wanted. A run that writes is never let go of. */
function reset(change: Partial<BatchState>): void {
  if (isApplying(get())) return;
  stopJob();
  current = null;
  set({ ...change, running: null, isPaused: false, failure: null });
}

const unchecked = ({ source }: BatchItem): BatchItem => ({ source });

export function follow(alias: string | null, setup: Setup | null): void {
  const before = get();
  const isSame =
    before.setup?.workflow === setup?.workflow &&
    JSON.stringify([before.setup?.siteId, before.setup?.options]) === JSON.stringify([setup?.siteId, setup?.options]);
  if (alias !== before.alias) reset({ alias, setup, items: [], decisions: {} });
  else if (!isSame) reset({ setup, items: before.items.map(unchecked) });
}

export function addSources(sources: SourceHandle[]): void {
  const added = new Map(sources.map((source) => [source.id, { source }]));
  // A source that was published and is added again takes its own place, though its bytes may be new.
  const names = new Set(sources.map(({ name }) => name));
  const kept = get().items.filter(
    ({ source, isApplied }) => !added.has(source.id) && !(isApplied && names.has(source.name)),
  );
  reset({ items: [...kept, ...added.values()] });
}

/** A source that wanted the page of a removed one may now have it. */
export function removeSources(isGone: (item: BatchItem) => boolean): void {
  const wasRival = ({ result }: BatchItem): boolean =>
    Boolean(result?.problems.some(({ code }) => code === 'same-page'));
  reset({
    items: get()
      .items.filter((item) => !isGone(item))
      .map((item) => (wasRival(item) ? unchecked(item) : item)),
  });
}

export const checkAgain = (): void => reset({ items: get().items.map(unchecked) });

export const decide = (decisions: Decisions): void => set({ decisions: { ...get().decisions, ...decisions } });

async function run(chosen: BatchItem[], isPlan: boolean): Promise<void> {
  const { setup, items, decisions, running } = get();
  if (!setup || running || chosen.length === 0) return;
  const others = items.filter((item) => !chosen.includes(item));
  const claimed = Object.fromEntries(
    others.flatMap(({ source, result }) => (result?.id ? [[result.id, source.name]] : [])),
  );
  const request = {
    ...setup,
    options: { ...setup.options, dryRun: isPlan },
    sources: chosen.map(({ source }) => source),
    claimed,
  };
  const job = (current = call('publish.start', { ...request, decisions: isPlan ? {} : decisions }));
  set({ running: { isPlan, done: 0, total: chosen.length }, failure: null, isPaused: false });

  function take(results: PublishResult[]): void {
    const { running: now } = get();
    if (current !== job || !now) return;
    // A source whose turn never came keeps its plan.
    const reached = results.filter(({ problems }) => problems[0]?.code !== 'cancelled');
    const fresh = new Map(reached.map((result, at) => [chosen[now.done + at], result]));
    const updated = get().items.map((item) =>
      fresh.has(item) ? { source: item.source, result: fresh.get(item), isApplied: !isPlan } : item,
    );
    set({ items: updated, running: { ...now, done: now.done + reached.length } });
  }
  const failure = await followJob(async () => call('publish.progress', await job), take).then(() => null, problemOf);
  if (current === job) set({ running: null, failure });
}

export const plan = (): Promise<void> =>
  run(
    get().items.filter(({ result }) => !result),
    true,
  );

/** What the plan left as it is goes too, so that the run's history is whole. What it could not read does not. */
export function apply(): Promise<void> {
  const { items, decisions } = get();
  return run(
    items.filter(
      (item) => statusOf(item, decisions) === 'decided' || (item.result && !item.isApplied && !hasFailed(item)),
    ),
    false,
  );
}

/** What failed in a run is run again. What failed its check is only checked again. */
export async function retryFailures(): Promise<void> {
  await run(
    get().items.filter((item) => item.isApplied && hasFailed(item)),
    false,
  );
  if (!get().failure)
    reset({ items: get().items.map((item) => (hasFailed(item) && !item.isApplied ? unchecked(item) : item)) });
}

export function cancel(): void {
  const { running } = get();
  stopJob();
  if (running) set({ running: { ...running, isCancelled: true }, isPaused: running.isPlan });
}

import { randomBytes } from 'node:crypto';
import { isObject } from '../../shared/files/normalise';
import { Failure, warning } from '../../shared/problem';
import { countActions, type PublishResult, type RunSummary } from '../../shared/publishing';
import type { PropertyValue } from '../umbraco/block-value';
import type { Edit } from './edits';
import type { SiteStore } from './site-store';
import type { Snapshot } from './snapshot';

/** One page's part in a run: all that it takes to undo it. */
export interface PageChange {
  action: 'created' | 'updated';
  id: string;
  name: string;
  culture: string | null;
  /** Of the page as the run left it. */
  digest: string;
  goesLive: boolean;
  /** The page was read back. Until then the write may or may not have landed. */
  isConfirmed?: boolean;
  update?: { edits: Edit[]; before: { values: PropertyValue[]; state: string; agreed: Snapshot }; after: Snapshot };
}

type NotedChange = PageChange & { source: string };

export interface Journal {
  /** Called before a write and again after it. Gives the run's id. */
  note(change: PageChange): Promise<string>;
}

const RUN_ID = /^\d{8}-\d{6}-[\da-f]{4}$/;

const isSummary = (stored: unknown): stored is RunSummary =>
  isObject(stored) && typeof stored.startedAt === 'string' && isObject(stored.counts);
const isChange = (stored: unknown): stored is NotedChange =>
  isObject(stored) && typeof stored.id === 'string' && typeof stored.digest === 'string';
const isReport = (stored: unknown): stored is { results: PublishResult[] } =>
  isObject(stored) && Array.isArray(stored.results);

/** A run as it is recorded: a file for each page that it changes, so that a kill loses nothing. */
export class RunLog {
  private readonly results: PublishResult[] = [];

  private constructor(
    private readonly store: SiteStore,
    readonly summary: RunSummary,
  ) {}

  static async begin(store: SiteStore, about: Pick<RunSummary, 'workflow' | 'parent' | 'live'>): Promise<RunLog> {
    const startedAt = new Date().toISOString();
    const id = `${startedAt.slice(0, 19).replace(/[-:]/g, '').replace('T', '-')}-${randomBytes(2).toString('hex')}`;
    const summary = { id, startedAt, ...about, counts: {} };
    await store.write(`runs/${id}/run.json`, summary);
    return new RunLog(store, summary);
  }

  journalFor(source: string): Journal {
    const { id } = this.summary;
    const path = `runs/${id}/changes/${String(this.results.length).padStart(6, '0')}.json`;
    return { note: (change) => this.store.write(path, { source, ...change }).then(() => id) };
  }

  /** The fields' names are kept, and their texts are not. */
  add(result: PublishResult): void {
    const differences = result.differences?.map((difference) => ({ ...difference, site: null, source: null }));
    this.results.push({ ...result, differences: result.action === 'created' ? [] : differences });
  }

  async finish(): Promise<void> {
    const { store, summary, results } = this;
    await store.write(`runs/${summary.id}/results.json`, { results });
    await store.write(`runs/${summary.id}/run.json`, {
      ...summary,
      finishedAt: new Date().toISOString(),
      counts: countActions(results),
    });
  }
}

/** The latest first, one at a time: each may hold a whole page. */
export async function* changesOf(store: SiteStore, runId: string): AsyncGenerator<NotedChange> {
  const names = (await store.list(`runs/${runId}/changes`)).filter((name) => name.endsWith('.json'));
  for (const name of names.reverse()) {
    const change = await store.read(`runs/${runId}/changes/${name}`, isChange);
    if (!change) throw new Failure('history-damaged', `${name} of the run ${runId}, in ${store.folder}, is damaged.`);
    yield change;
  }
}

/** A run that was killed has no report, so its changes speak for it. */
export async function resultsOfRun(store: SiteStore, runId: string): Promise<PublishResult[]> {
  const report = await store.read(`runs/${(await summaryOf(store, runId)).id}/results.json`, isReport);
  if (report) return report.results;
  const results: PublishResult[] = [];
  for await (const { source, action, id, name, isConfirmed } of changesOf(store, runId)) {
    const problems = isConfirmed
      ? []
      : [warning('run-interrupted', 'The run stopped while this page was being saved.')];
    results.unshift({ source, action, id, name, problems });
  }
  return results;
}

export async function summaryOf(store: SiteStore, runId: string): Promise<RunSummary> {
  const summary = RUN_ID.test(runId) ? await store.read(`runs/${runId}/run.json`, isSummary) : null;
  if (!summary) throw new Failure('run-unknown', `This computer has no run "${runId}" for that site.`);
  return summary;
}

/** The latest first. */
export async function listRuns(store: SiteStore): Promise<RunSummary[]> {
  const runs: RunSummary[] = [];
  for (const id of await store.list('runs')) {
    const run = await store.read(`runs/${id}/run.json`, isSummary);
    if (run)
      runs.push(run.finishedAt ? run : { ...run, counts: countActions(await resultsOfRun(store, id).catch(() => [])) });
  }
  return runs.sort((one, other) => other.startedAt.localeCompare(one.startedAt));
}

export async function markUndone(store: SiteStore, runId: string): Promise<void> {
  await store.write(`runs/${runId}/run.json`, {
    ...(await summaryOf(store, runId)),
    undoneAt: new Date().toISOString(),
  });
}

import type { Evaluation } from '../../shared/evaluation';
import { Failure, isError, problemOf, warning, type Problem } from '../../shared/problem';
import type { Decision, PublishOptions, PublishResult } from '../../shared/publishing';
import type { Workflow } from '../../shared/workflow';
import type { SourceInput } from '../extract/source-input';
import { RunLog, type Journal } from '../publish/history';
import type { PageSource } from '../publish/page-media';
import { pageIdFor, publishPage } from '../publish/publish-page';
import type { OpenSite } from '../publish/site-store';
import { prepareTarget, type Target } from '../publish/target';
import { isOutage } from '../umbraco/retries';
import { evaluate } from './evaluate';
import { pictureReader, type Reading } from './read-pictures';

export interface BatchSource {
  /** What results call it. */
  source: string;
  /** Tells two sources of one name apart. */
  id: string;
  open(): Promise<SourceInput>;
  /** In place of the name that the workflow finds. */
  pageName?: string;
}

export interface BatchOptions extends PublishOptions, Reading {
  /** By the id of a difference. */
  decisions?: Record<string, Decision>;
  /** By page id, the sources of the same batch that are not run this time. No other may take their pages. */
  claimed?: Record<string, string>;
  /** Stops the run once the page in hand is done. */
  signal?: AbortSignal;
  /** Adds to a source's problems. An error keeps it from the site. */
  review?(evaluation: Evaluation, input: SourceInput): Problem[];
  onRunStarted?(runId: string): void;
}

type Ready = PageSource & { problems: Problem[] };

/** Enough to keep the parsers busy while a page is written, and few enough to hold in memory. */
const READ_AHEAD = 4;
/** Each source would wait out its own retries, so a site that is down is given up on. */
const SITE_FAULTS_IN_A_ROW = 3;

const NO_JOURNAL: Journal = { note: () => Promise.reject(new Error('A dry run tried to write.')) };

export const failedResult = (source: string, problems: Problem[]): PublishResult => ({
  source,
  action: 'failed',
  problems,
});

/** Keeps only what publishing needs of the evaluation. */
async function read(workflow: Workflow, { open, pageName }: BatchSource, options: BatchOptions): Promise<Ready> {
  const input = await open();
  const evaluation = await evaluate(workflow, input, options.parser, options);
  return {
    input,
    preview: { ...evaluation.preview, name: pageName ?? evaluation.preview.name },
    readPicture: pictureReader(workflow, input, options),
    problems: [...evaluation.problems, ...(options.review?.(evaluation, input) ?? [])],
  };
}

class Batch {
  private readonly claims: Map<string, Pick<BatchSource, 'id' | 'source'>>;
  private siteFaults: Problem[] = [];

  constructor(
    private readonly target: Target,
    private readonly options: BatchOptions,
  ) {
    this.claims = new Map(
      Object.entries(options.claimed ?? {}).map(([pageId, source]) => [pageId, { id: '', source }]),
    );
  }

  /** What becomes of the sources that are left, once the run has stopped. */
  stopped(): Pick<PublishResult, 'action' | 'problems'> | null {
    if (this.options.signal?.aborted)
      return { action: 'skipped', problems: [warning('cancelled', 'The run was cancelled before its turn.')] };
    return this.siteFaults.length < SITE_FAULTS_IN_A_ROW
      ? null
      : { action: 'failed', problems: this.siteFaults.slice(-1) };
  }

  private claimPage(source: BatchSource, { input, preview }: Ready): void {
    const pageId = pageIdFor(this.target, input, preview);
    const first = this.claims.get(pageId) ?? source;
    if (first.id !== source.id) {
      const shared = this.target.workflow.studio?.keyField ?? (input.url ? 'address' : 'file name');
      throw new Failure(
        'same-page',
        `${source.source} has the same ${shared} as ${first.source}, so they would be one page.`,
      );
    }
    this.claims.set(pageId, source);
  }

  async publish(from: BatchSource, ready: Ready, journal: Journal): Promise<PublishResult> {
    const { source } = from;
    const { decisions, onConflict } = this.options;
    if (ready.problems.some(isError)) return failedResult(source, ready.problems);
    try {
      this.claimPage(from, ready);
      const page = await publishPage(this.target, ready, journal, (id) => decisions?.[id] ?? onConflict);
      this.siteFaults = [];
      // The site's own validation has spoken on required fields, and it knows the blueprint's values.
      const standing = ready.problems.filter(({ code }) => page.action !== 'created' || code !== 'mandatory-empty');
      return { source, ...page, problems: [...standing, ...page.problems] };
    } catch (thrown) {
      if (isOutage(thrown)) this.siteFaults.push(problemOf(thrown));
      return failedResult(source, [...ready.problems, problemOf(thrown)]);
    }
  }
}

/**
 * One result a source, in order; a bad source stops no other.
 * Throws before the first result, with nothing changed, if the site, blueprint or parent rules out every page.
 */
export async function* publishSources(
  site: OpenSite,
  workflow: Workflow,
  sources: BatchSource[],
  options: BatchOptions,
): AsyncGenerator<PublishResult> {
  const target = await prepareTarget(site, workflow, options);
  const about = {
    workflow: workflow.identity.Name || workflow.identity.Alias,
    parent: target.parentName,
    live: Boolean(options.live),
  };
  const log = options.dryRun ? null : await RunLog.begin(site.store, about);
  if (log) options.onRunStarted?.(log.summary.id);
  const batch = new Batch(target, options);
  const ahead: Promise<Ready | Problem>[] = [];

  async function resultOf(source: BatchSource, at: number): Promise<PublishResult> {
    const stopped = batch.stopped();
    if (stopped) return { source: source.source, ...stopped };
    for (const next of sources.slice(at + ahead.length, at + READ_AHEAD))
      ahead.push(read(workflow, next, options).catch(problemOf));
    const ready = await ahead.shift();
    if (!ready || batch.stopped()) return resultOf(source, at);
    if ('severity' in ready) return failedResult(source.source, [ready]);
    return batch.publish(source, ready, log?.journalFor(source.source) ?? NO_JOURNAL);
  }

  try {
    for (const [at, source] of sources.entries()) {
      const result = await resultOf(source, at);
      log?.add(result);
      yield result;
    }
  } finally {
    await log?.finish();
  }
}

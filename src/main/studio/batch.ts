import type { SourceValues } from '../../shared/evaluation';
import { Failure, isError, problemOf, warning, type Problem } from '../../shared/problem';
import type { Decision, PublishOptions, PublishResult } from '../../shared/publishing';
import type { SourceInput } from '../extract/source-input';
import type { Journal } from '../publish/history';
import type { PageSource } from '../publish/page-media';
import { pageIdFor, publishPage } from '../publish/publish-page';
import type { Target } from '../publish/target';
import { isOutage } from '../umbraco/retries';
import type { Reading } from './read-pictures';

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
  review?(evaluation: SourceValues, input: SourceInput): Promise<Problem[]>;
  onRunStarted?(runId: string): void;
}

export type Ready = PageSource & { problems: Problem[] };

/** Each source would wait out its own retries, so a site that is down is given up on. */
const SITE_FAULTS_IN_A_ROW = 3;

export const failedResult = (source: string, problems: Problem[]): PublishResult => ({
  source,
  action: 'failed',
  problems,
});

/** What the sources of one run share: the pages that they have claimed, and whether it goes on. */
export class Batch {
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

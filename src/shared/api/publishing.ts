import type { SourceType } from '../files/identity-file';
import type { Problem } from '../problem';
import type { Decision, PublishOptions, PublishResult, RunSummary, UndoResult } from '../publishing';
import type { Workflow } from '../workflow';
import type { OnSite } from './sites';
import type { SourceHandle, WorkflowOnSource } from './sources';

export interface BatchRequest extends OnSite {
  workflow: Workflow;
  sources: (SourceHandle & { pageName?: string })[];
  options: PublishOptions;
  /** By the id of a difference. */
  decisions?: Record<string, Decision>;
  /** By page id, the names of the batch's sources that are not run this time. */
  claimed?: Record<string, string>;
}

export interface Progress<Result> {
  /** Those that are new since the last call, in order. */
  results: Result[];
  isDone: boolean;
  /** Why the job as a whole stopped. */
  failure?: Problem;
}

interface OnJob {
  jobId: string;
}

type OnRun = OnSite & { runId: string };

/** A batch can outlast any one request, so it is a job: started, then asked for its progress until it is done. */
export interface PublishingCalls {
  /** Text that the user typed, or the bytes of a file. Nothing is fetched yet. */
  'publish.addUrls'(input: { name: string; list: string | Uint8Array }): SourceHandle[];
  /** Which of a folder's files a workflow reads, by their names. */
  'publish.sourceNames'(input: { sourceType: SourceType; names: string[] }): string[];
  /** The JSON that creating this source's page would send. Nothing is written. */
  'publish.request'(input: OnSite & WorkflowOnSource & { options: PublishOptions }): string;
  'publish.start'(input: BatchRequest): OnJob;
  /** Waits a little for news. */
  'publish.progress'(input: OnJob): Progress<PublishResult>;
  /** The page in hand is finished first. */
  'publish.cancel'(input: OnJob): void;
  'history.runs'(input: OnSite): RunSummary[];
  'history.results'(input: OnRun): PublishResult[];
  'history.undo'(input: OnRun & { dryRun: boolean }): OnJob;
  'history.progress'(input: OnJob): Progress<UndoResult>;
}

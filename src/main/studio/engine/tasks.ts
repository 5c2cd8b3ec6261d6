import type { Parser } from '../../extract/parsed-source';
import type { SourceInput } from '../../extract/source-input';
import { DOCUMENT_TASKS } from './document-tasks';

/** The studio's state that goes with each task. */
export interface Circumstances {
  workspace: string;
  /** By a document's name. */
  passwords: ReadonlyMap<string, string>;
}

export interface TaskContext {
  workspace: string;
  parser: Parser;
  /** Asks the host, which alone knows what the user handed over. */
  read(sourceId: string): Promise<SourceInput>;
}

/** The implementation, in an engine, of some of a table's calls. */
export type Tasks<Calls, Names extends keyof Calls> = {
  [Name in Names]: Calls[Name] extends (input: infer Input) => infer Result
    ? (context: TaskContext, input: Input) => Promise<Result>
    : never;
};

type Task<Input, Result> = (context: TaskContext, input: Input) => Promise<Result>;

const lazily =
  <Input, Result>(load: () => Promise<Task<Input, Result>>): Task<Input, Result> =>
  async (context, input) =>
    (await load())(context, input);

/** All that parses a document or runs a pattern for the window. What a launch does not need is loaded on demand. */
export const TASKS = {
  ...DOCUMENT_TASKS,
  'workspace.save': lazily(async () => (await import('./save-edit')).saveEdit),
  'teach.learn': lazily(async () => (await import('./teaching-tasks')).learn),
  'teach.fromPage': lazily(async () => (await import('./teaching-tasks')).learnFromPage),
  'teach.draft': lazily(async () => (await import('./teaching-tasks')).draft),
  'samples.nearestMiss': lazily(async () => (await import('./teaching-tasks')).findNearestMiss),
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[1];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

/** What the host may ask of an engine's process. */
export interface EngineCalls {
  run(request: Circumstances & { name: TaskName; input: unknown }): unknown;
  cancelReading(name: string): void;
}

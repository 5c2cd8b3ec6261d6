import type { AppCalls, AppEvents } from './api/app';
import type { AuthoringCalls } from './api/authoring';
import type { PublishingCalls } from './api/publishing';
import type { SiteCalls } from './api/sites';
import type { SourceCalls, SourceHandle } from './api/sources';
import type { TeachingCalls } from './api/teaching';
import type { WorkflowCalls } from './api/workflows';
import type { WorkspaceCalls, WorkspaceEvents } from './api/workspace';
import { problemOf, type Problem } from './problem';

/** Everything that a window may ask. Each subject has its table in api/ and its handlers in main/studio/calls/. */
export type StudioCalls = AppCalls &
  WorkspaceCalls &
  WorkflowCalls &
  AuthoringCalls &
  SourceCalls &
  SiteCalls &
  PublishingCalls &
  TeachingCalls;

/** Events sent before a window listens are lost, so none may carry state that a call cannot also give. */
export type StudioEvents = AppEvents & WorkspaceEvents;

export type CallName = keyof StudioCalls;
export type CallArguments<Name extends CallName> = Parameters<StudioCalls[Name]>;
export type CallResult<Name extends CallName> = ReturnType<StudioCalls[Name]>;

export type EventName = keyof StudioEvents;
export type StudioEvent = { [Name in EventName]: { name: Name; detail: StudioEvents[Name] } }[EventName];

/** Errors travel as data, because IPC drops an error's fields. */
export type Reply<T = unknown> = { ok: true; value: T } | { ok: false; problem: Problem };

export async function replyOf<T>(work: () => T | Promise<T>): Promise<Reply<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (thrown) {
    return { ok: false, problem: problemOf(thrown) };
  }
}

/** What a host gives the window. `DroppedFile` is the DOM's File, which main has no type for. */
export interface StudioApi<DroppedFile> {
  call<Name extends CallName>(name: Name, ...input: CallArguments<Name>): Promise<Reply<CallResult<Name>>>;
  /** Returns the function that unsubscribes. */
  subscribe(listener: (event: StudioEvent) => void): () => void;
  /** Lets the studio read a file that the user dropped or picked. The window itself can name no path. */
  handOver(file: DroppedFile): Promise<Reply<SourceHandle>>;
}

import type { SourceHandle } from '../../shared/api/sources';
import { Failure } from '../../shared/problem';
import { replyOf, type Reply, type StudioCalls, type StudioEvent } from '../../shared/studio-api';
import { appCalls } from './calls/app';
import { authoringCalls } from './calls/authoring';
import type { LaterCalls } from './calls/later-calls';
import { sourceCalls } from './calls/sources';
import { workspaceCalls } from './calls/workspace';
import type { Capabilities } from './capabilities';
import { createContext, switchWorkspace, type Handlers } from './context';

/** The studio as a host sees it. */
export interface Studio {
  /** Takes what a window sent, unchecked, and never rejects. */
  call(name: string, input: unknown): Promise<Reply>;
  subscribe(listener: (event: StudioEvent) => void): () => void;
  /** These two take paths, so they are for what the user gave the host and are not calls. */
  handOver(path: string): SourceHandle;
  openWorkspace(folder: string): Promise<void>;
  /** Starts what the first document will need, while the window loads. */
  prepare(): void;
  close(): Promise<void>;
}

type ByName = Map<string, (input: never) => unknown>;

/** These change the workspace or the settings, so the studio closes only after them. */
const STORING_CALLS = /^(workflows\..+|files\.repair|workspace\.save|samples\.(add|remove)|sites\.forget)$/;

/** Without a workspace it opens the last one, or a copy of the examples. */
export async function createStudio(capabilities: Capabilities, workspace?: string): Promise<Studio> {
  const listeners = new Set<(event: StudioEvent) => void>();
  const context = await createContext(capabilities, workspace, (event) => listeners.forEach((tell) => tell(event)));
  const handlers: Handlers<Omit<StudioCalls, keyof LaterCalls>> = {
    ...appCalls(context),
    ...workspaceCalls(context),
    ...authoringCalls(context),
    ...sourceCalls(context),
  };
  const first: ByName = new Map(Object.entries(handlers));
  let later: Promise<ByName> | undefined;
  const loadLater = async (): Promise<ByName> =>
    new Map(Object.entries((await import('./calls/later-calls')).laterCalls(context)));

  const answer = (name: string, input: unknown): Promise<Reply> =>
    replyOf(async () => {
      const handler = first.get(name) ?? (await (later ??= loadLater())).get(name);
      if (!handler) throw new Failure('unknown-call', `The studio has no call named ${name}.`);
      return handler(input as never);
    });

  return {
    call: (name, input) =>
      STORING_CALLS.test(name) ? context.chores.waitFor(answer(name, input)) : answer(name, input),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    handOver: (path) => context.sources.addFile(path),
    openWorkspace: (folder) => switchWorkspace(context, folder),
    prepare: () => void context.engines.screen.start(),
    async close() {
      context.closing.abort();
      await context.chores.finish();
      context.sources.close();
      await Promise.all([context.parser, ...Object.values(context.engines)].map((one) => one.close()));
    },
  };
}

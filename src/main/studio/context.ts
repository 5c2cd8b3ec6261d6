import type { WorkspacePlace } from '../../shared/api/workspace';
import type { StudioEvent } from '../../shared/studio-api';
import type { Parser } from '../extract/parsed-source';
import { createParserPool } from '../extract/parser-pool';
import { WorkspaceWatcher } from '../workspace/watch-workspace';
import type { Capabilities } from './capabilities';
import { Chores } from './chores';
import { createEngines, type Engines } from './engine/engine';
import { firstWorkspace, locateWorkspace } from './first-workspace';
import { SettingsFile } from './settings';
import { SiteConnections } from './site-connections';
import { SourceShelf } from './source-shelf';
import { withPasswords } from './with-passwords';

/** The implementation of one table of calls. */
export type Handlers<Calls> = {
  [Name in keyof Calls]: Calls[Name] extends (...input: infer Input) => infer Result
    ? (...input: Input) => Result | Promise<Result>
    : never;
};

/** What the handlers of all subjects share. */
export interface Context {
  readonly capabilities: Capabilities;
  readonly settings: SettingsFile;
  readonly sources: SourceShelf;
  readonly sites: SiteConnections;
  readonly engines: Engines;
  /** For whole runs: publishing, and checking samples. */
  readonly parser: Parser;
  /** Aborted when the studio closes. */
  readonly closing: AbortController;
  /** By a document's name. */
  readonly passwords: Map<string, string>;
  readonly watcher: WorkspaceWatcher;
  readonly chores: Chores;
  readonly emit: (event: StudioEvent) => void;
  workspace: WorkspacePlace;
}

const RECENT_WORKSPACES = 10;

function rememberWorkspace({ settings, workspace }: Context): Promise<void> {
  return settings.remember(({ recentWorkspaces }) => ({
    recentWorkspaces: [...new Set([workspace.folder, ...recentWorkspaces])].slice(0, RECENT_WORKSPACES),
  }));
}

export async function createContext(
  capabilities: Capabilities,
  given: string | undefined,
  emit: Context['emit'],
): Promise<Context> {
  const settings = new SettingsFile(capabilities.dataFolder);
  const workspace = await locateWorkspace(given ?? (await firstWorkspace(capabilities, await settings.read())));
  const passwords = new Map<string, string>();
  const parser = withPasswords(createParserPool(capabilities.files.parserWorker), passwords);
  const watcher = new WorkspaceWatcher((detail) => emit({ name: 'workspace.changed', detail }));
  const chores = new Chores();
  chores.afterwards(() => watcher.close());
  const sources = new SourceShelf();
  const engines = createEngines({
    files: capabilities.files,
    read: (sourceId) => sources.read(sourceId),
    circumstances: () => ({ workspace: context.workspace.folder, passwords }),
  });
  const context: Context = {
    capabilities,
    settings,
    sources,
    engines,
    sites: new SiteConnections(),
    parser,
    passwords,
    watcher,
    chores,
    closing: new AbortController(),
    emit,
    workspace,
  };
  await rememberWorkspace(context);
  return context;
}

export async function switchWorkspace(context: Context, folder: string): Promise<void> {
  context.workspace = await locateWorkspace(folder);
  await rememberWorkspace(context);
  context.emit({ name: 'workspace.switched', detail: context.workspace });
}

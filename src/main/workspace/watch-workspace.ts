import { watch, type FSWatcher } from 'chokidar';
import { readdirSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import type { WorkspaceEvents } from '../../shared/api/workspace';
import { SAMPLES_FOLDER } from '../../shared/workflow';
import { FolderStore } from './folder-store';
import { findTexts } from './layout';
import { revisionOf } from './load-workflow';

const QUIET_MS = 150;

function revisionIn(folder: string): string | undefined {
  try {
    return revisionOf(findTexts(FolderStore.open(folder)));
  } catch {
    // The window then reads the workflow, and is told what is wrong.
    return undefined;
  }
}

function namesIn(folder: string): string {
  try {
    return readdirSync(folder).join('/');
  } catch {
    return '';
  }
}

/** What a watcher would see change, by the steps that it would name. */
function stateOf(workspace: string, alias: string | undefined): [steps: string[], state: string | undefined][] {
  if (!alias) return [[[], namesIn(workspace)]];
  return [
    [[], namesIn(workspace)],
    [[alias, '*'], revisionIn(join(workspace, alias))],
    [[alias, SAMPLES_FOLDER], namesIn(join(workspace, alias, SAMPLES_FOLDER))],
  ];
}

/** Watches the list of workflows, and all the files of the one that is open. A burst of changes is told once. */
export class WorkspaceWatcher {
  private watcher?: FSWatcher;
  private watched = '';
  private isClosed = false;
  private timer?: NodeJS.Timeout;
  /** Each as its steps from the workspace. */
  private changed: string[][] = [];

  constructor(private readonly onChange: (change: WorkspaceEvents['workspace.changed']) => void) {}

  async follow(workspace: string, alias?: string): Promise<void> {
    const wanted = `${workspace}${sep}${alias ?? ''}`;
    if (this.isClosed || wanted === this.watched || (!alias && this.watched.startsWith(wanted))) return;
    const previous = this.watcher;
    const stepsOf = (path: string): string[] => relative(workspace, path).split(sep);
    // Nothing inside other folders is watched, since a workspace may be a very large folder.
    const ignored = (path: string): boolean =>
      path !== workspace &&
      (basename(path).startsWith('.') || (stepsOf(path).length > 1 && stepsOf(path)[0] !== alias));
    this.watched = wanted;
    const before = stateOf(workspace, alias);
    this.watcher = watch(workspace, { ignored, ignoreInitial: true, depth: 2, followSymlinks: false })
      .on('all', (_event, path) => this.note(stepsOf(path), workspace, alias))
      // It sees nothing until it has listed the folders, and the window does not wait for that.
      .once('ready', () =>
        stateOf(workspace, alias).forEach(([steps, state], at) => {
          if (state !== before[at]?.[1]) this.note(steps, workspace, alias);
        }),
      )
      // Without a watcher, Refresh still works and a save still refuses a stale copy.
      .on('error', (thrown) => console.error(`warning: Changes on disk may go unnoticed. ${String(thrown)}`));
    await previous?.close();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    await this.watcher?.close();
  }

  private note(steps: string[], workspace: string, alias?: string): void {
    this.changed.push(steps);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const changed = this.changed.splice(0);
      const touchesSamples = changed.some(([, inner]) => inner === SAMPLES_FOLDER);
      const isOwn = alias && !touchesSamples && changed.every(([folder, inner]) => folder === alias && inner);
      const revision = isOwn ? revisionIn(join(workspace, alias)) : undefined;
      this.onChange({ touchesSamples, revision });
    }, QUIET_MS);
  }
}

import { readdirSync, statSync, watch, type Dirent, type FSWatcher } from 'node:fs';
import { join } from 'node:path';
import type { WorkspaceEvents } from '../../shared/api/workspace';
import { SAMPLES_FOLDER } from '../../shared/workflow';
import { errorCodeOf } from '../io/file-failure';
import { FolderStore } from './folder-store';
import { findTexts } from './layout';
import { revisionOf } from './load-workflow';

const QUIET_MS = 150;
const LONGEST_WAIT_MS = 2000;

function revisionIn(folder: string): string | undefined {
  try {
    return revisionOf(findTexts(FolderStore.open(folder)));
  } catch {
    // The window then reads the workflow, and is told what is wrong.
    return undefined;
  }
}

function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith('.'));
  } catch {
    return [];
  }
}

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    return '';
  }
}

/** It differs once an entry has come or gone, or a file has been written. */
const listingOf = (folder: string): string =>
  entriesIn(folder)
    .map((entry) => `${entry.name}/${entry.isDirectory() ? '' : stampOf(join(folder, entry.name))}`)
    .join('/');

/**
 * Watches the list of workflows, and all the files of the one that is open. A burst of changes is told once.
 * Systems differ in what they report, so an event only prompts a look, and that waits for quiet: a library that looks
 * at every event would delay the edits that follow a save.
 */
export class WorkspaceWatcher {
  private followed?: { workspace: string; alias?: string };
  private watchers: FSWatcher[] = [];
  private readonly listings = new Map<'workspace' | 'samples', string>();
  private stirredAt?: number;
  private timer?: NodeJS.Timeout;
  private isClosed = false;

  constructor(private readonly onChange: (change: WorkspaceEvents['workspace.changed']) => void) {}

  follow(workspace: string, alias?: string): void {
    const isSameWorkspace = this.followed?.workspace === workspace;
    if (this.isClosed || (isSameWorkspace && (!alias || alias === this.followed?.alias))) return;
    this.followed = { workspace, alias };
    this.watchFolders(workspace, alias);
    if (!isSameWorkspace) this.hasChanged('workspace', workspace);
    if (alias) this.hasChanged('samples', join(workspace, alias, SAMPLES_FOLDER));
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
    for (const watcher of this.watchers.splice(0)) watcher.close();
  }

  /** Nothing inside other folders is watched, since a workspace may be a very large folder. */
  private watchFolders(workspace: string, alias: string | undefined): void {
    for (const watcher of this.watchers.splice(0)) watcher.close();
    this.watchFolder(workspace);
    if (!alias) return;
    this.watchFolder(join(workspace, alias));
    for (const entry of entriesIn(join(workspace, alias))) {
      if (entry.isDirectory()) this.watchFolder(join(workspace, alias, entry.name));
    }
  }

  private watchFolder(folder: string): void {
    const stir = (): void => this.stir();
    try {
      this.watchers.push(watch(folder, stir).on('error', stir));
    } catch (thrown) {
      // Without a watcher, Refresh still works and a save still refuses a stale copy.
      if (errorCodeOf(thrown) !== 'ENOENT')
        console.error(`warning: Changes on disk may go unnoticed. ${String(thrown)}`);
    }
  }

  private stir(): void {
    this.stirredAt ??= performance.now();
    if (performance.now() - this.stirredAt > LONGEST_WAIT_MS) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.look(), QUIET_MS);
  }

  private hasChanged(place: 'workspace' | 'samples', folder: string): boolean {
    const before = this.listings.get(place);
    return this.listings.set(place, listingOf(folder)).get(place) !== before;
  }

  private look(): void {
    this.stirredAt = undefined;
    if (!this.followed) return;
    const { workspace, alias } = this.followed;
    // A folder may have come, or been replaced. What happens from here on stirs again.
    this.watchFolders(workspace, alias);
    const touchesList = this.hasChanged('workspace', workspace);
    const touchesSamples = alias !== undefined && this.hasChanged('samples', join(workspace, alias, SAMPLES_FOLDER));
    if (touchesList || touchesSamples) this.onChange({ touchesSamples });
    else if (alias) this.onChange({ touchesSamples, revision: revisionIn(join(workspace, alias)) });
  }
}

import { watch, type FSWatcher } from 'chokidar';
import { basename, relative, sep } from 'node:path';
import { SAMPLES_FOLDER } from '../../shared/workflow';

const QUIET_MS = 150;

/** Watches the list of workflows, and all the files of the one that is open. A burst of changes is told once. */
export class WorkspaceWatcher {
  private watcher?: FSWatcher;
  private watched = '';
  private timer?: NodeJS.Timeout;
  private touchesSamples = false;

  constructor(private readonly onChange: (change: { touchesSamples: boolean }) => void) {}

  async follow(workspace: string, alias?: string): Promise<void> {
    const wanted = `${workspace}${sep}${alias ?? ''}`;
    if (wanted === this.watched || (!alias && this.watched.startsWith(wanted))) return;
    const previous = this.watcher;
    const stepsOf = (path: string): string[] => relative(workspace, path).split(sep);
    // Nothing inside other folders is watched, since a workspace may be a very large folder.
    const ignored = (path: string): boolean =>
      path !== workspace &&
      (basename(path).startsWith('.') || (stepsOf(path).length > 1 && stepsOf(path)[0] !== alias));
    this.watched = wanted;
    this.watcher = watch(workspace, { ignored, ignoreInitial: true, depth: 2, followSymlinks: false })
      .on('all', (_event, path) => this.note(stepsOf(path)[1] === SAMPLES_FOLDER))
      // Without a watcher, Refresh still works and a save still refuses a stale copy.
      .on('error', (thrown) => console.error(`warning: Changes on disk may go unnoticed. ${String(thrown)}`));
    await previous?.close();
  }

  async close(): Promise<void> {
    clearTimeout(this.timer);
    await this.watcher?.close();
  }

  private note(isSample: boolean): void {
    this.touchesSamples ||= isSample;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.onChange({ touchesSamples: this.touchesSamples });
      this.touchesSamples = false;
    }, QUIET_MS);
  }
}

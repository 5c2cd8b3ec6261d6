import { createHash } from 'node:crypto';
import { realpath } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import type { SourceHandle } from '../../shared/api/sources';
import { Failure } from '../../shared/problem';
import { openSource } from '../extract/open-source';
import type { SourceInput } from '../extract/source-input';
import { fileFailure } from '../io/file-failure';
import { isInside } from '../io/is-inside';

/** Refuses a path that leads out of the workspace, as a link in someone else's workflow could. */
export async function checkInWorkspace(workspace: string, path: string): Promise<void> {
  const name = basename(path);
  const real = await realpath(path).catch((thrown) => Promise.reject(fileFailure('read', name, thrown)));
  if (!isInside(workspace, real)) {
    throw new Failure('outside-workspace', `Cannot read ${name}: it leads outside the workspace.`, { file: name });
  }
}

/** The only documents that a window can reach: the workspace's samples and what the user handed over. */
export class SourceShelf {
  private readonly readers = new Map<string, () => Promise<SourceInput>>();

  addSample(workspace: string, path: string): SourceHandle {
    return this.add(basename(path), `sample ${path}`, async () => {
      await checkInWorkspace(workspace, path);
      return openSource(path);
    });
  }

  addFile(path: string): SourceHandle {
    return this.add(basename(path), `file ${path}`, () => openSource(resolve(path)));
  }

  addBytes(name: string, bytes: Uint8Array): SourceHandle {
    return this.add(name, bytes, async () => ({ name, bytes }));
  }

  /** Files are read each time, so that a change on disk shows. */
  async read(id: string): Promise<SourceInput> {
    const read = this.readers.get(id);
    if (!read) throw new Failure('unknown-source', 'The studio was not given that document.');
    return read();
  }

  /** The same document gets the same id, so it is listed once. */
  private add(name: string, identity: string | Uint8Array, read: () => Promise<SourceInput>): SourceHandle {
    const id = createHash('sha256').update(name).update(identity).digest('base64url');
    this.readers.set(id, read);
    return { id, name };
  }
}

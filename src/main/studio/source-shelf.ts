import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { readFile, realpath } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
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

export async function openSample(workspace: string, path: string): Promise<SourceInput> {
  await checkInWorkspace(workspace, path);
  return openSource(path);
}

/** Made apart from the method that is given the bytes, so that it cannot keep them alive. */
const spooled = (name: string, path: string) => async (): Promise<SourceInput> => ({
  name,
  bytes: await readFile(path).catch((thrown) => Promise.reject(fileFailure('read', name, thrown))),
});

/** The only documents that a window can reach: the workspace's samples and what the user handed over. */
export class SourceShelf {
  private readonly readers = new Map<string, () => Promise<SourceInput>>();
  private spool: string | undefined;
  private lastFetched: SourceInput | undefined;

  addSample(workspace: string, path: string): SourceHandle {
    return this.add(basename(path), `sample ${path}`, () => openSample(workspace, path));
  }

  addFile(path: string): SourceHandle {
    return this.add(basename(path), `file ${path}`, () => openSource(resolve(path)));
  }

  /** Kept on disk, since a batch may hold a thousand. */
  async addBytes(name: string, bytes: Uint8Array): Promise<SourceHandle> {
    this.spool ??= mkdtempSync(join(tmpdir(), 'updoc-studio-'));
    const path = join(this.spool, createHash('sha256').update(bytes).digest('hex'));
    if (!existsSync(path))
      await writeFileAtomic(path, Buffer.from(bytes), { fsync: false }).catch((thrown) =>
        Promise.reject(fileFailure('write', path, thrown)),
      );
    return this.add(name, path, spooled(name, path));
  }

  addUrl(url: string, fetch: typeof globalThis.fetch): SourceHandle {
    return this.add(url, `url ${url}`, async () => {
      if (this.lastFetched?.name === url) return this.lastFetched;
      return (this.lastFetched = await openSource(url, { fetch }));
    });
  }

  /** An address is fetched once for looking at, and again for publishing. */
  readAfresh(id: string): Promise<SourceInput> {
    this.lastFetched = undefined;
    return this.read(id);
  }

  close(): void {
    if (this.spool) rmSync(this.spool, { recursive: true, force: true });
  }

  /** Files are read each time, so that a change on disk shows. */
  async read(id: string): Promise<SourceInput> {
    const read = this.readers.get(id);
    if (!read) throw new Failure('unknown-source', 'The studio was not given that document.');
    return read();
  }

  /** The same document gets the same id, so it is listed once. */
  private add(name: string, identity: string, read: () => Promise<SourceInput>): SourceHandle {
    const id = createHash('sha256').update(name).update(identity).digest('base64url');
    this.readers.set(id, read);
    return { id, name };
  }
}

import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { isObject } from '../../shared/files/normalise';
import { Failure } from '../../shared/problem';
import type { SiteCredentials } from '../../shared/site';
import { errorCodeOf, fileFailure } from '../io/file-failure';
import { jsonIfAny } from '../io/json-if-any';
import { connect, type ClientOptions, type UmbracoClient } from '../umbraco/client';
import type { Fetch } from '../umbraco/exchange';
import { siteAddress } from '../umbraco/site-address';

const FORMAT_VERSION = 1;

/**
 * One site's folder in the user's data. It is kept out of the workspace, which travels between computers and back
 * in time with git: a computer must know only what it wrote itself.
 */
export class SiteStore {
  readonly folder: string;

  constructor(dataFolder: string, baseUrl: string) {
    const host = new URL(baseUrl).hostname.replace(/[^\w.-]/g, '_').slice(0, 60);
    this.folder = join(
      dataFolder,
      'sites',
      `${host}-${createHash('sha256').update(baseUrl).digest('hex').slice(0, 12)}`,
    );
  }

  /** Null when the file is missing or damaged, which is never taken for knowledge of the site. */
  async read<T>(path: string, isWhole: (stored: unknown) => stored is T): Promise<T | null> {
    const file = join(this.folder, path);
    const text = await readFile(file, 'utf8').catch((thrown: unknown) => {
      if (['ENOENT', 'ENOTDIR'].includes(errorCodeOf(thrown) ?? '')) return '';
      throw fileFailure('read', file, thrown);
    });
    const stored = jsonIfAny(text);
    if (isObject(stored) && Number(stored.formatVersion) > FORMAT_VERSION) {
      throw new Failure('newer-format', `${file} was written by a later release of UpDoc Studio; update to use it.`);
    }
    return isWhole(stored) ? stored : null;
  }

  async write(path: string, content: object): Promise<void> {
    const file = join(this.folder, path);
    try {
      await mkdir(dirname(file), { recursive: true });
      await writeFileAtomic(file, `${JSON.stringify({ formatVersion: FORMAT_VERSION, ...content })}\n`, {
        mode: 0o600,
      });
    } catch (thrown) {
      throw fileFailure('write', file, thrown);
    }
  }

  async list(path: string): Promise<string[]> {
    return (await readdir(join(this.folder, path)).catch(() => [])).sort();
  }
}

/** A site, and what this computer remembers of publishing to it. */
export interface OpenSite {
  client: UmbracoClient;
  store: SiteStore;
}

export function openSite(site: SiteCredentials, dataFolder: string, fetch?: Fetch, options?: ClientOptions): OpenSite {
  const store = new SiteStore(dataFolder, siteAddress(site.baseUrl));
  return { client: connect(site, fetch, { ...options, lockFolder: store.folder }), store };
}

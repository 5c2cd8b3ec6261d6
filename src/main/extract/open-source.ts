import { existsSync, readFileSync, statSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { SourceType } from '../../shared/files/identity-file';
import { Failure } from '../../shared/problem';
import { fileFailure } from '../io/file-failure';
import type { FetchOptions } from './fetch-bytes';
import { MAX_SOURCE_BYTES, MEGABYTE, ORIGIN_SUFFIX, type SourceInput } from './source-input';
import { typeOfName } from './source-kinds';
import { unreadable } from './unreadable';

/** A scheme has two letters or more, which sets it apart from a Windows drive. */
export const isUrl = (location: string): boolean => /^\s*[a-z][a-z\d+.-]+:\/\//i.test(location);

async function openFile(path: string, signal: AbortSignal | undefined): Promise<SourceInput> {
  try {
    const found = statSync(path);
    if (found.isDirectory()) throw unreadable('not-a-file', path, 'it is a folder with no source file to read');
    if (!found.isFile()) throw unreadable('not-a-file', path, 'it is not an ordinary file');
    if (found.size > MAX_SOURCE_BYTES) {
      throw unreadable('source-too-large', path, `it is larger than ${MAX_SOURCE_BYTES / MEGABYTE} MB`);
    }
    const origin = existsSync(path + ORIGIN_SUFFIX) && (await (await import('./kept-origin')).readOrigin(path));
    signal?.throwIfAborted();
    // Handing a small file to another thread costs several times as much as reading it.
    const bytes = found.size < MEGABYTE ? readFileSync(path) : await readFile(path, { signal });
    return { name: basename(path), bytes, path: resolve(path), ...origin };
  } catch (thrown) {
    if (signal?.aborted) throw unreadable('cancelled', path, 'it was cancelled');
    throw thrown instanceof Failure ? thrown : fileFailure('read', path, thrown);
  }
}

/** Reads a file, or fetches an http(s) URL with its stylesheets. A file never causes a request. */
export async function openSource(location: string, options: FetchOptions = {}): Promise<SourceInput> {
  if (!isUrl(location)) return openFile(location, options.signal);
  const { fetchSource } = await import('./fetch-source');
  return fetchSource(location.trim(), options);
}

export function isSourceName(name: string, type: SourceType | undefined): boolean {
  if (name.startsWith('.') || name.startsWith('~$')) return false;
  if (type === 'markdown' && /\.txt$/i.test(name)) return true;
  return type ? typeOfName(name) === type : typeOfName(name) !== undefined;
}

async function expandSource(location: string, type: SourceType | undefined): Promise<string[]> {
  const entries = isUrl(location) ? [] : await readdir(location, { withFileTypes: true }).catch(() => []);
  const names = entries
    .filter((entry) => !entry.isDirectory() && isSourceName(entry.name, type))
    .map(({ name }) => name);
  if (names.length === 0) return [location];
  return names.sort(new Intl.Collator('en', { numeric: true }).compare).map((name) => join(location, name));
}

/** A folder gives its source files in natural order. Anything else passes through, to fail on its own if it must. */
export async function expandSources(locations: string[], type?: SourceType): Promise<string[]> {
  return (await Promise.all(locations.map((location) => expandSource(location, type)))).flat();
}

import type { SourceHandle } from '../../shared/api/sources';
import type { SourceType } from '../../shared/files/identity-file';
import { Failure } from '../../shared/problem';
import { call, handOver } from '../api/studio';
import { showFailure } from '../state/notice-store';
import { addSources } from './batch-store';

const collator = new Intl.Collator('en', { numeric: true });

/** A .txt file is Markdown to a Markdown workflow, and otherwise a list of addresses. */
async function sourcesIn(file: File, sourceType: SourceType): Promise<SourceHandle[]> {
  const isList = /\.(csv|tsv)$/i.test(file.name) || (/\.txt$/i.test(file.name) && sourceType !== 'markdown');
  if (!isList) return [await handOver(file)];
  return call('publish.addUrls', { name: file.name, list: new Uint8Array(await file.arrayBuffer()) });
}

/** One at a time, since a browser sends each file's bytes. One that cannot be read stops no other. */
export async function addFiles(files: File[], sourceType: SourceType): Promise<void> {
  const sources: SourceHandle[] = [];
  for (const file of files) sources.push(...((await sourcesIn(file, sourceType).catch(showFailure)) ?? []));
  addSources(sources);
}

/** Of a folder's files, those that the workflow reads. */
export async function readableOf(files: File[], sourceType: SourceType): Promise<File[]> {
  const names = new Set(await call('publish.sourceNames', { sourceType, names: files.map(({ name }) => name) }));
  if (names.size === 0)
    throw new Failure('no-sources', 'That folder holds no file of the kind that this workflow reads.');
  return files.filter(({ name }) => names.has(name)).sort((one, other) => collator.compare(one.name, other.name));
}

async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile)
    return [await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  // A folder is listed a hundred entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return files;
    for (const child of entries) files.push(...(await filesUnder(child)));
  }
}

export async function addDropped({ items }: DataTransfer, sourceType: SourceType): Promise<void> {
  // The items are emptied once the event has been handled, so they are all taken first.
  const dropped = [...items].map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const files: File[] = [];
  for (const { entry, file } of dropped) {
    if (entry?.isDirectory)
      files.push(...((await readableOf(await filesUnder(entry), sourceType).catch(showFailure)) ?? []));
    else if (file) files.push(file);
  }
  await addFiles(files, sourceType);
}

import { existsSync } from 'node:fs';
import { mkdir, readFile, rename } from 'node:fs/promises';
import { extname, join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { slug } from '../../shared/slug';
import { originPathOf, originText } from '../extract/kept-origin';
import { isUrl } from '../extract/open-source';
import { sniffType } from '../extract/sniff-type';
import { bufferOf, type SourceInput } from '../extract/source-input';
import { SOURCE_EXTENSIONS, typeOfName } from '../extract/source-kinds';
import { errorCodeOf, fileFailure } from '../io/file-failure';
import { approvedPathOf } from './approved-values';
import { pathWithin } from './path-within';

const LONGEST_STEM = 100;

function stemOfUrl(address: string): string {
  const { hostname, pathname } = new URL(address);
  return (
    slug(
      pathname
        .split('/')
        .findLast(Boolean)
        ?.replace(/\.\w+$/, '') ?? '',
    ) || slug(hostname)
  );
}

/** A name that any file system takes, and whose ending tells the document's real type. */
function fileNameOf(input: SourceInput): { stem: string; ending: string } {
  const type = sniffType(input);
  const ending = extname(input.name);
  const written = isUrl(input.name) ? stemOfUrl(input.name) : input.name.slice(0, input.name.length - ending.length);
  return {
    stem:
      written
        .replace(/[\\/:*?"<>|\p{Cc}]/gu, '-')
        .replace(/^[.~]+/, '')
        .slice(0, LONGEST_STEM) || 'sample',
    ending: !isUrl(input.name) && typeOfName(input.name) === type ? ending : (SOURCE_EXTENSIONS[type][0] ?? ''),
  };
}

/** The name under which a document is, or would be, in a folder. `planned` holds those that are yet to be copied. */
export async function sampleNameFor(
  folder: string,
  input: SourceInput,
  planned = new Map<string, Uint8Array>(),
): Promise<string> {
  const { stem, ending } = fileNameOf(input);
  for (let copy = 1; ; copy++) {
    const name = `${stem}${copy > 1 ? `-${copy}` : ''}${ending}`;
    const there =
      planned.get(name) ??
      (await readFile(join(folder, name)).catch((thrown) =>
        errorCodeOf(thrown) === 'ENOENT' ? null : Promise.reject(fileFailure('read', name, thrown)),
      ));
    if (!there || bufferOf(there).equals(input.bytes)) return name;
  }
}

/** Copies a document into a folder, over no other, and gives its path. */
export async function keepSample(folder: string, input: SourceInput): Promise<string> {
  const path = join(folder, await sampleNameFor(folder, input));
  try {
    await mkdir(folder, { recursive: true });
    if (input.url) await writeFileAtomic(originPathOf(path), originText(input));
    if (!existsSync(path)) await writeFileAtomic(path, bufferOf(input.bytes));
    return path;
  } catch (thrown) {
    throw fileFailure('write', folder, thrown);
  }
}

export async function trashSample(workspace: string, samplesFolder: string, name: string): Promise<void> {
  const path = pathWithin(samplesFolder, name);
  const kept = join(workspace, '.trash', 'samples', `${Date.now()}-${name}`);
  try {
    await mkdir(join(kept, '..'), { recursive: true });
    await rename(path, kept);
    for (const beside of [originPathOf, approvedPathOf])
      if (existsSync(beside(path))) await rename(beside(path), beside(kept));
  } catch (thrown) {
    throw fileFailure('write', path, thrown);
  }
}

import { posix } from 'node:path';
import type { Element } from '@xmldom/xmldom';
import { unzipSync, type UnzipFileInfo } from 'fflate';
import { Failure } from '../../../shared/problem';
import { decodeText } from '../../io/decode-text';
import { MAX_NESTING, TooDeep } from '../limits';
import { MEGABYTE, type SourceInput } from '../source-input';
import { unreadable } from '../unreadable';
import { attributeOf, childrenOf, declaredEncoding, nestingOf, parseXml } from './xml';

/** For the parts that hold text, or for one picture. */
const MAX_UNPACKED_BYTES = 50 * MEGABYTE;

export interface Part {
  path: string;
  xml: string;
  root: Element | undefined;
}

/** A .docx file: a ZIP archive of parts that find one another through relationships. */
export class WordPackage {
  private unpackedBytes = 0;

  constructor(private readonly input: SourceInput) {}

  /** The part of a type, such as `styles`, that the part at `from` refers to. The package itself is at ''. */
  related(from: string, type: string): Part | undefined {
    const relationship = this.relationshipsOf(from).find(({ kind }) => kind.endsWith(`/${type}`));
    return relationship && this.part(relationship.target);
  }

  /** A target is the path of a part, or an address outside the package. */
  relationshipsOf(from: string): { id: string | undefined; kind: string; target: string }[] {
    const folder = posix.dirname(from);
    return childrenOf(this.part(posix.join(folder, '_rels', `${posix.basename(from)}.rels`))?.root).map((element) => {
      const written = attributeOf(element, 'Target') ?? '';
      const isOutside = attributeOf(element, 'TargetMode') === 'External';
      const target = isOutside ? written : posix.resolve('/', folder, written).slice(1);
      return { id: attributeOf(element, 'Id'), kind: attributeOf(element, 'Type') ?? '', target };
    });
  }

  part(path: string): Part | undefined {
    const bytes = this.unpack(path);
    if (!bytes) return undefined;
    const xml = decodeText(bytes, declaredEncoding(bytes)).text;
    if (nestingOf(xml) > MAX_NESTING) throw new TooDeep();
    try {
      return { path, xml, root: parseXml(xml).documentElement ?? undefined };
    } catch {
      throw unreadable('word-damaged', this.input.name, `the Word document is damaged (in its part ${path})`);
    }
  }

  unpack(path: string): Uint8Array | undefined {
    const { name, bytes } = this.input;
    // fflate never unpacks an entry beyond the size that it states.
    const filter = (entry: UnzipFileInfo): boolean => {
      if (entry.name.replaceAll('\\', '/').toLowerCase() !== path.toLowerCase()) return false;
      this.unpackedBytes += entry.originalSize;
      if (this.unpackedBytes <= MAX_UNPACKED_BYTES) return true;
      throw unreadable(
        'source-too-large',
        name,
        `its content unpacks to more than ${MAX_UNPACKED_BYTES / MEGABYTE} MB`,
      );
    };
    try {
      return Object.values(unzipSync(bytes, { filter }))[0];
    } catch (thrown) {
      if (thrown instanceof Failure) throw thrown;
      throw unreadable('word-damaged', name, 'the Word document is truncated or damaged');
    }
  }
}

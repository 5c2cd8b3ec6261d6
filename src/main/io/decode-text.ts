import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';

export interface DecodedText {
  text: string;
  encoding: string;
  hasBom: boolean;
}

const BYTE_ORDER_MARKS: [string, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Loaded on demand, since nearly all text is UTF-8. */
const iconv = (): typeof Iconv => createRequire(import.meta.url)('iconv-lite') as typeof Iconv;

/** Without a mark, UTF-16 shows in the zero half of every ASCII character. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 1024);
  const zerosAt = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) <= head.length / 20) return undefined;
  if (odd > even * 8) return 'utf-16le';
  return even > odd * 8 ? 'utf-16be' : undefined;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Editors re-save a file without updating what it declares, so the bytes outrank the declaration. */
function unmarkedEncoding(bytes: Uint8Array, declared: string | undefined): string {
  const wide = unmarkedUtf16(bytes);
  if (wide) return wide;
  if (isUtf8(bytes)) return 'utf-8';
  // As on the web, Latin-1 and ASCII mean Windows-1252.
  if (
    declared &&
    iconv().encodingExists(declared) &&
    !/^(utf|ucs|(us-)?ascii|latin-?1$|iso-?8859-1$)/i.test(declared)
  ) {
    return declared;
  }
  // A stray byte does not turn a UTF-8 file into another encoding.
  const loose = new TextDecoder().decode(bytes);
  const broken = loose.match(/\uFFFD/g)?.length ?? 0;
  const sound = loose.match(/[\u0080-\uFFFC]/g)?.length ?? 0;
  return sound > broken * 2 ? 'utf-8' : 'windows-1252';
}

/** The one place where bytes become text. `declared` is the charset that the file or its server names. */
export function decodeText(bytes: Uint8Array, declared?: string): DecodedText {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
  const encoding = marked ?? unmarkedEncoding(bytes, declared);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const text = encoding === 'utf-8' ? new TextDecoder().decode(buffer) : iconv().decode(buffer, encoding);
  return { text, encoding, hasBom: marked !== undefined };
}

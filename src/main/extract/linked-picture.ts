import { createHash } from 'node:crypto';
import { readFile, realpath, stat } from 'node:fs/promises';
import { dirname, resolve, sep } from 'node:path';
import { Failure } from '../../shared/problem';
import { decodeText } from '../io/decode-text';
import { MEGABYTE, type SourceInput } from './source-input';

const EMBEDDED = 'embedded-';
const DATA_ADDRESS = /data:image\/[\w.+-]+;base64,[\w+/=%\s]+/gi;
const MAX_PICTURE_BYTES = 50 * MEGABYTE;

const payloadOf = (address: string): Buffer =>
  Buffer.from(
    address
      .slice(address.indexOf(',') + 1)
      .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
    'base64',
  );

/** Short, where the data: address itself may run to megabytes. */
export const embeddedRef = (address: string): string =>
  EMBEDDED + createHash('sha256').update(payloadOf(address)).digest('hex').slice(0, 16);

async function besideSource(path: string, ref: string): Promise<Uint8Array | undefined> {
  const folder = await realpath(dirname(path));
  const file = await realpath(resolve(folder, decodeURIComponent(ref.replace(/[?#].*/, ''))));
  const found = await stat(file);
  const isInside = file.startsWith(folder.endsWith(sep) ? folder : folder + sep);
  return isInside && found.isFile() && found.size <= MAX_PICTURE_BYTES ? readFile(file) : undefined;
}

/** A picture of a web page or of Markdown: inside the source, or a file in the source's own folder or below it. */
export async function linkedPicture({ name, bytes, path }: SourceInput, ref: string): Promise<Uint8Array> {
  const addresses = ref.startsWith(EMBEDDED) ? (decodeText(bytes).text.match(DATA_ADDRESS) ?? []) : [];
  const embedded = addresses.find((address) => embeddedRef(address) === ref);
  const found = embedded ? payloadOf(embedded) : path && (await besideSource(path, ref).catch(() => undefined));
  if (found) return found;
  const limit = `${MAX_PICTURE_BYTES / MEGABYTE} MB`;
  throw new Failure(
    'picture-missing',
    `The picture ${ref} is neither in ${name} nor a file of up to ${limit} in its folder.`,
    { file: name },
  );
}

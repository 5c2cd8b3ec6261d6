import { Type } from '@sinclair/typebox';
import { Value } from '@sinclair/typebox/value';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { decodeText } from '../io/decode-text';
import { httpUrl } from './http-url';
import { ORIGIN_SUFFIX, type SourceInput } from './source-input';
import { unreadable } from './unreadable';

type Origin = Pick<SourceInput, 'url' | 'contentType' | 'stylesheets'>;

const Stylesheet = Type.Union([
  Type.Object({ url: Type.String(), text: Type.String() }),
  Type.Object({ failure: Type.String() }),
]);
const KeptOrigin = Type.Object({
  url: Type.String(),
  contentType: Type.Optional(Type.String()),
  stylesheets: Type.Optional(Type.Record(Type.String(), Stylesheet)),
});

/** Beside a sample that was fetched: its address and stylesheets, so that it reads offline as it did online. */
export const originPathOf = (path: string): string => path + ORIGIN_SUFFIX;

export const originText = ({ url, contentType, stylesheets }: Origin): string =>
  `${JSON.stringify({ url, contentType, stylesheets }, null, 2)}\n`;

export async function readOrigin(path: string): Promise<Origin> {
  try {
    const stored: unknown = JSON.parse(decodeText(await readFile(originPathOf(path))).text);
    Value.Assert(KeptOrigin, stored);
    return { url: httpUrl(stored.url, undefined), contentType: stored.contentType, stylesheets: stored.stylesheets };
  } catch {
    throw unreadable('origin-broken', basename(path), `${basename(originPathOf(path))} beside it is damaged`);
  }
}

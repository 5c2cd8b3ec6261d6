import type { Picture } from '../../shared/content';
import { Failure } from '../../shared/problem';
import type { PublishOptions } from '../../shared/publishing';
import { modeOf, sourceTypeOf, type Workflow } from '../../shared/workflow';
import { fetchBytes } from '../extract/fetch-bytes';
import type { Parser } from '../extract/parsed-source';
import { MEGABYTE, type SourceInput } from '../extract/source-input';
import type { EvaluateOptions } from './source-values';

/** What it takes to read a source and its pictures. */
export interface Reading extends EvaluateOptions, Pick<PublishOptions, 'fetchPictures'> {
  parser: Parser;
  fetch?: typeof fetch;
}

const LARGEST_PICTURE = 30 * MEGABYTE;
const ACCEPT = 'image/jpeg,image/png,image/gif,image/webp;q=0.9,*/*;q=0.5';

/** A saved file causes no request unless the user asks: its links could tell someone that it was opened. */
export const pictureReader =
  (workflow: Workflow, input: SourceInput, { parser, fetch, fetchPictures, password }: Reading) =>
  async ({ ref, url }: Picture): Promise<Uint8Array> => {
    if (!url || !/^https?:/i.test(url)) {
      return (
        await parser.picture(input, ref, { mode: modeOf(workflow), expectedType: sourceTypeOf(workflow), password })
      ).bytes;
    }
    if (input.url || fetchPictures) return (await fetchBytes(url, ACCEPT, { fetch, maxBytes: LARGEST_PICTURE })).bytes;
    throw new Failure(
      'picture-linked',
      `It is at ${url}, and pictures that a saved file links to are downloaded only on request.`,
    );
  };

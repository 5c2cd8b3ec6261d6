import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Type, type Static } from '@sinclair/typebox';
import writeFileAtomic from 'write-file-atomic';
import { integer, list, record, text } from '../../shared/files/schema-parts';
import type { PagePreview } from '../../shared/page-preview';
import { Failure } from '../../shared/problem';
import { SAMPLES_FOLDER } from '../../shared/workflow';
import { decodeText } from '../io/decode-text';
import { errorCodeOf, fileFailure } from '../io/file-failure';
import { conform } from './check-schema';
import { freshJson } from './edit-json';
import { parseJsonObject } from './json-text';
import { pathWithin } from './path-within';

const SUFFIX = '.approved.json';
const FORMAT_VERSION = 1;

const ApprovedValues = record({
  formatVersion: integer('', FORMAT_VERSION),
  name: text(''),
  fields: list(
    record({
      target: text(''),
      blockKey: Type.Optional(Type.String()),
      index: Type.Optional(Type.Integer()),
      value: Type.Unknown(),
      text: text(''),
    }),
    '',
  ),
});
export type ApprovedValues = Static<typeof ApprovedValues>;

export const approvedPathOf = (samplePath: string): string => samplePath + SUFFIX;

const pathOf = (folder: string, sample: string): string =>
  pathWithin(join(folder, SAMPLES_FOLDER), approvedPathOf(sample));

export const approvable = ({ name, fields }: PagePreview): ApprovedValues => ({
  formatVersion: FORMAT_VERSION,
  name,
  fields: fields.map(({ target, blockKey, index, value, text: plain }) => ({
    target,
    blockKey,
    index,
    value,
    text: plain,
  })),
});

export async function loadApproved(folder: string, sample: string): Promise<ApprovedValues | null> {
  const file = `${SAMPLES_FOLDER}/${sample}${SUFFIX}`;
  const bytes = await readFile(pathOf(folder, sample)).catch((thrown: unknown) => {
    if (errorCodeOf(thrown) !== 'ENOENT') throw fileFailure('read', file, thrown);
  });
  if (!bytes) return null;
  const json = decodeText(bytes).text;
  const approved = conform(ApprovedValues, parseJsonObject(json, file), file, json);
  if (approved.formatVersion > FORMAT_VERSION)
    throw new Failure('format-too-new', `${file} needs a newer UpDoc Studio.`, { file });
  return approved;
}

export async function saveApproved(folder: string, sample: string, preview: PagePreview): Promise<void> {
  const path = pathOf(folder, sample);
  await writeFileAtomic(path, freshJson(approvable(preview))).catch((thrown: unknown) =>
    Promise.reject(fileFailure('write', path, thrown)),
  );
}

/** The samples that have approved values, whether or not they still exist. */
export async function listApproved(folder: string): Promise<string[]> {
  const names = await readdir(join(folder, SAMPLES_FOLDER)).catch(() => []);
  return names
    .filter((name) => name.endsWith(SUFFIX) && !name.startsWith('.'))
    .map((name) => name.slice(0, -SUFFIX.length));
}

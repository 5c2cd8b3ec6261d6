import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { isObject } from '../../shared/files/normalise';
import { Failure } from '../../shared/problem';
import { isUrl } from '../extract/open-source';
import { decodeText } from '../io/decode-text';
import { fileFailure } from '../io/file-failure';
import { parseJson } from './json-text';

const isEmpty = (value: unknown): boolean =>
  value === null || (typeof value === 'string' && !value.trim()) || (Array.isArray(value) && value.length === 0);

export interface GivenExample {
  location: string;
  values: Record<string, unknown>;
}

/** A list of `{source, values}`, with sources relative to the file. One without values is a sample to choose rules by. */
export async function readExamples(file: string): Promise<GivenExample[]> {
  const bytes = await readFile(file).catch((thrown: unknown) => Promise.reject(fileFailure('read', file, thrown)));
  const entries = [parseJson(decodeText(bytes).text, file)].flat();
  const examples = entries.map((entry, at) => {
    const { source, values = {} } = isObject(entry) ? entry : {};
    if (typeof source !== 'string' || !isObject(values)) {
      throw new Failure(
        'example-invalid',
        `In ${file}, example ${at + 1} needs "source", a file’s name, and "values", an object.`,
        { file },
      );
    }
    return { location: isUrl(source) ? source : resolve(dirname(file), source.replaceAll('\\', '/')), values };
  });
  if (examples.every(({ values }) => Object.values(values).every(isEmpty)))
    throw new Failure('example-invalid', `${file} gives no values to teach from.`, { file });
  return examples;
}

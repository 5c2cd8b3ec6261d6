import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { isObject } from '../../shared/files/normalise';
import { Failure } from '../../shared/problem';
import { isUrl } from '../extract/open-source';
import { asSpeltOnDisk } from '../io/as-spelt-on-disk';
import { decodeText } from '../io/decode-text';
import { fileFailure } from '../io/file-failure';
import { parseJson } from './json-text';

interface GivenExample {
  location: string;
  values: Record<string, unknown>;
}

export const noValuesIn = (file: string): Failure =>
  new Failure('example-invalid', `${file} gives no values to teach from.`, { file });

/** A list of `{source, values}`, with sources relative to the file. One without values is a sample to choose rules by. */
export async function readExamples(file: string): Promise<GivenExample[]> {
  const bytes = await readFile(file).catch((thrown: unknown) => Promise.reject(fileFailure('read', file, thrown)));
  const entries = [parseJson(decodeText(bytes).text, file)].flat();
  if (entries.length === 0) throw noValuesIn(file);
  return entries.map((entry, at) => {
    const { source, values = {} } = isObject(entry) ? entry : {};
    if (typeof source !== 'string' || !isObject(values)) {
      throw new Failure(
        'example-invalid',
        `In ${file}, example ${at + 1} needs "source", a file’s name, and "values", an object.`,
        { file },
      );
    }
    return {
      location: isUrl(source) ? source : asSpeltOnDisk(resolve(dirname(file), source.replaceAll('\\', '/'))),
      values,
    };
  });
}

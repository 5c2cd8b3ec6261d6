import { createRequire } from 'node:module';
import type { Static, TSchema } from '@sinclair/typebox';
import type { Ajv, ErrorObject } from 'ajv';
import { normalise, type SchemaNode } from '../../shared/files/normalise';
import { Failure } from '../../shared/problem';
import { positionOf } from './json-text';
import { isPlainlyValid } from './plainly-valid';

let ajv: Ajv | undefined;

/** Loading ajv and compiling the schemas takes a fifth of a short command, so a sound file does without. */
function firstFault(schema: TSchema, value: unknown): ErrorObject | undefined {
  if (isPlainlyValid(schema as SchemaNode, value)) return undefined;
  const library = createRequire(import.meta.url)('ajv') as { Ajv: typeof Ajv };
  const check = (ajv ??= new library.Ajv({ strict: false, validateSchema: false, meta: false })).compile(schema);
  return check(value) ? undefined : check.errors?.[0];
}

const TYPE_NAMES: Record<string, string> = {
  string: 'text in quotes',
  integer: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

function expectation({ keyword, params, message }: ErrorObject): string {
  if (keyword === 'enum') return `must be ${(params.allowedValues as string[]).join(' or ')}`;
  if (keyword !== 'type') return message ?? 'is not valid';
  return `must be ${[params.type as string]
    .flat()
    .flatMap((type) => TYPE_NAMES[type] ?? [])
    .join(' or ')}`;
}

/** Gives parsed JSON its schema's key case and defaults, or refuses it by naming the first value of the wrong type. */
export function conform<T extends TSchema>(schema: T, parsed: unknown, file: string, text?: string): Static<T> {
  const value = normalise(schema as SchemaNode, parsed);
  const fault = firstFault(schema, value);
  if (!fault) return value as Static<T>;
  const path = fault.instancePath
    .slice(1)
    .replace(/\/(\d+)(?=\/|$)/g, '[$1]')
    .replaceAll('/', '.');
  const position = text === undefined ? {} : positionOf(text, path);
  const where = position.line ? `${file}, line ${position.line}` : file;
  throw new Failure('schema-mismatch', `In ${where}, ${path || 'the content'} ${expectation(fault)}.`, {
    file,
    path,
    ...position,
  });
}

import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { SchemaNode } from '../../shared/files/normalise';
import { FILE_SCHEMAS } from '../../shared/files/schemas';
import { isPlainlyValid } from './plainly-valid';

const anything = fc.constantFrom(null, true, 1, 1.5, Infinity, '', 'studio', [], [1], ['a'], {}, { a: 1 });

/** Anything, at some place that the schema describes. */
function somewhereIn({ properties = {}, items, additionalProperties }: SchemaNode): fc.Arbitrary<unknown> {
  const inner = Object.entries({ ...properties, ...(additionalProperties && { other: additionalProperties }) });
  return fc.oneof(
    anything,
    ...inner.map(([key, schema]) => somewhereIn(schema).map((value) => ({ [key]: value }))),
    ...(items ? [{ arbitrary: somewhereIn(items).map((value) => [value]), weight: 5 }] : []),
  );
}

test.each(Object.entries(FILE_SCHEMAS))('agrees with ajv on %s', (_, schema) => {
  const check = new Ajv({ strict: false, strictNumbers: true }).compile(schema);
  const values = fc.sample(somewhereIn(schema as SchemaNode), { seed: 1, numRuns: 1000 });
  const verdicts = values.map((value) => check(value));
  expect(values.map((value) => isPlainlyValid(schema as SchemaNode, value))).toEqual(verdicts);
  expect(new Set(verdicts).size).toBe(2);
});

test('leaves a keyword that it does not know to ajv', () => {
  expect(isPlainlyValid({ type: 'number', minimum: 2 } as SchemaNode, 1)).toBe(false);
});

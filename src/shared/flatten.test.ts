import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flat, flatMap } from './flatten';

test('flattens as the methods of arrays do', () => {
  const item = fc.oneof(fc.nat(), fc.array(fc.oneof(fc.nat(), fc.array(fc.nat()))));
  fc.assert(
    fc.property(fc.array(item), fc.array(fc.array(item)), (items, lists) => {
      const expand = (one: unknown, at: number) => (at % 3 === 0 ? [at] : one);
      expect(flatMap(items, expand)).toEqual(items.flatMap(expand));
      expect(flat(lists)).toEqual(lists.flat());
    }),
    { seed: 1 },
  );
});

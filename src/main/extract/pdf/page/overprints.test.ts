import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withoutOverprints } from './overprints';
import type { Draft } from './read-words';

const draftAt = (text: string, left: number, baseline: number, fontSize: number) =>
  ({ text, left, right: left + fontSize, baseline, style: { fontSize, angle: 0, tag: 0 } }) as Draft;

const anywhere = fc.double({ min: -3000, max: 3000, noNaN: true });
const size = fc.integer({ min: 4, max: 300 });
const shift = (least: number, most: number) =>
  fc.tuple(fc.double({ min: least, max: most, noNaN: true }), fc.boolean()).map(([by, isBack]) => (isBack ? -by : by));

test.each([
  ['a shadow is dropped', 'walk', shift(0, 0.14), 1],
  ['the same word further along is kept', 'walk', shift(0.16, 400), 2],
  ['another word in the same place is kept', 'ride', shift(0, 0.14), 2],
])('%s, wherever it is and whatever its size', (_, text, ems, kept) => {
  const holds = (left: number, em: number, by: number) =>
    withoutOverprints([draftAt('walk', left, 0, em), draftAt(text, left + by * em, em / 10, em)]).length === kept;
  fc.assert(fc.property(anywhere, size, ems, holds), { seed: 1, numRuns: 500 });
});

test('a whole page that is drawn twice is read once', () => {
  const page = () => Array.from({ length: 2000 }, (_, at) => draftAt('a', 30 * (at % 20), 8 * Math.floor(at / 20), 7));
  expect(withoutOverprints([...page(), ...page()])).toHaveLength(2000);
});

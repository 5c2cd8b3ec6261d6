import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatPageRange, parsePageRange, selectPages } from './page-range';

test.each([
  ['1-3, 5', [1, 2, 3, 5]],
  ['5;2 – 3 2,', [2, 3, 5]],
  [' All ', 'all'],
  ['', 'all'],
])('reads “%s”', (typed, pages) => expect(parsePageRange(typed)).toEqual(pages));

test.each([
  ['two', 'is not a page or a range'],
  [',', 'is not a page or a range'],
  ['0', 'pages count from 1'],
  ['3-1', 'runs backwards'],
  ['1-99999999999', 'goes beyond'],
])('refuses “%s”', (typed, reason) => expect(() => parsePageRange(typed)).toThrow(reason));

test('reads back what it writes', () => {
  const pages = fc.uniqueArray(fc.integer({ min: 1, max: 20 }), { minLength: 1 });
  const roundTrip = (some: number[]) =>
    void expect(parsePageRange(formatPageRange(some))).toEqual(selectPages(some, 20));
  fc.assert(fc.property(pages, roundTrip), { seed: 1 });
  expect(formatPageRange([5, 1, 2, 3])).toBe('1-3, 5');
});

test('selects the pages that exist, in order, and all of them for an empty list', () => {
  expect(selectPages([9, 2, 0, 1, 2], 3)).toEqual([1, 2]);
  expect(selectPages([], 2)).toEqual([1, 2]);
});

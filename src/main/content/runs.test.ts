import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Run } from '../../shared/content';
import { replaceInRuns, sliceRuns } from './runs';

const runs = fc.array(fc.record({ text: fc.string({ unit: fc.constantFrom(...'ab ') }), bold: fc.boolean() }));
/** Bold letters as capitals. */
const spelt = (all: Run[]) => all.map(({ text, bold }) => (bold ? text.toUpperCase() : text)).join('');

test('a slice of runs has the letters and styles of that part of their text', () => {
  fc.assert(
    fc.property(runs, fc.nat(30), fc.nat(30), (all, start, end) => {
      expect(spelt(sliceRuns(all, start, end))).toBe(spelt(all).slice(start, end));
    }),
    { seed: 1 },
  );
});

test('a replacement may span runs, and takes the style of its first letter', () => {
  fc.assert(
    fc.property(runs, fc.constantFrom(/a/gi, /ab+/gi, /b ?a/gi, /(?=a)/gi), (all, pattern) => {
      const replaced = replaceInRuns<Run>(all, pattern, (_, first) => ({ ...first, text: 'x' }));
      const text = spelt(all);
      expect(spelt(replaced)).toBe(text.replace(pattern, (_, at) => (/[AB]/.test(text[at]!) ? 'X' : 'x')));
      expect(replaced.filter((run) => run.text === '')).toEqual([]);
    }),
    { seed: 1 },
  );
});

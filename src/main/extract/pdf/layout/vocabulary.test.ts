import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Vocabulary } from './vocabulary';

const unit = fc.constantFrom(...'abü한𝑥-  .1😀');

test('has the stretches of letters and hyphens in a text, and no others', () => {
  fc.assert(
    fc.property(fc.string({ unit }), fc.boolean(), fc.string({ unit, maxLength: 2 }), (text, endsAWord, other) => {
      const words: string[] = text.match(/[\p{L}-]+/gu) ?? [];
      const first = endsAWord ? words.shift() : undefined;
      const vocabulary = new Vocabulary();
      expect(vocabulary.add(text, endsAWord)).toBe(first);
      for (const word of [...words, other, first ?? '']) expect(vocabulary.has(word)).toBe(words.includes(word));
    }),
    { seed: 1, numRuns: 500 },
  );
});

import { expect, test } from 'vitest';
import { numeralOf } from './numerals';

test.each([
  [26, 'a', 'z'],
  [28, 'A', 'AB'],
  [14, 'i', 'xiv'],
  [1999, 'I', 'MCMXCIX'],
  [0, 'a', '0'],
  [4000, 'i', '4000'],
] as const)('%d as %s is %s', (number, numbering, numeral) => expect(numeralOf(number, numbering)).toBe(numeral));

import { expect, test } from 'vitest';
import type { Line } from '../layout/line';
import { isEquation, isMatrix } from './formulas';
import { slotOf } from './slots';

/** Single letters are in a font for mathematics. */
const lineOf = (text: string) =>
  ({
    text,
    words: text.split(' ').map((word) => ({ text: word, fontName: /^[a-z]$/.test(word) ? 'CMMI10' : 'CMR10' })),
  }) as Line;

test.each([
  [['y =', 'a + b', '=', 'c'], true],
  [['a', 'Area of the base', 'h', '= height'], false],
  [['B', '= Breakfast', 'L', '= Lunch'], false],
])('%j is an equation: %s', (texts, expected) => expect(isEquation(texts.map(lineOf))).toBe(expected));

test.each([
  [['cos u', 'sin u', '0', 'r'], true],
  [['r', 'Radius', 'h', 'Height'], false],
])('%j is a matrix: %s', (texts, expected) => {
  const slots = texts.map((text) => slotOf([lineOf(text)]));
  expect(isMatrix([slots.slice(0, 2), slots.slice(2)])).toBe(expected);
});

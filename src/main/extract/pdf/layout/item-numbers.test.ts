import { expect, test } from 'vitest';
import { lines, studioHtml } from '../../../../../test/support/studio-pdf';
import { text } from '../../../../../test/support/tiny-pdf';

/** A sign that starts with spaces is indented. */
const listOf = (...signs: string[]) =>
  studioHtml(signs.map((sign, at) => text(`${sign.trim()} Tea`, 40 + 8 * sign.search(/\S/), 700 - 12 * at)));
const items = (count: number) => '<li>Tea</li>'.repeat(count);

test.each([
  [['(b)', '(c)'], `<ol type="a" start="2">${items(2)}</ol>`],
  [['i.', 'ii.', 'iii.'], `<ol type="i">${items(3)}</ol>`],
  [['A.', 'B.'], `<ol type="A">${items(2)}</ol>`],
  [['IV.', 'V.', 'VI.'], `<ol type="I" start="4">${items(3)}</ol>`],
  [[...'abcdefghij'].map((letter) => `${letter})`), `<ol type="a">${items(10)}</ol>`],
  [
    ['(h)', '   (i)', '   (ii)', '(i)'],
    `<ol type="a" start="8"><li>Tea<ol type="i">${items(2)}</ol></li>${items(1)}</ol>`,
  ],
])('%j keeps its kind and its start', async (signs, html) => expect(await listOf(...signs)).toBe(html));

test('a numeral that touches its text still counts', async () => {
  expect(await studioHtml(lines(['ii. Tea', 'iii.Tea', 'iv. Tea'], 40, 700))).toBe(
    `<ol type="i" start="2">${items(3)}</ol>`,
  );
});

test('initials are not a list', async () => {
  expect(await listOf('J.', 'K.', 'L.')).toMatch(/^<p>J\. Tea/);
});

import { expect, test } from 'vitest';
import { blocksOfTree } from './from-html';
import { renderHtml, safeTree } from './render';
import { toMarkdown } from './to-markdown';

const blocksOf = (html: string) => blocksOfTree(safeTree(html)).map((body) => ({ ...body, elementIds: [] }));

test.each([
  [
    'letters and numerals',
    '<ol><li>a<ol type="a" start="2"><li>b<ol type="I" start="4"><li>c</ol></ol></ol>',
    '1. a\n   - b. b\n     - IV. c',
  ],
  ['raised and lowered text', '<p>10<sup>2</sup> CO<sub>2</sub></p>', '10<sup>2</sup> CO<sub>2</sub>'],
  [
    'a mark that ends in a space',
    '<p><b>From: </b>£9<i> each</i> <b>a</b> <b>b</b></p>',
    '**From:** £9 *each* **a b**',
  ],
  ['the lines of a cell', '<table><tr><th>a<th>b<tr><td>c<br>d<td>e</table>', '| a | b |\n| - | - |\n| c<br>d | e |'],
  [
    'a title, and a header of two tiers',
    '<table><tr><th colspan=3>Fares<tr><th rowspan=2>Trip<th colspan=2>Price<tr><th>Adult<th>Child<tr><td>Bay<td>9<td>5</table>',
    '**Fares**\n\n| Trip | Price: Adult | Price: Child |\n| - | - | - |\n| Bay | 9 | 5 |',
  ],
  [
    'spanning values and labels',
    '<table><tr><td><th>b<th>c<tr><th rowspan=2>May<td colspan=2>Shut<tr><td>1<td>2<tr><td colspan=2>Total<td>3</table>',
    '| | b | c |\n| - | - | - |\n| **May** | Shut | Shut |\n| **May** | 1 | 2 |\n| Total | | 3 |',
  ],
])('%s', (_, html, markdown) => expect(toMarkdown(blocksOf(html))).toBe(markdown));

test('a lettered list stays one beside Markdown that someone wrote', () => {
  const list = '<ol type="a" start="2"><li>b *c*</li></ol>';
  const written = { kind: 'paragraph' as const, runs: [{ text: '*Terms*', markup: true }], elementIds: [] };
  expect(renderHtml([written, ...blocksOf(list)], 'studio')).toBe(`<p><em>Terms</em></p>\n${list}`);
});

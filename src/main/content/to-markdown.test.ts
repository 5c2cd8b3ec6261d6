import fc from 'fast-check';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { toMarkdown as serialise } from 'mdast-util-to-markdown';
import { expect, test } from 'vitest';
import { blocksOfTree } from './from-html';
import { renderHtml, safeTree } from './render';
import { markdownOf, toMarkdown } from './to-markdown';

const blocksOf = (html: string) => blocksOfTree(safeTree(html)).map((body) => ({ ...body, elementIds: [] }));

test.each([
  [
    'letters and numerals',
    '<ol><li>a<ol type="a" start="2"><li>b<ol type="I" start="4"><li>c</ol></ol></ol>',
    '1. a\n   - b. b\n     - IV. c',
  ],
  ['a heading of two lines', '<h2>A<br>b</h2>', '## A b'],
  [
    'links, pictures, quotations and code',
    '<p><a href="https://a.org/"><s>a</s></a> <code>b</code><br>c<img src="https://a.org/d" alt="d"></p><blockquote>e</blockquote><pre>f\n g</pre>',
    '[~~a~~](https://a.org/) `b`\\\nc\n\n![d](https://a.org/d)\n\n> e\n\n```\nf\n g\n```',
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

test('text is escaped exactly as the library escapes it', () => {
  const value = fc.string({ unit: fc.constantFrom(...'aawps1    .,:;/!()-+=#*[<&@"\n'), minLength: 1, maxLength: 6 });
  const text = value.map((letters) => ({ type: 'text' as const, value: letters }));
  const phrase = fc.oneof(
    fc.constant({ type: 'break' as const }),
    text.map((inner) => ({ type: 'delete' as const, children: [inner] })),
    text.map((inner) => ({ type: 'link' as const, url: '/a', children: [inner] })),
  );
  fc.assert(
    fc.property(fc.tuple(text, phrase, text), (children) => {
      const tree = { type: 'paragraph' as const, children };
      expect(markdownOf(tree)).toBe(serialise(tree, { extensions: [gfmToMarkdown()] }).trimEnd());
    }),
    { seed: 5, numRuns: 1500 },
  );
});

test('a mark between a letter and punctuation is a tag, and the letter stays as typed', () => {
  const runs = [
    { text: 'note' },
    { text: '(3)', bold: true },
    { text: 'and ' },
    { text: 'so', bold: true },
    { text: 'on' },
  ];
  expect(toMarkdown([{ kind: 'paragraph', runs, elementIds: [] }])).toBe('note<strong>(3)</strong>and **so**on');
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { BlockBody } from '../../shared/content';
import { blocksOfTree } from './from-html';
import { safeTree } from './render';
import { htmlOfTree, toHtml, toTree } from './to-html';

const item = (text: string, depth: number, number?: number): BlockBody => ({
  kind: 'listItem',
  depth,
  number,
  runs: [{ text }],
});

test('flat items become nested lists, and a resumed list keeps its number', () => {
  const blocks: BlockBody[] = [
    item('a', 0, 1),
    item('x', 1),
    item('b', 0, 2),
    { kind: 'paragraph', runs: [{ text: 'p' }] },
    item('c', 0, 3),
  ];
  expect(toHtml(blocks)).toBe('<ol><li>a<ul><li>x</li></ul></li><li>b</li></ol><p>p</p><ol start="3"><li>c</li></ol>');
});

test('neighbouring runs share their tags, and a script is no link', () => {
  const runs = [
    { text: 'a', link: 'https://a.org/' },
    { text: 'b', link: 'https://a.org/', bold: true },
    { text: 'c\nd', link: ' java\tscript:alert(1)' },
  ];
  expect(toHtml([{ kind: 'paragraph', runs }])).toBe('<p><a href="https://a.org/">a<strong>b</strong></a>c<br>d</p>');
});

test.each([
  '<h2>A <em>b</em></h2><blockquote><p>q</p></blockquote><pre><code>x  y</code></pre>',
  '<ul><li>a<ol start="2"><li>b</li></ol></li></ul><p><img src="picture:1" alt="c"></p>',
  '<table><thead><tr><th colspan="2">h</th></tr></thead><tbody><tr><td>a<br>b</td><td></td></tr></tbody></table>',
])('%s survives being read as blocks', (html) => {
  expect(toHtml(blocksOfTree(safeTree(html)))).toBe(html);
});

test('is spelt as the library spells its tree', () => {
  const run = fc.record(
    {
      text: fc.string({ unit: fc.constantFrom(...'a <>&"\n'), maxLength: 6 }),
      bold: fc.boolean(),
      italic: fc.boolean(),
      script: fc.constant('super' as const),
      link: fc.constantFrom('https://example.com/?a&b="', 'javascript:1'),
    },
    { requiredKeys: ['text'] },
  );
  const runs = fc.array(run, { maxLength: 4 });
  const block: fc.Arbitrary<BlockBody> = fc.oneof(
    fc.record({ kind: fc.constantFrom('paragraph', 'quote', 'code'), runs }),
    fc.record({ kind: fc.constant('listItem'), depth: fc.nat(1), number: fc.constantFrom(undefined, 1, 2), runs }),
    fc.record({
      kind: fc.constant('table'),
      rows: fc.array(fc.array(fc.record({ runs, colSpan: fc.nat(2) }), { maxLength: 2 }), { maxLength: 2 }),
    }),
    fc.constant({ kind: 'image' as const, picture: { ref: 'a', alt: '', width: 1, height: 1 } }),
  );
  fc.assert(
    fc.property(fc.array(block), (blocks) => toHtml(blocks) === htmlOfTree(toTree(blocks))),
    { seed: 1 },
  );
});

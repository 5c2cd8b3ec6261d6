import { expect, test } from 'vitest';
import { htmlOf } from '../../../../test/support/read-as-html';
import { elementsIn } from '../../../../test/support/read-source';
import { mapping, rule, run, when, workflowOf } from '../../../../test/support/workflows';

test.each([
  ['F18: a tag is no heading', '#tag', '<p>#tag</p>'],
  ['F18: nor is a comment in a code fence', '```\n# x\n```', '<pre><code># x</code></pre>'],
  ['F18: an underlined heading is one', 'Title\n=====', '<h1>Title</h1>'],
  [
    'inline styles and wrapped lines',
    '**a** [b](https://a.org/)\nc',
    '<p><strong>a</strong> <a href="https://a.org/">b</a> c</p>',
  ],
  [
    'nested and resumed lists',
    '1. a\n   - x\n\ntext\n\n2. b',
    '<ol><li>a<ul><li>x</li></ul></li></ol><p>text</p><ol start="2"><li>b</li></ol>',
  ],
  [
    'a table',
    '| h | i |\n|-|-|\n| a | b |',
    '<table><thead><tr><th>h</th><th>i</th></tr></thead><tbody><tr><td>a</td><td>b</td></tr></tbody></table>',
  ],
  ['a picture', '![A](https://a.org/a.png)', '<p><img src="https://a.org/a.png" alt="A"></p>'],
  ['a script', 'a\n\n<script>x()</script>', '<p>a</p>'],
  ['text between two rules', '---\nJust text\n\n---\nmore', '<p>Just text</p><p>more</p>'],
])('%s', async (_, markdown, html) => expect(await htmlOf('a.md', markdown)).toBe(html));

test.each([
  ['---\r\nprice: 1.50\r\n---\r\n# A', 'price', '1.50'],
  ['---\ntags:\n  - a\n  - b\n---\n# A', 'tags', 'a, b'],
  ['---\ntour: { region: Kent }\n---\n# A', 'tour.region', 'Kent'],
  ['---\ntitle: Walks: the best\n---\n# A', 'title', 'Walks: the best'],
])('F18: front matter %j gives %s by its label', async (markdown, label, value) => {
  const elements = await elementsIn('a.md', markdown, { mode: 'studio' });
  const rules = [rule('A', [when('styleNameEquals', 'Front matter'), when('besideLabel', label)])];
  expect(
    run(workflowOf({ mode: 'studio', rules, fields: { a: 'text' }, mappings: [mapping('a.content', 'a')] }), elements)
      .values,
  ).toEqual({ a: value });
});

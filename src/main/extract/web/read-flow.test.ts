import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { htmlOf } from '../../../../test/support/read-as-html';
import { elementsIn, inputOf } from '../../../../test/support/read-source';
import { tempFolder } from '../../../../test/support/temp-folder';
import { linkedPicture } from '../linked-picture';

const page = (body: string) => `<!doctype html>${body}`;
const read = (body: string) => elementsIn('a.html', page(body), { mode: 'studio' });

test.each([
  ['F17: text beside an inline tag', '<div>From <b>9</b></div>', '<p>From <strong>9</strong></p>'],
  ['F17: a line break', '<p>a<br>\n b</p>', '<p>a<br>b</p>'],
  ['F17: a page inside a form', '<form><p>a</p><input value="x"></form>', '<p>a</p>'],
  ['F17: blocks inside a wrapper', '<div><main><p>a</p>b</main></div>', '<p>a</p><p>b</p>'],
  ['a heading that is a button', '<h3><button>Day <i>1</i></button></h3>', '<h3>Day <em>1</em></h3>'],
  [
    'styles from CSS and tags',
    '<p><span style="font-weight:700">a</span> m<sup>2</sup> <del>b</del></p>',
    '<p><strong>a</strong> m<sup>2</sup> <s>b</s></p>',
  ],
  [
    'links',
    '<base href="https://a.org/b/"><p><a href="../c">c</a> <a href="#top">d</a> <a href="javascript:x()">e</a></p>',
    '<p><a href="https://a.org/c">c</a> d e</p>',
  ],
  [
    'links in a saved page',
    '<link rel=canonical href="https://a.org/b"><p><a href="/c">c</a></p>',
    '<p><a href="https://a.org/c">c</a></p>',
  ],
  [
    'nested and resumed lists',
    '<ol><li>a<ul><li>x</ul><li><p>b</p><p>c</p></ol><p>p</p><ol start=3><li>d</ol>',
    '<ol><li>a<ul><li>x</li></ul></li><li>b<br>c</li></ol><p>p</p><ol start="3"><li>d</li></ol>',
  ],
  [
    'letters and numerals, by attribute or style',
    '<style>ol ol { list-style: lower-roman inside }</style><ol type=A start=2><li>a<ol><li>b</ol></ol>',
    '<ol type="A" start="2"><li>a<ol type="i"><li>b</li></ol></li></ol>',
  ],
  ['a list that counts down', '<ol reversed><li>a<li>b</ol>', '<ol start="2"><li>a</li></ol><ol><li>b</li></ol>'],
  ['a list of cards', '<ul><li><h3>A</h3><p>a</p></li></ul>', '<h3>A</h3><p>a</p>'],
  [
    'a table',
    '<table><tr><th colspan=2>h<tr><td><p>a</p><p>b</p><td></table>',
    '<table><thead><tr><th colspan="2">h</th></tr></thead><tbody><tr><td>a<br>b</td><td></td></tr></tbody></table>',
  ],
  ['a table that lays out the page', '<table><tr><td><h1>A</h1><td>b</table>', '<h1>A</h1><p>b</p>'],
  ['flex items', '<div style="display:flex"><span>Price</span><span>£9</span></div>', '<p>Price</p><p>£9</p>'],
  [
    'a heading’s link to itself, and hidden words',
    '<h2>A <a href="#a">#</a></h2><p>b<span style="display:none">x</span></p>',
    '<h2>A</h2><p>b</p>',
  ],
  [
    'a wiki’s edit link, a note’s link back, and words for screen readers',
    '<h2>A<span>[<a href="/edit">edit</a>]</span></h2><p><a href="#cite">^</a> b<span class=sr-only> (new tab)</span></p>',
    '<h2>A</h2><p>b</p>',
  ],
  ['a quotation in running text', '<p>a <q>b</q></p>', '<p>a “b”</p>'],
  ['tasks', '<ul><li><input type=checkbox disabled checked> a</ul>', '<ul><li>☑ a</li></ul>'],
  [
    'icons and emoji',
    '<p><img src=a.png width=16 height=16 alt=Flag> a <img src=b.svg alt=🙂></p><table><tr><td>b<td><img src=c.png width=16 height=16 alt=Yes></table>',
    '<p>a 🙂</p><table><tbody><tr><td>b</td><td>Yes</td></tr></tbody></table>',
  ],
  [
    'a box of facts under its picture, with its foot written first',
    '<table><tfoot><tr><td>c<td>d<tbody><tr><td colspan=2><img src="https://a.org/a"><tr><td>a<td>b</table>',
    '<p><img src="https://a.org/a" alt=""></p><table><tbody><tr><td>a</td><td>b</td></tr><tr><td>c</td><td>d</td></tr></tbody></table>',
  ],
  ['a closed tab', '<div style="display:none"><p>a</p></div>', '<p>a</p>'],
  ['code', '<pre>\n\n  a\n  b\n</pre>', '<pre><code>  a\n  b</code></pre>'],
  [
    'a lazy picture with its fallback, and a tracker',
    '<img src="data:," data-src="https://a.org/a.jpg" alt="A"><noscript><img src="https://a.org/a.jpg"></noscript><img src="https://a.org/t" width=1 height=1>',
    '<p><img src="https://a.org/a.jpg" alt="A"></p>',
  ],
  [
    'a picture amid text',
    '<p>a <img srcset="https://a.org/s 1x, https://a.org/l 2x"> b</p>',
    '<p>a b</p><p><img src="https://a.org/l" alt=""></p>',
  ],
])('%s', async (_, body, html) => expect(await htmlOf('a.html', page(body))).toBe(html));

test('F27: an element has the look of most of its text, and bold pieces add up', async () => {
  const css = '<style>body { font-size: 20px } p { font-size: 2em } .red { color: red }</style>';
  const elements = await read(
    `${css}<p><b>Day</b> <b>Two</b></p><div>a <span class=red>longer</span></div><div><span class=price>9</span></div>`,
  );
  expect(elements).toMatchObject([{ isBold: true, fontSize: 30 }, { color: '#FF0000' }, { cssClasses: 'price' }]);
});

test.each(['figcaption', 'p class=wp-caption-text'])('a caption in <%s> is no body text', async (tag) => {
  expect((await read(`<figure><img src="a.png"><${tag}>A</figure>`)).map(({ body }) => body!.kind)).toEqual([
    'image',
    'caption',
  ]);
});

test('no text is lost or reordered, however tags nest', async () => {
  const tags = ['div', 'span', 'p', 'b', 'ul', 'li', 'h2', 'form', 'a', 'blockquote', 'section', 'label', 'dl', 'dd'];
  const { node } = fc.letrec<{ node: string }>((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      fc.stringMatching(/^[a-z]{1,4}$/),
      fc
        .tuple(fc.constantFrom(...tags), fc.array(tie('node'), { maxLength: 4 }))
        .map(([tag, inner]) => `<${tag}>${inner.join('')}</${tag}>`),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(node, async (html) => {
      const texts = (await read(`<body>${html}`)).map(({ text }) => text);
      expect(texts.join('').replace(/\s/g, '')).toBe(html.replace(/<.*?>/g, ''));
    }),
    { seed: 17, numRuns: 150 },
  );
});

describe('areas', () => {
  const areasOf = async (body: string) =>
    (await read(body)).map(({ text, htmlArea }) => `${text.slice(0, 4)} ${htmlArea}`);

  test('F17: a class names an area only as a whole word, and an article keeps its own header', async () => {
    const body =
      '<div class=site-header>head</div><main><article><header>own</header><div class=unavailable>sold</div><aside>side</aside></article></main><p>else</p>';
    expect(await areasOf(body)).toEqual([
      'head Header',
      'own Main Content',
      'sold Main Content',
      'side Sidebar',
      'else Ungrouped',
    ]);
  });

  test('links that skip within the page are navigation', async () => {
    expect(await areasOf('<main><div id=jump-to-nav>jump</div><p>text</p></main>')).toEqual([
      'jump Navigation',
      'text Main Content',
    ]);
  });

  test('without a main tag, the container with the title and the prose is the main content', async () => {
    const body = `<div><div><a href="/a">${'link '.repeat(99)}</a></div><div><h1>Tour</h1><div><p>${'text '.repeat(30)}</p></div></div><div>note</div></div>`;
    expect(await areasOf(body)).toEqual(['link Ungrouped', 'Tour Main Content', 'text Main Content', 'note Ungrouped']);
  });
});

test('a picture is read from the page or from below its folder, and from nowhere else', async () => {
  const html = page('<img src="data:image/png;base64,AQID">');
  const folder = tempFolder({ 'site/a_files/b c.png': 'inside', 'secret.png': 'outside' });
  const input = { ...inputOf('a.html', html), path: join(folder, 'site/a.html') };
  const [{ body }] = (await read(html)) as [{ body: { picture: { ref: string } } }];
  expect([...(await linkedPicture(input, body.picture.ref))]).toEqual([1, 2, 3]);
  expect(String(await linkedPicture(input, 'a_files/b%20c.png'))).toBe('inside');
  for (const ref of ['../secret.png', join(folder, 'secret.png'), 'none.png'])
    await expect(linkedPicture(input, ref)).rejects.toThrow('neither in a.html');
});

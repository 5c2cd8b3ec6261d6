import * as word from 'docx';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { htmlOf } from '../../../../test/support/read-as-html';
import { elementsIn, inputOf } from '../../../../test/support/read-source';
import { para, run, tinyDocx } from '../../../../test/support/tiny-docx';
import { readPicture } from '../read-picture';

const cell = (text: string, settings = '') =>
  `<w:tc><w:tcPr>${settings}</w:tcPr>${text.startsWith('<w:p') ? text : para(text)}</w:tc>`;
const table = (...rows: string[][]) =>
  `<w:tbl>${rows.map((cells) => `<w:tr>${cells.join('')}</w:tr>`).join('')}</w:tbl>`;
const style = (id: string) => `<w:pStyle w:val="${id}"/>`;
const listed = (depth: number) => `<w:numPr><w:ilvl w:val="${depth}"/><w:numId w:val="1"/></w:numPr>`;
const mark = (type: string) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const numbering = `<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:lvlText w:val="%1."/></w:lvl><w:lvl w:ilvl="1"><w:numFmt w:val="bullet"/></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>`;

test.each([
  [
    'styles',
    para(run('a ', '<w:b/>') + run('b', '<w:i/>') + run('2', '<w:vertAlign w:val="superscript"/>')),
    '<p><strong>a </strong><em>b</em><sup>2</sup></p>',
  ],
  [
    'a link that is a field',
    para(
      `${mark('begin')}<w:r><w:instrText> HYPERLINK "https://a.org/" </w:instrText></w:r>${mark('separate')}${run('a')}${mark('end')}${run(' b')}`,
    ),
    '<p><a href="https://a.org/">a</a> b</p>',
  ],
  [
    'nested and resumed lists',
    para('a', listed(0)) + para('x', listed(1)) + para('p') + para('b', listed(0)),
    '<ol><li>a<ul><li>x</li></ul></li></ol><p>p</p><ol start="2"><li>b</li></ol>',
  ],
  ['a numbered heading', para('Aims', style('Heading2') + listed(0)), '<h2>1. Aims</h2>'],
  ['a quotation', para('q', style('IntenseQuote')), '<blockquote><p>q</p></blockquote>'],
  [
    'merged cells',
    table(
      [cell(para(run('h', '<w:b/>')), '<w:gridSpan w:val="2"/>')],
      [cell('a', '<w:vMerge w:val="restart"/>'), cell('b')],
      [cell('', '<w:vMerge/>'), cell('c')],
    ),
    '<table><thead><tr><th colspan="2">h</th></tr></thead><tbody><tr><td rowspan="2">a</td><td>b</td></tr><tr><td>c</td></tr></tbody></table>',
  ],
  [
    'a header of two rows, and a row that starts a column in',
    table([cell('a'), cell('b')], [cell('c'), cell('d')], [cell('e')])
      .replaceAll('<w:tr>', '<w:tr><w:trPr><w:tblHeader/></w:trPr>')
      .replace(/(.*)<w:tblHeader\/>/, '$1<w:gridBefore w:val="1"/>'),
    '<table><thead><tr><th>a</th><th>b</th></tr><tr><th>c</th><th>d</th></tr></thead><tbody><tr><td></td><td>e</td></tr></tbody></table>',
  ],
  [
    'a listing',
    ['if a:', '', '    b'].map((line) => para(line, style('Code'))).join(''),
    '<pre><code>if a:\n\n    b</code></pre>',
  ],
  ['typed bullets', para('•\ta') + para('• b'), '<ul><li>a</li><li>b</li></ul>'],
  [
    'a list that only its indent nests',
    [360, 720, 360].map((left) => para('x', `${listed(0)}<w:ind w:left="${left}"/>`)).join(''),
    '<ol><li>x<ol start="2"><li>x</li></ol></li></ol><ol start="3"><li>x</li></ol>',
  ],
  ['a table that lays out the page', table([cell(para('A', style('Heading1'))), cell('b')]), '<h1>A</h1><p>b</p>'],
  [
    'headings made by hand',
    para(run('A', '<w:sz w:val="40"/>')) +
      para(run('B', '<w:b/><w:sz w:val="24"/>')) +
      para('Body text. '.repeat(9).trim()),
    `<h1>A</h1><h2>B</h2><p>${'Body text. '.repeat(9).trim()}</p>`,
  ],
])('%s', async (_, body, html) => expect(await htmlOf('a.docx', tinyDocx(body, { numbering }))).toBe(html));

test('an element has its style’s name, size and colour', async () => {
  const styles =
    '<w:style w:styleId="P"><w:name w:val="Price"/><w:rPr><w:sz w:val="28"/><w:color w:val="aa0000"/></w:rPr></w:style>';
  expect(await elementsIn('a.docx', tinyDocx(para('£9', style('P')), { styles }), { mode: 'studio' })).toMatchObject([
    { styleName: 'Price', fontSize: 14, color: '#AA0000' },
  ]);
});

test('links and pictures are found through the package', async () => {
  const data = Buffer.from(
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
    'base64',
  );
  const children = [
    new word.ExternalHyperlink({ link: 'https://a.org/', children: [new word.TextRun('a')] }),
    new word.ImageRun({
      type: 'png',
      data,
      transformation: { width: 200, height: 100 },
      altText: { name: '', description: 'A hill\n\nDescription automatically generated' },
    }),
  ];
  const bytes = await word.Packer.toBuffer(
    new word.Document({ sections: [{ children: [new word.Paragraph({ children })] }] }),
  );
  const [text, image] = (await elementsIn('a.docx', bytes, { mode: 'studio' })).map(({ body }) => body!);
  expect([text, image]).toMatchObject([
    { runs: [{ link: 'https://a.org/' }] },
    { picture: { alt: 'A hill', width: 200, height: 100 } },
  ]);
  const picture = await readPicture(inputOf('a.docx', bytes), image!.kind === 'image' ? image!.picture.ref : '', {
    mode: 'studio',
  });
  expect([picture.mediaType, data.equals(picture.bytes)]).toEqual(['image/png', true]);
});

test.each([
  [
    ['lowerLetter', '(%1)', 'lowerRoman', '%2.'],
    [0, 1, 0],
    '<ol type="a"><li>x<ol type="i"><li>x</li></ol></li><li>x</li></ol>',
  ],
  [['upperRoman', 'Day %1:', 'upperLetter', '%1.%2'], [0, 1, 0], '<p>Day I: x</p><p>I.A x</p><p>Day II: x</p>'],
  [['decimal', 'No. %1', 'decimal', '%1.%2'], [1, 0], '<p>1.1 x</p><p>No. 2 x</p>'],
])('levels numbered %j, at the depths %j, read as Word shows them', async (formats, depths, html) => {
  const level = (at: number) =>
    `<w:lvl w:ilvl="${at}"><w:numFmt w:val="${formats[2 * at]}"/><w:lvlText w:val="${formats[2 * at + 1]}"/></w:lvl>`;
  const parts = { numbering: numbering.replace(/<w:lvl .*<\/w:lvl>/, level(0) + level(1)) };
  expect(await htmlOf('a.docx', tinyDocx(depths.map((depth) => para('x', listed(depth))).join(''), parts))).toBe(html);
});

test('a part is decoded as it declares', async () => {
  const parts = unzipSync(tinyDocx(para('徒步旅行')));
  const xml = strFromU8(parts['word/document2.xml']!).replace('?>', ' encoding="GBK"?>');
  expect(await htmlOf('a.docx', zipSync({ ...parts, 'word/document2.xml': iconv.encode(xml, 'gbk') }))).toBe(
    '<p>徒步旅行</p>',
  );
});

test.each([
  ['w:firstRow="1" w:firstColumn="0"', '<thead><tr><th>a</th><th>b</th></tr></thead><tbody><tr><td>c</td>'],
  ['w:val="0480"', '<tbody><tr><th>a</th><td>b</td></tr><tr><th>c</th>'],
])('a table whose look is %s has the headers that its style sets apart', async (look, html) => {
  const bold = (part: string) => `<w:tblStylePr w:type="${part}"><w:rPr><w:b/></w:rPr></w:tblStylePr>`;
  const styles = `<w:style w:styleId="Fares">${bold('firstRow')}${bold('firstCol')}</w:style>`;
  const settings = `<w:tblPr><w:tblStyle w:val="Fares"/><w:tblLook ${look}/></w:tblPr>`;
  const body = table([cell('a'), cell('b')], [cell('c'), cell('d')]).replace('<w:tbl>', `$&${settings}`);
  expect(await htmlOf('a.docx', tinyDocx(body, { styles }))).toContain(`<table>${html}`);
});

test('a note keeps its link', async () => {
  const link = new word.ExternalHyperlink({ link: 'https://a.org/', children: [new word.TextRun('b')] });
  const document = new word.Document({
    footnotes: { 1: { children: [new word.Paragraph({ children: [link] })] } },
    sections: [
      { children: [new word.Paragraph({ children: [new word.TextRun('a'), new word.FootnoteReferenceRun(1)] })] },
    ],
  });
  expect(await htmlOf('a.docx', await word.Packer.toBuffer(document))).toBe(
    '<p>a<sup>[1]</sup></p><p>[1] <a href="https://a.org/">b</a></p>',
  );
});

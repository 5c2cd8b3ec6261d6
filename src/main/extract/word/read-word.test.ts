import { expect, test } from 'vitest';
import { elementsIn, failureOf, readSource, textsIn } from '../../../../test/support/read-source';
import { para, run, tinyDocx } from '../../../../test/support/tiny-docx';

const textsOf = (...docx: Parameters<typeof tinyDocx>) => textsIn('a.docx', tinyDocx(...docx));
const val = (name: string, value: string | number) => `<w:${name} w:val="${value}"/>`;
const style = (id: string, name: string, inner = '') =>
  `<w:style w:styleId="${id}">${val('name', name)}${inner}</w:style>`;

test.each(['ordinary', 'strict'] as const)('heading styles become Markdown’s headings in %s files', async (dialect) => {
  const styles = [
    style('Titel', 'Title'),
    style('berschrift2', 'heading 2'),
    style('Day', 'Day', val('basedOn', 'berschrift2')),
    style('Contents', 'TOC Heading', `${val('basedOn', 'berschrift2')}<w:pPr>${val('outlineLvl', 9)}</w:pPr>`),
    style('Loop', 'Loop', val('basedOn', 'Loop')),
  ].join('');
  const body = ['Titel', 'berschrift2', 'Day', 'Contents', 'Loop'].map((id) => para(id, val('pStyle', id))).join('');
  const elements = await elementsIn(
    'a.docx',
    tinyDocx(body + para('Outline', val('outlineLvl', 2)), { styles }, dialect),
  );
  expect(elements.map(({ fontName, fontSize }) => `${fontName} ${fontSize}`)).toEqual([
    'heading-1 24',
    'heading-2 20',
    'heading-2 20',
    ' 0',
    ' 0',
    'heading-3 16',
  ]);
  expect(elements[1]).toMatchObject({ id: 'doc-1', styleName: 'heading 2' });
});

test('list items get their bullet or number: nested, resumed and restarted', async () => {
  const level = (depth: number, format: string) =>
    `<w:lvl w:ilvl="${depth}">${val('start', 1)}${val('numFmt', format)}</w:lvl>`;
  const numbering = `<w:abstractNum w:abstractNumId="0">${level(0, 'decimal')}${level(1, 'lowerLetter')}${level(2, 'bullet')}</w:abstractNum>
    <w:num w:numId="1">${val('abstractNumId', 0)}</w:num>
    <w:num w:numId="2">${val('abstractNumId', 0)}<w:lvlOverride w:ilvl="0">${val('startOverride', 7)}</w:lvlOverride></w:num>`;
  const item = (list: number, depth: number) =>
    para('x', `<w:numPr>${val('ilvl', depth)}${val('numId', list)}</w:numPr>`);
  const body = [item(1, 0), item(1, 1), item(1, 2), item(0, 0), item(1, 0), item(1, 1), item(2, 0), item(2, 0)].join(
    '',
  );
  expect(await textsOf(body, { numbering })).toEqual(['1. x', '1. x', '• x', 'x', '2. x', '1. x', '7. x', '8. x']);
});

test('tables, content controls and text boxes lose nothing, and give nothing twice', async () => {
  const table = (...cells: string[]) =>
    `<w:tbl><w:tr>${cells.map((cell) => `<w:tc>${cell}</w:tc>`).join('')}</w:tr></w:tbl>`;
  const box = `<w:pict><w:txbxContent>${para('Boxed')}</w:txbxContent></w:pict>`;
  const both = `<w:r><mc:AlternateContent><mc:Choice>${box}</mc:Choice><mc:Fallback>${box}</mc:Fallback></mc:AlternateContent></w:r>`;
  const control = `<w:sdt><w:sdtContent>${para('Control')}</w:sdtContent></w:sdt>`;
  const body = table(para('Day'), table(para('Inner'))) + para(run('An') + both + run('chor')) + para('') + control;
  expect(await textsOf(body)).toEqual(['Day', 'Inner', 'Anchor', 'Boxed', 'Control']);
});

test('a paragraph reads as Word shows it, with changes accepted', async () => {
  const runs = [
    `<w:hyperlink>${run('Fish &amp; chips')}</w:hyperlink><w:r><w:tab/><w:t>B</w:t><w:noBreakHyphen/><w:t>2</w:t><w:br/></w:r>`,
    `<w:del><w:r><w:delText>old</w:delText><w:br/></w:r></w:del><w:ins>${run('new \uFFFD')}</w:ins>`,
    `<w:r><w:instrText>PAGE</w:instrText></w:r>${run('hidden', '<w:vanish/>')}`,
  ];
  const tabStops = `<w:tabs>${val('tab', 'left')}</w:tabs>`;
  expect(await textsOf(para(runs.join(''), tabStops))).toEqual(['Fish & chips B-2\nnew \uFFFD']);
});

test('notes follow the text, numbered as they are cited', async () => {
  const footnotes = `<w:footnote w:id="0">${para('Rule')}</w:footnote><w:footnote w:id="5">${para(' Twin share.')}</w:footnote>`;
  const body = para(`${run('£9')}<w:r><w:footnoteReference w:id="5"/></w:r>`) + para('End');
  expect(await textsOf(body, { footnotes })).toEqual(['£9[1]', 'End', '[1] Twin share.']);
});

test('a paragraph is bold when most of it is, directly or through a style', async () => {
  const styles = style('Strong', 'Strong', '<w:rPr><w:b/></w:rPr>');
  const body = [
    para(run('Day ', '<w:b/>') + run('Two', val('rStyle', 'Strong')) + run(':')),
    para(run('Plain', val('b', 0)), val('pStyle', 'Strong')),
  ];
  const elements = await elementsIn('a.docx', tinyDocx(body.join(''), { styles }));
  expect(elements.map(({ isBold }) => isBold)).toEqual([true, undefined]);
});

test('content that is not read is reported', async () => {
  const { problems } = await readSource('a.docx', tinyDocx(`${para('Walk')}<w:altChunk/>`));
  expect(problems).toMatchObject([{ code: 'content-not-read' }]);
});

test('broken XML, and a small file that unpacks to a huge one, are refused', async () => {
  expect(await failureOf(textsOf('<w:p>'))).toMatchObject({ code: 'word-damaged' });
  expect(await failureOf(textsOf(' '.repeat(51 * 2 ** 20)))).toMatchObject({ code: 'source-too-large' });
});

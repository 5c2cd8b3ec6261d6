import { describe, expect, test } from 'vitest';
import { readSource } from '../../../../test/support/read-source';
import { para, tinyDocx } from '../../../../test/support/tiny-docx';
import { parsedPdf, text } from '../../../../test/support/tiny-pdf';
import { withDefaults } from '../../../shared/files/normalise';
import { SourceFile } from '../../../shared/files/source-file';
import { renderHtml } from '../../content/render';
import { updocSpelling } from '../../content/updoc-markdown';
import { runStrategies } from './run-strategies';

const column = (x: number, top: number, lines: string[]) => lines.map((line, at) => text(line, x, top - at * 12));

const SOURCES = {
  pdf: await parsedPdf([
    [
      text('The Coast', 300, 760, { size: 24 }),
      text('Path', 300, 735, { size: 24 }),
      ...column(20, 700, ['Guide: Ann']),
      ...column(300, 700, ['Price: £9 or £12', 'per 4* head']),
      ...column(300, 600, ['Day 1', 'Walk to', 'the inn', 'Day 2', '• Boat', '• Tea', 'Terms (all)']),
    ],
    column(300, 700, ['Price: £20']),
  ]),
  markdown: await readSource(
    'a.md',
    'Intro\n# Coast\n\nAn *easy* walk,\nby the sea.\n## Day 1\n**Price:** £9\nper head\n\nTea\n## Day 2\nBoat',
  ),
  web: await readSource(
    'a.html',
    `<!doctype html><h1>Coast</h1><p class="lead" @click="x">An <b>easy</b><br>walk</p><h2>Includes</h2>
    <ul><li>Tea</li><li><a href="/boat">Boat</a></li></ul><p>Price: £9</p>`,
  ),
  word: await readSource('a.docx', tinyDocx(para('Coast', '<w:pStyle w:val="Heading1"/>') + para('Price: £9'))),
};

async function run(
  source: keyof typeof SOURCES,
  strategy: string,
  strategyParams: object,
  more = {},
  globals?: object,
) {
  const sections = [{ key: 'it', strategy, strategyParams, outputFormat: 'markdown', ...more }];
  const { value, problems } = await runStrategies(SOURCES[source], withDefaults(SourceFile, { sections, globals }));
  return { blocks: value[0]!.blocks, found: updocSpelling(value[0]!.blocks), problems };
}

const ALL = { occurrence: 'all' };

test.each([
  ['pdf', 'largestFont', {}, {}, 'The Coast Path'],
  ['pdf', 'largestFont', { fontSizeThreshold: 0.1 }, { pages: [2] }, 'Price: £20'],
  ['markdown', 'largestFont', {}, {}, 'Coast'],
  ['web', 'largestFont', {}, {}, 'Coast'],
  ['pdf', 'regex', { pattern: 'PRICE: £(\\d+)', flags: 'i', captureGroup: 1 }, {}, '9'],
  ['pdf', 'regex', { pattern: 'PRICE' }, {}, ''],
  ['pdf', 'regex', { pattern: '£\\d+', captureGroup: 2 }, ALL, '£9\n\n£12\n\n£20'],
  ['pdf', 'regex', { pattern: '£\\d+' }, { occurrence: 'last', pages: [1] }, '£12'],
  ['word', 'regex', { pattern: '£\\d+' }, {}, '£9'],
  [
    'pdf',
    'betweenPatterns',
    { startPattern: '^day', stopPatterns: ['TERMS ('], headingLevel: 'h3' },
    {},
    '### Day 1\n\nWalk to the inn\n\n### Day 2\n\n- Boat\n- Tea',
  ],
  [
    'pdf',
    'betweenPatterns',
    { startPattern: '^day', stopPatterns: ['day'], includeStartLine: false },
    {},
    'Walk to the inn',
  ],
  [
    'markdown',
    'betweenPatterns',
    { startPattern: '^## day', stopPatterns: ['^##'] },
    { occurrence: 'last' },
    '## Day 2\nBoat',
  ],
  [
    'web',
    'betweenPatterns',
    { startPattern: 'includes', stopPatterns: ['^price'] },
    {},
    '## Includes\n\n- Tea\n- Boat',
  ],
  ['markdown', 'firstHeading', { level: 2 }, ALL, 'Day 1\n\nDay 2'],
  ['word', 'firstHeading', {}, {}, 'Coast'],
  ['markdown', 'firstParagraph', {}, {}, 'An *easy* walk,'],
  ['web', 'firstParagraph', {}, { occurrence: 'last' }, 'Tea'],
  ['pdf', 'region', { region: { x: { max: 25 } } }, {}, 'Guide: Ann'],
  [
    'pdf',
    'region',
    { region: { x: { min: 200 }, y: { min: 680, max: 720 }, unit: 'points' } },
    ALL,
    'Price: £9 or £12\nper 4* head\n\nPrice: £20',
  ],
  ['pdf', 'afterLabel', { label: 'price:' }, {}, '£9 or £12'],
  ['pdf', 'afterLabel', { labelPattern: '^DAY \\d', extractMode: 'nextLine' }, {}, 'Walk to'],
  ['pdf', 'afterLabel', { label: 'Price:', extractMode: 'untilBlank' }, {}, '£9 or £12\nper 4* head'],
  ['markdown', 'afterLabel', { label: 'Price:', extractMode: 'untilBlank' }, {}, '£9\nper head'],
  ['markdown', 'afterLabel', { label: 'coast', extractMode: 'nextLine' }, {}, 'An *easy* walk,'],
  ['web', 'afterLabel', { label: 'Includes', extractMode: 'untilBlank' }, {}, '- Tea\n- Boat'],
  ['web', 'cssSelector', { selector: 'h1 + p' }, { outputFormat: 'text' }, 'An easy walk'],
  ['web', 'cssSelector', { selector: 'li' }, ALL, 'Tea\n\nBoat'],
  ['web', 'cssSelector', { selector: 'li, a', attribute: 'href' }, {}, '/boat'],
  ['web', 'xpath', { xpath: '//h2[contains(text(), "Incl")]/following-sibling::ul/li' }, ALL, 'Tea\n\nBoat'],
  ['web', 'xpath', { xpath: '//a/@href' }, {}, '/boat'],
  ['web', 'xpath', { xpath: 'count(//li)' }, {}, '2'],
  ['word', 'xpath', { xpath: '//w:p[w:pPr/w:pStyle/@w:val="Heading1"]' }, {}, 'Coast'],
] as const)('%s %s %j %j', async (source, strategy, params, more, expected) => {
  expect(await run(source, strategy, params, more)).toMatchObject({ found: expected, problems: [] });
});

describe('settings', () => {
  const guide = { pattern: '.*Price.*' };

  test('the column filter is on unless the section or the globals turn it off', async () => {
    const off = { columnDetection: { enabled: false } };
    expect((await run('pdf', 'regex', guide)).found).toBe('Price: £9 or £12');
    expect((await run('pdf', 'regex', guide, {}, off)).found).toBe('Guide: Ann Price: £9 or £12');
    expect((await run('pdf', 'regex', guide, { columnFilter: true }, off)).found).toBe('Price: £9 or £12');
  });

  test('thresholdPercent places the cut where no gap shows', async () => {
    const globals = { columnDetection: { thresholdPercent: 0.52 } };
    expect((await run('pdf', 'regex', { pattern: '.+' }, { pages: [2] }, globals)).found).toBe('£20');
  });

  test('the page range applies to sections that list no pages', async () => {
    const globals = { pageRange: { start: 2 } };
    expect((await run('pdf', 'regex', guide, {}, globals)).found).toBe('Price: £20');
    expect((await run('pdf', 'regex', guide, { pages: [1] }, globals)).found).toBe('Price: £9 or £12');
    expect((await run('pdf', 'regex', guide, ALL, { pageRange: { end: 1 } })).found).toBe('Price: £9 or £12');
  });

  test.each([
    ['text', 'An easy walk,', '<p>An easy walk,</p>'],
    ['markdown', 'An *easy* walk,', '<p>An <em>easy</em> walk,</p>'],
    ['html', '<p>An <em>easy</em> walk,</p>', '<p>An <em>easy</em> walk,</p>'],
  ])('the output format %s', async (outputFormat, spelling, html) => {
    const { found, blocks } = await run('markdown', 'firstParagraph', {}, { outputFormat });
    expect([found, renderHtml(blocks, 'updoc').trim()]).toEqual([spelling, html]);
  });

  test('a selector keeps the styles inside its match, and a PDF’s text stays literal', async () => {
    expect((await run('web', 'cssSelector', { selector: '.lead' }, { outputFormat: 'html' })).found).toContain(
      '<strong>easy</strong>',
    );
    expect((await run('pdf', 'regex', { pattern: 'per.*' })).blocks).toMatchObject([
      { runs: [{ text: 'per 4* head' }] },
    ]);
  });
});

test.each([
  ['pdf', 'regex', { pattern: 'Guide' }, 'warning', 'found nothing; it would with columnFilter set to false'],
  ['pdf', 'cssSelector', { selector: 'p' }, 'warning', 'does not read a PDF'],
  ['web', 'regex', {}, 'warning', 'needs a pattern'],
  ['web', 'guess', {}, 'warning', '“guess” is not one of'],
  ['web', 'regex', { pattern: '(' }, 'error', 'The pattern “(” is not valid'],
  ['web', 'regex', { pattern: '(.*.*.*.*.*.*.*.*.*.*)*!' }, 'error', 'ran past the limit'],
  ['web', 'cssSelector', { selector: 'p[' }, 'error', 'The selector “p[” is not valid'],
  ['web', 'xpath', { xpath: '//p[' }, 'error', '“//p[” is not valid'],
  ['web', 'afterLabel', { label: 'a', extractMode: 'rest' }, 'error', '“rest” is not one of'],
] as const)('%s %s %j is reported', async (source, strategy, params, severity, words) => {
  expect(await run(source, strategy, params, { required: true })).toMatchObject({
    found: '',
    problems: [{ severity, message: expect.stringContaining(words), place: { path: 'sections[0]' } }],
  });
});

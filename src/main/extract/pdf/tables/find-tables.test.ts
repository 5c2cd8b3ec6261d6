import { expect, test } from 'vitest';
import {
  lines,
  PROSE,
  PROSE_TEXT,
  studioElements,
  studioHtml,
  studioTexts,
} from '../../../../../test/support/studio-pdf';
import { text } from '../../../../../test/support/tiny-pdf';
import { marked, type TinyTag } from '../../../../../test/support/tiny-pdf-parts';
import { level, row, tableRows, upright } from '../../../../../test/support/tiny-table';

const HEAD = row(700, ['Date', 'Inn', 'Price'], { font: 'B' });
const BODY = [
  ...row(680, ['12 May', ['The Black Bull at', 'Robin Hood Bay'], '£895']),
  ...row(648, ['9 June', '', '£925']),
];
const TEXT = 'Date\tInn\tPrice\n12 May\tThe Black Bull at Robin Hood Bay\t£895\n9 June\t\t£925';

test('an aligned table has its header, wrapped cells and empty cells, and ends before the text under it', async () => {
  const content = [...HEAD, ...BODY, text('Terms', 45, 625, { font: 'B' }), ...lines(PROSE, 45, 610)];
  expect(await studioTexts(content)).toEqual([TEXT, 'Terms', PROSE_TEXT]);
  expect(await studioHtml(content)).toContain('<thead><tr><th>Date</th><th>Inn</th><th>Price</th></tr></thead>');
});

test('a ruled table is read by its rules, in whatever order it is drawn', async () => {
  const grid = [...[712, 693, 661, 640].map((y) => level(y)), ...[40, 140, 240, 340].map((x) => upright(x, 640, 712))];
  expect(await studioTexts([...grid, ...[...HEAD, ...BODY].reverse()])).toEqual([TEXT]);
});

test('a cell spans where a rule is missing', async () => {
  const grid = [
    ...[712, 693, 673].map((y) => level(y)),
    ...[40, 140, 340].map((x) => upright(x, 673, 712)),
    upright(240, 693, 712),
  ];
  expect(await studioHtml([...grid, ...HEAD, ...row(680, ['12 May', 'Sold out'])])).toContain(
    '<td>12 May</td><td colspan="2">Sold out</td>',
  );
});

test('a table runs on to the next page without its repeated header', async () => {
  const next = [...HEAD, ...row(680, ['7 July', 'Raven Hall', '£950']), ...row(660, ['4 August', 'Victoria', '£990'])];
  const [table, ...rest] = await studioElements([...HEAD, ...BODY], next);
  expect([table!.text, rest]).toEqual([`${TEXT}\n7 July\tRaven Hall\t£950\n4 August\tVictoria\t£990`, []]);
  expect(table!.fragments!.map(({ page }) => page)).toEqual([1, 2]);
});

test('labels with their values beside them are a table', async () => {
  expect(await studioTexts([...row(700, ['Start:', 'Saltburn']), ...row(686, ['Finish:', 'Filey'])])).toEqual([
    'Start:\tSaltburn\nFinish:\tFiley',
  ]);
});

test('a list in two columns is not', async () => {
  const content = [700, 686, 672].flatMap((y) => row(y, [`• Tea ${y}`, `• Map ${y}`]));
  expect(await studioHtml(content)).toMatch(/^<ul>(<li>\w+ \d+<\/li>){6}<\/ul>$/);
});

test('a cell that nearly touches the next is parted from it where the column starts', async () => {
  const head = row(700, ['Date of the departure', 'Inn', 'Price']);
  expect(await studioTexts([...head, ...BODY])).toEqual([TEXT.replace('Date', 'Date of the departure')]);
});

test('a title and a date above the header are not a row', async () => {
  expect(await studioTexts([...row(730, ['Invoice 12', '', '8 May']), ...HEAD, ...BODY])).toEqual([
    'Invoice 12',
    '8 May',
    TEXT,
  ]);
});

test('tight rows, at the top or further down, do not end the table', async () => {
  const tight = ['Date of the departure', 'Any day'];
  const rows = [tight, ['Start', 'Saltburn'], ['Finish', 'Filey'], tight, ['Grade', 'Easy']];
  expect(await tableRows(rows.flatMap((cells, at) => row(700 - 14 * at, cells)))).toEqual(
    rows.map((cells) => cells.join('|')),
  );
});

test('between upright rules alone, each price starts a row', async () => {
  const grid = [...[712, 693, 630].map((y) => level(y)), ...[40, 140, 240, 340].map((x) => upright(x, 630, 712))];
  expect(await studioTexts([...grid, ...HEAD, ...BODY])).toEqual([TEXT]);
});

test('ticks side by side are cells, not bullets', async () => {
  const ticks = (y: number, label: string) => [text(label, 45, y), text('•', 145, y), text('•', 175, y)];
  const head = [text('Meal', 45, 700), text('Sat', 140, 700), text('Sun', 170, 700)];
  expect(await tableRows([...head, ...ticks(684, 'Lunch'), ...ticks(668, 'Dinner')])).toEqual([
    'Meal|Sat|Sun',
    'Lunch|•|•',
    'Dinner|•|•',
  ]);
});

test('the lines of an address in a wide cell stay apart, and so does a note', async () => {
  const grid = [...[712, 693, 640].map((y) => level(y)), ...[40, 140, 340].map((x) => upright(x, 640, 712))];
  const body = row(680, ['Whitby', ['Quay Road', 'Whitby', '*by the bridge']]);
  expect(await tableRows([...grid, ...row(700, ['Office', 'Address']), ...body])).toContain(
    'Whitby|Quay Road\nWhitby\n*by the bridge',
  );
});

test('a label spans the rows that it is centred on, or whose rule stops short of it', async () => {
  const beside = [...row(680, ['', 'Victoria', '£895']), ...row(660, ['', 'Raven Hall', '£925'])];
  const spanned = ['^Date|^Inn|^Price', 'May v2|Victoria|£895', 'Raven Hall|£925'];
  expect(await tableRows([...HEAD, text('May', 45, 670), ...beside])).toEqual(spanned);
  expect(await tableRows([level(674, 140), ...HEAD, text('May', 45, 680), ...beside])).toEqual(spanned);
});

test('a bold line that names a group of rows is a row', async () => {
  const content = [...HEAD, text('Spring', 45, 684, { font: 'B' }), ...row(668, ['12 May', 'Victoria', '£895'])];
  expect(await tableRows(content)).toEqual(['^Date|^Inn|^Price', 'Spring >3', '12 May|Victoria|£895']);
});

test('tags that leave out empty cells still give each value its column', async () => {
  const cells = [
    ...row(700, ['', 'Adult', 'Child']),
    ...row(680, ['Whitby', '£9', '£5']),
    ...row(660, ['Filey', '', '£7']),
  ].map((cell, id) => marked(id, cell));
  const tags: TinyTag[] = [
    ['Table', ['TR', ['TH', 0], ['TH', 1]], ['TR', ['TD', 2], ['TD', 3], ['TD', 4]], ['TR', ['TD', 5], ['TD', 6]]],
  ];
  expect(await tableRows({ content: cells, tags })).toEqual(['^|^Adult|^Child', 'Whitby|£9|£5', 'Filey||£7']);
});

test('a last row is in the table though its centred cell comes close to the one before', async () => {
  const rows = [
    [text('Team', 45, 700), text('Email', 140, 700)],
    [text('Sales', 45, 686), text('sales@example.org', 108, 686)],
    [text('Pay', 45, 672), text('pay@example.org', 112, 672)],
    [text('Lost luggage', 45, 658), text('lost@example.org', 111, 658)],
  ];
  expect((await tableRows(rows.flat())).at(-1)).toBe('Lost luggage|lost@example.org');
});

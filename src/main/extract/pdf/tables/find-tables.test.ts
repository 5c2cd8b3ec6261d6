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

const row = (y: number, cells: (string | string[])[], style = {}) =>
  cells.flatMap((cell, at) => (cell ? lines([cell].flat(), 45 + at * 100, y, style) : []));
const level = (y: number) => `40 ${y} m 340 ${y} l S`;
const upright = (x: number, from: number, to: number) => `${x} ${from} m ${x} ${to} l S`;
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
  const grid = [...[712, 693, 661, 640].map(level), ...[40, 140, 240, 340].map((x) => upright(x, 640, 712))];
  expect(await studioTexts([...grid, ...[...HEAD, ...BODY].reverse()])).toEqual([TEXT]);
});

test('a cell spans where a rule is missing', async () => {
  const grid = [
    ...[712, 693, 673].map(level),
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

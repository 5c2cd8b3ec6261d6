import { expect, test } from 'vitest';
import { lines, PROSE, PROSE_TEXT, studioTexts } from '../../../../../test/support/studio-pdf';
import { text } from '../../../../../test/support/tiny-pdf';

test('each entry of an index keeps its line', async () => {
  const index = ['Harbours of the north, 12', 'inns, 4, 7', 'lighthouses and lamps, 31', 'moors, 2'];
  expect(await studioTexts(lines(index, 40, 700))).toEqual([index.join('\n')]);
});

test('each term of a glossary starts a paragraph', async () => {
  const terms = [
    ['beck', 'a stream that runs down from the high moor'],
    ['fell', 'a hill'],
    ['tarn', 'a small lake'],
  ];
  const content = terms.map(
    ([term, sense], at) => `BT 40 ${700 - 12 * at} Td /B 10 Tf (${term} ) Tj /R 10 Tf (${sense}) Tj ET`,
  );
  expect(await studioTexts(content)).toEqual(terms.map((entry) => entry.join(' ')));
});

test('an address keeps its lines, even before a name in lower case', async () => {
  const address = ['Bookings, Moor Tours', 'moorland house', 'Whitby', 'info@example.com'];
  expect(await studioTexts(lines(address, 40, 700))).toEqual([address.join('\n')]);
});

test('a chapter in a table of contents has its page number, though no dots lead to it', async () => {
  const entry = (words: string, y: number) => [text(`${words} ${'.'.repeat(60)}`, 50, y), text('4', 270, y)];
  const chapter = [text('The moor', 40, 700, { font: 'B' }), text('3', 270, 700, { font: 'B' })];
  const content = [...chapter, ...entry('Roads', 686), ...entry('Tracks', 672), ...entry('Stones', 658)];
  expect(await studioTexts(content)).toEqual(['The moor … 3', 'Roads … 4', 'Tracks … 4', 'Stones … 4']);
});

test('the widest label of a table is parted from its value at the stop that the other rows show', async () => {
  const rows = [
    ['Day', 'Monday'],
    ['Meeting', 'The quay'],
    ['Cost', 'Free'],
    ['Pace', 'Easy'],
  ];
  const content = rows.flatMap(([label, value], at) => [
    text(label!, 40, 600 - 12 * at),
    text(value!, 81, 600 - 12 * at),
  ]);
  expect(await studioTexts([...lines(PROSE, 40, 700), ...content])).toEqual([
    PROSE_TEXT,
    rows.map((row) => row.join('\t')).join('\n'),
  ]);
});

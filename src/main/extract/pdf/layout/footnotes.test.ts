import { expect, test } from 'vitest';
import { lines, PROSE, PROSE_TEXT, studioTexts } from '../../../../../test/support/studio-pdf';
import { filled, text } from '../../../../../test/support/tiny-pdf';

const note = (mark: string, words: string, y: number) => [
  text(mark, 40, y + 3, { size: 5 }),
  text(words, 45, y, { size: 8 }),
];
const heading = (words: string, y: number) => text(words, 40, y, { size: 16, font: 'B' });
const separator = (x: number) => filled('0 0 0', x, 300, 80, 0.4);

test('footnotes follow their section, each on its own, and part neither a paragraph nor a list', async () => {
  const first = [
    ...lines(PROSE.slice(0, 2), 40, 500),
    ...note('1', 'Open in summer', 290),
    ...note('2', 'Closed on Mondays', 280),
  ];
  const second = [
    ...lines(['at the inn.', '• Boots', '• Map'], 40, 600),
    heading('Prices', 520),
    ...lines(PROSE, 40, 500),
  ];
  expect(await studioTexts(first, second)).toEqual([
    PROSE_TEXT,
    'Boots',
    'Map',
    '1 Open in summer',
    '2 Closed on Mondays',
    'Prices',
    PROSE_TEXT,
  ]);
});

test('a note under a rule runs on into the next column, past the text there', async () => {
  const start = [
    '* The inn is open from Easter until the end of September and',
    'at weekends in winter, when the landlord serves a supper of',
  ];
  const left = [
    ...lines(PROSE, 40, 700),
    ...lines(PROSE, 40, 650),
    separator(40),
    ...lines(start, 40, 288, { size: 8, pitch: 10 }),
  ];
  const right = [...lines(PROSE, 320, 700), separator(320), text('Whitby crab.', 320, 288, { size: 8 })];
  expect(await studioTexts([...left, ...right])).toEqual([
    PROSE_TEXT,
    PROSE_TEXT,
    PROSE_TEXT,
    `${start.join(' ')} Whitby crab.`,
  ]);
});

test('small print with no mark stays on its page', async () => {
  const first = [...lines(PROSE, 40, 700), separator(40), text('Prices may change.', 40, 288, { size: 8 })];
  expect(await studioTexts(first, lines(PROSE, 40, 600))).toEqual([PROSE_TEXT, 'Prices may change.', PROSE_TEXT]);
});

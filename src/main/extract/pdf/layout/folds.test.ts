import { expect, test } from 'vitest';
import { lines, PROSE, studioElements } from '../../../../../test/support/studio-pdf';
import { text } from '../../../../../test/support/tiny-pdf';

const panel = (name: string, at: number) => [
  text(name, 20 + 280 * at, 540, { size: 14, font: 'B' }),
  ...lines(PROSE, 20 + 280 * at, 520),
];
const cover = (at: number) => [text('Cover', 20 + 280 * at, 500, { size: 36, font: 'B' })];
async function headings(width: number, ...sheets: string[][][]) {
  const elements = await studioElements(
    ...sheets.map((panels) => ({
      size: [width, 595 * Math.min(1, width / 840)] as [number, number],
      content: [`1 0 0 1 0 ${width < 840 ? -180 : 0} cm`, ...panels.flat()],
    })),
  );
  return elements.filter(({ body }) => body?.kind === 'heading').map((element) => element.text);
}
const inside = ['One', 'Two', 'Three'].map(panel);

test('a leaflet of three panels is read from its cover, through its inside, to its back', async () => {
  const outside = [panel('Flap', 0), panel('Back', 1), cover(2)];
  expect(await headings(840, outside, inside)).toEqual(['Cover', 'One', 'Two', 'Three', 'Flap', 'Back']);
});

test('so is one of two', async () => {
  expect(await headings(560, [panel('Back', 0), cover(1)], inside.slice(0, 2))).toEqual([
    'Cover',
    'One',
    'Two',
    'Back',
  ]);
});

test('wide pages in columns that start with their title are read as they are', async () => {
  const first = [cover(0), panel('Middle', 1), panel('Right', 2)];
  expect(await headings(840, first, inside)).toEqual(['Cover', 'Middle', 'Right', 'One', 'Two', 'Three']);
});

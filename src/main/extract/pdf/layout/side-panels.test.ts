import { describe, expect, test } from 'vitest';
import { lines, PROSE, studioTexts } from '../../../../../test/support/studio-pdf';
import { text } from '../../../../../test/support/tiny-pdf';

const WIDE = [
  'follows the old road over the moor and past the ruined abbey, and then',
  'drops to the harbour in good time for a pot of tea and a slice of cake at',
  'the inn.',
];
const prose = (name: string, x: number, y: number) => lines([`${name} ${WIDE[0]}`, ...WIDE.slice(1)], x, y);
const heading = (name: string, x: number, y: number, size = 13) => text(name, x, y, { font: 'B', size });
const section = (name: string, x: number, y: number) => [heading(name, x, y), ...prose(`Of${name}`, x, y - 18)];
const panel = (x: number, y: number) => [
  heading('Included', x, y),
  ...lines(['• Meals on board', '• Guides all day', '• Maps to keep'], x, y - 17, { pitch: 15 }),
];
const PANEL = ['Included', 'Meals', 'Guides', 'Maps'];
const title = (name: string, x = 40) => heading(name, x, 740, 24);
const read = async (...pages: string[][]) => (await studioTexts(...pages)).map((one) => one.split(' ')[0]);

describe('a side panel', () => {
  test.each([
    ['right', 40, 430],
    ['left', 190, 40],
  ])('on the %s follows the main column, wherever the file draws it', async (_, mainX, panelX) => {
    const main = [title('Tour', mainX), ...[700, 630, 560].flatMap((y, at) => section(`Day${at}`, mainX, y))];
    for (const at of [0, 6, main.length]) {
      expect(await read(main.toSpliced(at, 0, ...panel(panelX, 655)))).toEqual([
        ...['Tour', 'Day0', 'OfDay0', 'Day1', 'OfDay1', 'Day2', 'OfDay2'],
        ...PANEL,
      ]);
    }
  });

  const first = [title('Tour'), ...section('Ann', 40, 700), ...section('Bob', 40, 630), ...panel(430, 655)];
  const FIRST = ['Tour', 'Ann', 'OfAnn', 'Bob', 'OfBob'];

  test('waits while the main column runs on to the next page', async () => {
    const order = await read(
      [...first, heading('Cat', 40, 560)],
      [...prose('OfCat', 40, 600), ...section('Dan', 40, 540)],
    );
    expect(order).toEqual([...FIRST, 'Cat', 'OfCat', 'Dan', 'OfDan', ...PANEL]);
  });

  test('comes before a page that opens a new section, and before the next title', async () => {
    expect(await read(first, section('Cat', 40, 600))).toEqual([...FIRST, ...PANEL, 'Cat', 'OfCat']);
    const order = await read(first, [...prose('More', 40, 600), heading('Cruise', 40, 500, 24)]);
    expect(order).toEqual([...FIRST, 'More', ...PANEL, 'Cruise']);
  });

  test('comes before the lesser heading that stands over such a one', async () => {
    const order = await read(first, [heading('Kicker', 40, 640, 11), ...section('Cat', 40, 600)]);
    expect(order).toEqual([...FIRST, ...PANEL, 'Kicker', 'Cat', 'OfCat']);
  });

  test('does not come before a lower heading, which would become one of its own', async () => {
    const order = await read(first, [heading('Cat', 40, 600, 11), ...prose('OfCat', 40, 582)]);
    expect(order).toEqual([...FIRST, 'Cat', 'OfCat', ...PANEL]);
  });

  test('in a long document waits only for the next section after a page has passed', async () => {
    const order = await read(first, prose('Cat', 40, 600), [...prose('More', 40, 600), ...section('Dan', 40, 540)]);
    expect(order).toEqual([...FIRST, 'Cat', 'More', ...PANEL, 'Dan', 'OfDan']);
  });
});

describe('no side panel', () => {
  test('headings in the margin stay before their paragraphs', async () => {
    const rows = ['Ann', 'Bob', 'Cat'].flatMap((name, at) => [
      heading(name, 40, 700 - at * 60),
      ...prose(`Of${name}`, 190, 700 - at * 60),
    ]);
    const names = (await studioTexts(rows)).join(' ').match(/\w*(?:Ann|Bob|Cat)/g);
    expect(names).toEqual(['Ann', 'OfAnn', 'Bob', 'OfBob', 'Cat', 'OfCat']);
  });

  test('a second column of short lines is read before the next page', async () => {
    const column = [700, 650, 600].flatMap((y) => lines(PROSE, 40, y));
    const order = await read([...column, ...panel(320, 690)], lines(['Next page, and the end.'], 40, 600));
    expect(order).toEqual(['The', 'The', 'The', ...PANEL, 'Next']);
  });
});

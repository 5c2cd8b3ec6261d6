import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { inputOf } from '../../../../../test/support/read-source';
import { lines, PROSE, PROSE_TEXT, studioElements } from '../../../../../test/support/studio-pdf';
import { filled, parsedPdf, picture, text, tinyPdf, type TinyPage } from '../../../../../test/support/tiny-pdf';
import { marked } from '../../../../../test/support/tiny-pdf-parts';
import { readPicture } from '../../read-picture';
import { holdsCentre } from '../geometry';
import { layoutOf } from '../layout/document-layout';

const path = (...points: number[]) =>
  points.map((value, at) => (at % 2 === 0 ? value : `${value} ${at === 1 ? 'm' : 'l'}`)).join(' ');
const line = (...points: number[]) => `${path(...points)} S`;
const triangle = (x: number, y: number, side: number) =>
  `q 1 0 0 rg ${path(x, y, x + side, y, x + side / 2, y + side)} f Q`;
const oval = (x: number, y: number, a: number, b = a) =>
  `q 0.8 g ${x - a} ${y} m ${x - a} ${y + b * 1.3} ${x + a} ${y + b * 1.3} ${x + a} ${y} c ${x + a} ${y - b * 1.3} ${x - a} ${y - b * 1.3} ${x - a} ${y} c f Q`;
const logo = (x: number, y: number) => [0, 25, 50].map((across) => triangle(x + across, y, 40));
const shown = async (page: string[] | TinyPage) =>
  (await studioElements(page)).map(({ text, body }) =>
    body?.kind === 'image' ? `[${body.picture.alt}]` : body?.kind === 'caption' ? `(${text})` : text,
  );
const [ABOVE, BELOW] = [lines(PROSE, 40, 700), lines(PROSE, 40, 420)];
const between = (...content: string[]) => shown([...ABOVE, ...content, ...BELOW]);
const AXES = [line(80, 500, 80, 620), line(80, 500, 260, 500)];
const SCALE = ['0', '50', '100'].map((value, at) => text(value, 76 - 4.5 * value.length, 498 + at * 50, { size: 8 }));
const PLOT = [...AXES, line(80, 510, 140, 580, 200, 540, 260, 610), ...SCALE];

describe('one picture', () => {
  test('a plot, with its labels as its description and its caption after it', async () => {
    expect(await between(...PLOT, text('Season', 150, 488), text('Figure 1. Guests', 80, 465))).toEqual([
      PROSE_TEXT,
      '[0, 50, 100, Season]',
      '(Figure 1. Guests)',
      PROSE_TEXT,
    ]);
  });

  test('a bar chart with no caption', async () => {
    const bars = [40, 110, 70].map((height, at) => filled('0 0 1', 95 + 50 * at, 500, 30, height));
    expect(await between(...AXES, ...bars, ...SCALE)).toEqual([PROSE_TEXT, '[0, 50, 100]', PROSE_TEXT]);
  });

  test('boxes that arrows join', async () => {
    const steps = ['Choose', 'Pay', 'Travel'].flatMap((step, at) => [
      `${40 + 100 * at} 540 70 40 re S`,
      text(step, 55 + 100 * at, 556),
    ]);
    const arrows = [110, 210].flatMap((x) => [
      line(x, 560, x + 24, 560),
      `${path(x + 22, 556, x + 30, 560, x + 22, 564)} f`,
    ]);
    expect(await between(...steps, ...arrows)).toEqual([PROSE_TEXT, '[Choose, Pay, Travel]', PROSE_TEXT]);
  });

  test('the parts of a figure, with their own captions and a photo among them', async () => {
    const parts = [...logo(50, 540), picture('Photo', 170, 540, 80, 40), text('(a) Hills', 70, 525, { size: 8 })];
    expect(await between(...parts, text('Figure 2: Views', 110, 500))).toEqual([
      PROSE_TEXT,
      '[(a) Hills]',
      '(Figure 2: Views)',
      PROSE_TEXT,
    ]);
  });

  test('a logo, which leaves the address beside it', async () => {
    const content = [...logo(40, 740), text('Moor Tours', 136, 765), text('01234', 136, 745), ...ABOVE];
    expect((await shown(content)).sort()).toEqual(['01234', 'Moor Tours', PROSE_TEXT, '[]']);
  });

  test('a tagged figure, with its author’s description', async () => {
    const content = [marked(0, ...ABOVE), marked(1, oval(120, 600, 40))];
    expect(
      await shown({
        content,
        tags: [
          ['P', 0],
          ['Figure', 'The sun', 1],
        ],
      }),
    ).toEqual([PROSE_TEXT, '[The sun]']);
  });
});

describe('no picture', () => {
  const grid = [0, 1, 2, 3].flatMap((at) => [
    line(40, 600 - 24 * at, 280, 600 - 24 * at),
    line(40 + 80 * at, 528, 40 + 80 * at, 600),
  ]);
  const cells = ['Tour', 'Days', 'Meals', 'Coast', 'four', 'all', 'Fells', 'five', 'some'];
  const table = [...grid, ...cells.map((cell, at) => text(cell, 44 + 80 * (at % 3), 584 - 24 * Math.floor(at / 3)))];

  test.each([
    ['a table with icons in its cells', [...table, ...[529, 553, 577].map((y) => triangle(258, y, 21))], 'Fells'],
    ['a table over the caption of the next figure', [...table, text('Figure 3. Map', 40, 505)], 'Fells'],
    [
      'waves behind a heading',
      [
        oval(200, 560, 150, 40),
        oval(210, 550, 150, 40),
        oval(190, 570, 150, 40),
        text('Lakes', 150, 550, { size: 24 }),
      ],
      'Lakes',
    ],
    [
      'a row of buttons',
      ['Walks', 'Food', 'Wine'].flatMap((word, at) => [oval(80 + 62 * at, 560, 30, 14), text(word, 66 + 62 * at, 557)]),
      'Food',
    ],
    [
      'a price in a roundel',
      [34, 32, 30].map((radius) => oval(200, 560, radius)).concat(lines(['Save', '20%'], 188, 562)),
      'Save',
    ],
    [
      'an icon',
      [triangle(40, 560, 20), triangle(45, 560, 20), triangle(50, 560, 20), text('Parking', 76, 565)],
      'Parking',
    ],
    ['an ornament that runs off the page', [oval(590, 560, 50), oval(600, 540, 50), oval(580, 520, 50)], 'route'],
  ])('%s', async (_, content, word) => {
    const all = await between(...content);
    expect(all.filter((one) => one.startsWith('['))).toEqual([]);
    expect(all.join(' ')).toContain(word);
  });

  test('shapes round a photo leave it as it is', async () => {
    const elements = await studioElements([...ABOVE, ...logo(50, 540), picture('Photo', 45, 530, 120, 60)]);
    expect(elements.flatMap(({ body }) => (body?.kind === 'image' ? body.picture.ref : []))).toEqual(['p1-i1']);
  });
});

test('an area that is drawn round a label reads it as text', async () => {
  const layout = layoutOf(await parsedPdf([[...ABOVE, ...PLOT, text('Peak', 155, 555)]], 'studio'));
  const box = { left: 150, right: 185, bottom: 545, top: 575 };
  const elements = layout.elementsIn([{ page: 1, holds: (rect) => holdsCentre(box, rect), keepsRunningText: true }]);
  expect(elements.map((element) => element.text)).toEqual(['Peak']);
});

test.each([0, 90])('a drawing is rendered when it is asked for, on a page turned by %i degrees', async (rotate) => {
  const page = { content: [...ABOVE, ...logo(50, 540)], rotate };
  const { picture } = (await studioElements(page)).map(({ body }) => body!).find((body) => body.kind === 'image')!;
  const file = await readPicture(inputOf('a.pdf', await tinyPdf(page)), picture.ref, { mode: 'studio' });
  const { width, height, data } = decode(file.bytes);
  const pixel = (x: number, y: number) => [...data.slice(4 * (y * width + x), 4 * (y * width + x) + 3)];
  expect([width, height]).toEqual([picture.width, picture.height]);
  expect([pixel(width >> 1, height >> 1), pixel(1, 1)]).toEqual([
    [255, 0, 0],
    [255, 255, 255],
  ]);
});

import { describe, expect, test } from 'vitest';
import {
  lines,
  PROSE,
  PROSE_TEXT,
  studioElements,
  studioHtml,
  studioTexts,
} from '../../../../../test/support/studio-pdf';
import { filled, text } from '../../../../../test/support/tiny-pdf';

const B = { font: 'B' };

describe('paragraphs', () => {
  test('F7 two in one style stay apart, whether a gap or an indent parts them', async () => {
    expect(await studioTexts([...lines(PROSE, 40, 700), ...lines(PROSE, 40, 500)])).toEqual([PROSE_TEXT, PROSE_TEXT]);
    const full = [PROSE[0]!, 'drops to the harbour in good time for a pot of tea.'];
    const indented = [
      text('Then the path follows the river over a moor and', 52, 676),
      ...lines(PROSE.slice(1), 40, 664),
    ];
    expect(await studioTexts([...lines(full, 40, 700), ...indented])).toHaveLength(2);
  });

  test.each([
    ['exam-', 'ple of it.', 'example of it.'],
    ['well-', 'known inn.', 'well-known inn.'],
    ['Anglo-', 'Saxon cross.', 'Anglo-Saxon cross.'],
    ['12-', 'mile walk.', '12-mile walk.'],
    ['two-', 'and three-day walks.', 'two- and three-day walks.'],
    ['tea-', 'room, the last tea-room.', 'tea-room, the last tea-room.'],
  ])('F7 “%s” and “%s” are joined as “%s”', async (end, start, joined) => {
    const lead = 'The route follows the old road to an';
    expect(await studioTexts(lines([`${lead} ${end}`, start], 40, 700))).toEqual([`${lead} ${joined}`]);
  });

  test('a justified line with wide gaps is not split', async () => {
    const content = [
      text(PROSE[0]!, 40, 700),
      `q 28 Tw ${text('past extraordinarily picturesque farms', 40, 688)} Q`,
      text(PROSE[2]!, 40, 676),
    ];
    expect(await studioTexts(content)).toEqual([`${PROSE[0]} past extraordinarily picturesque farms at the inn.`]);
  });

  test('a line that a superscript made taller does not start a paragraph', async () => {
    const taller = 'BT 40 673 Td /R 10 Tf (Staithes.) Tj /R 7 Tf 4 Ts ([1]) Tj ET';
    expect(await studioTexts([...lines(PROSE.slice(0, 2), 40, 700), taller])).toEqual([
      `${PROSE[0]} ${PROSE[1]} Staithes.[1]`,
    ]);
  });

  test('an address keeps its lines, and each labelled line is an element', async () => {
    const address = ['Moorland Walks', '12 Harbour Road', 'Whitby'];
    const facts = ['Duration: 7 days', 'Grade: moderate'];
    expect(await studioTexts([...lines(address, 40, 700), ...lines(facts, 40, 600)])).toEqual([
      address.join('\n'),
      ...facts,
    ]);
  });

  test('a drop capital starts its word', async () => {
    const content = [
      text('T', 40, 688, { size: 28 }),
      text(PROSE[0]!.slice(1), 59, 700),
      text(PROSE[1]!, 59, 688),
      text(PROSE[2]!, 40, 676),
    ];
    expect(await studioTexts(content)).toEqual([PROSE_TEXT]);
  });

  test('a listing keeps its lines and indents', async () => {
    const code = [
      text('if (wet) {', 40, 600, { font: 'M' }),
      text('stay();', 52, 588, { font: 'M' }),
      text('}', 40, 576, { font: 'M' }),
    ];
    expect((await studioElements([...lines(PROSE, 40, 700), ...code]))[1]).toMatchObject({
      text: 'if (wet) {\n  stay();\n}',
      body: { kind: 'code' },
    });
  });

  test('each entry of a table of contents is one line', async () => {
    const typed = [text('1.1', 40, 700), text('Route . . . . . . . . . . . .', 65, 700), text('4', 175, 700)];
    const drawn = [text('1.2', 40, 688), text('Inns', 65, 688), '88 688 m 170 688 l S', text('9', 175, 688)];
    expect(await studioTexts([...typed, ...drawn])).toEqual(['1.1 Route … 4', '1.2 Inns … 9']);
  });
});

describe('headings', () => {
  test('a bold name directly above its description is a heading', async () => {
    expect(await studioHtml([text('The Black Bull', 40, 712, B), ...lines(PROSE, 40, 700)])).toBe(
      `<h1>The Black Bull</h1><p>${PROSE_TEXT}</p>`,
    );
  });

  test('one style has one level on every page, and a wrapped heading is one', async () => {
    const first = [
      ...lines(['The Coast', 'Path'], 40, 600, { size: 24, pitch: 28 }),
      text('Route', 40, 530, { size: 14 }),
      ...lines(PROSE, 40, 500),
    ];
    const second = [text('Inns', 40, 600, B), text('Prices', 40, 530, { size: 14 }), ...lines(PROSE, 40, 500)];
    expect((await studioHtml(first, second)).match(/<h\d>[^<]*/g)).toEqual([
      '<h1>The Coast Path',
      '<h2>Route',
      '<h3>Inns',
      '<h2>Prices',
    ]);
  });

  test('a bold sentence and a large call to action are not headings', async () => {
    const content = [
      ...lines(PROSE, 40, 700),
      text('Bring good boots.', 40, 640, B),
      text('Book at www.example.com', 40, 600, { size: 13 }),
    ];
    expect(await studioHtml(content)).not.toContain('<h');
  });

  test('where small print outweighs the description, a line in the description’s size is not a heading', async () => {
    const repeated = (times: number) => Array<string[]>(times).fill(PROSE).flat();
    const content = [
      ...lines(repeated(3), 40, 700),
      text('Tea and cake', 40, 570),
      ...lines(repeated(8), 40, 500, { size: 7, pitch: 9 }),
    ];
    expect(await studioHtml(content)).toContain('<p>Tea and cake</p>');
  });

  test('nor are the lines of a bold address', async () => {
    const address = lines(['Moorland Walks', 'Harbour Road', 'Whitby'], 40, 600, { ...B, pitch: 16.8 });
    expect(await studioHtml([...lines(PROSE, 40, 700), ...address])).not.toContain('<h');
  });

  test('a numbered heading keeps its number', async () => {
    const section = (title: string, top: number) => [text(title, 40, top, { size: 14 }), ...lines(PROSE, 40, top - 20)];
    expect(await studioHtml([...section('1. Route', 700), ...section('2. Inns', 600)])).toContain('<h1>2. Inns</h1>');
  });
});

describe('lists', () => {
  test.each([
    ['typed', (x: number, y: number) => text('•', x, y)],
    ['a dash', (x: number, y: number) => text('-', x, y)],
    ['in a symbol font', (x: number, y: number) => text('n', x, y, { font: 'Z' })],
    ['drawn', (x: number, y: number) => filled('0 0 0', x, y + 1.5, 3, 3)],
  ])('are nested by indent when the bullet is %s', async (_, bullet) => {
    const item = (words: string, x: number, y: number) => [bullet(x, y), text(words, x + 14, y)];
    const content = [
      ...item(PROSE[0]!, 40, 700),
      text(PROSE[2]!, 54, 688),
      ...item('Tea', 60, 676),
      ...item('Maps', 40, 664),
    ];
    expect(await studioHtml(content)).toBe(
      `<ul><li>${PROSE[0]} ${PROSE[2]}<ul><li>Tea</li></ul></li><li>Maps</li></ul>`,
    );
  });

  test('keep their numbers, and a sentence that wraps before a number is not one', async () => {
    expect(await studioHtml(lines(['3. Pack', '4. Walk'], 40, 700))).toBe(
      '<ol start="3"><li>Pack</li><li>Walk</li></ol>',
    );
    expect(await studioTexts(lines([`${PROSE[0]} gate`, '12. Then rest.'], 40, 700))).toEqual([
      `${PROSE[0]} gate 12. Then rest.`,
    ]);
  });
});

test('a hanging paragraph is whole, though its first line ends a sentence', async () => {
  const first = [
    text('The route follows the old road over the high moor.', 40, 700),
    text('It drops to the harbour.', 52, 688),
  ];
  const second = [text(PROSE[0]!, 40, 670), text('drops to the inn.', 52, 658)];
  expect(await studioTexts([...first, ...second])).toHaveLength(2);
});

test('an ending that is carried over from a compound loses its hyphen', async () => {
  const content = lines(
    ['The guide is a keen walker and a well-known bird-watch-', 'er who will watch over us.'],
    40,
    700,
  );
  expect(await studioTexts(content)).toEqual([
    'The guide is a keen walker and a well-known bird-watcher who will watch over us.',
  ]);
});

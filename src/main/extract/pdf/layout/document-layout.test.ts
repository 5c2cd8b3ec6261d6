import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  lines,
  PROSE,
  PROSE_TEXT,
  studioElements,
  studioHtml,
  studioTexts,
} from '../../../../../test/support/studio-pdf';
import { filled, PICTURE, picture, text } from '../../../../../test/support/tiny-pdf';
import { textOfBlock } from '../../../content/to-text';

const named = (name: string) => [`${name} follows the old road over the moor and`, ...PROSE.slice(1)];
const firstWords = (texts: string[]) => texts.map((one) => one.split(' ')[0]);
const OPEN = PROSE.slice(0, 2);
const REST = ['at the inn by the quay, where the boats come in with', 'the evening tide.'];

describe('reading order', () => {
  const [a, b, c, d] = [
    lines(named('Ann'), 40, 700),
    lines(named('Bob'), 40, 640),
    lines(named('Cat'), 280, 700),
    lines(named('Dan'), 280, 640),
  ];
  const title = text('Title that runs across both columns', 40, 740, { size: 24 });

  test('columns are read down, after a title that is drawn last', async () => {
    expect(firstWords(await studioTexts([...a, ...b, ...c, ...d, title]))).toEqual([
      'Title',
      'Ann',
      'Bob',
      'Cat',
      'Dan',
    ]);
  });

  test('so are columns that are drawn a line at a time across the page', async () => {
    const across = [...a, ...b].flatMap((line, at) => [line, [...c, ...d][at]!]);
    expect(firstWords(await studioTexts([title, ...across]))).toEqual(['Title', 'Ann', 'Bob', 'Cat', 'Dan']);
  });

  test('cards that are drawn in rows are read in rows, and are not a table', async () => {
    const card = (name: string, x: number, y: number) => [text(name, x, y, { font: 'B' }), ...lines(PROSE, x, y - 12)];
    const html = await studioHtml([
      ...card('Ann', 40, 700),
      ...card('Cat', 280, 700),
      ...card('Bob', 40, 640),
      ...card('Dan', 280, 640),
    ]);
    expect(html).toBe(['Ann', 'Cat', 'Bob', 'Dan'].map((name) => `<h1>${name}</h1><p>${PROSE_TEXT}</p>`).join(''));
  });

  test('a paragraph runs on into the next column', async () => {
    expect(await studioTexts([...lines(OPEN, 40, 500), ...lines(REST, 300, 700)])).toEqual([
      [...OPEN, ...REST].join(' '),
    ]);
  });

  test('and over a footnote onto the next page, with a box for each line', async () => {
    const [paragraph, note] = await studioElements(
      [...lines(OPEN, 40, 300), text('A note.', 40, 250, { size: 7 })],
      lines(REST, 40, 600),
    );
    expect([paragraph!.text, note!.text]).toEqual([[...OPEN, ...REST].join(' '), 'A note.']);
    expect(paragraph).toMatchObject({ page: 1, boundingBox: { top: 307.5 } });
    expect(paragraph!.fragments!.map(({ page }) => page)).toEqual([1, 1, 2, 2]);
  });
});

describe('pictures', () => {
  test('a picture and its captions do not split the paragraph that wraps round them', async () => {
    const beside = lines(
      ['The route follows', 'the old road over', 'Cold Moor and on', 'to the harbour of', 'Staithes, and then'],
      40,
      700,
    );
    const captions = [text('Tower', 150, 690, { size: 8 }), text('At dusk', 140, 655, { size: 8 })];
    const content = [
      ...beside,
      text('along the cliffs to the inn by the old quay.', 40, 640),
      picture('Photo', 140, 665, 90, 45),
      ...captions,
    ];
    expect(await studioElements(content)).toMatchObject([
      { text: expect.stringMatching(/^The route .* Cold Moor .* Staithes, and then along .* quay\.$/) },
      { text: '', boundingBox: { left: 140, width: 90 }, body: { picture: { ref: 'p1-i1', width: 16, height: 8 } } },
      { text: 'Tower', body: { kind: 'caption' } },
      { text: 'At dusk', body: { kind: 'caption' } },
    ]);
  });

  test('body text on a background or under a picture is not a caption', async () => {
    for (const behind of [PICTURE, picture('Photo', 40, 712, 230, 60)]) {
      expect((await studioElements([behind, ...lines(PROSE, 40, 700)])).map(({ body }) => body!.kind)).toEqual([
        'image',
        'paragraph',
      ]);
    }
  });

  test('a paragraph that strays over a picture stays whole', async () => {
    expect(await studioTexts([picture('Photo', 30, 600, 300, 97), ...lines(PROSE, 40, 700)])).toEqual([PROSE_TEXT, '']);
  });

  test('a banner behind a heading is not content', async () => {
    const content = [
      picture('Photo', 35, 720, 300, 24),
      text('Route', 40, 727, { font: 'B' }),
      ...lines(PROSE, 40, 700),
    ];
    expect(await studioHtml(content)).toBe(`<h1>Route</h1><p>${PROSE_TEXT}</p>`);
  });
});

describe('running text', () => {
  const pagesWith = (extra: (number: number) => string[]) =>
    ['Ann', 'Bob', 'Cat'].map((name, at) => [...extra(at + 1), ...lines(named(name), 40, 500)]);

  test('heads, feet, page numbers and logos are left out', async () => {
    const pages = pagesWith((number) => [
      text('Moorland Walks', 40, 770),
      picture('Photo', 500, 760, 40, 20),
      text(`Spring list, page ${number + 10}`, 40, 30),
    ]);
    expect(firstWords(await studioTexts(...pages))).toEqual(['Ann', 'Bob', 'Cat']);
  });

  test('a heading that counts with the pages is kept, and so are footnotes', async () => {
    const note = (number: number) =>
      `BT 40 40 Td /R 5 Tf 3 Ts (${number}) Tj /R 8 Tf 0 Ts (Note ${'xyz'[number - 1]}) Tj ET`;
    const texts = await studioTexts(
      ...pagesWith((number) => [text(`Day ${number}`, 40, 760, { font: 'B' }), note(number)]),
    );
    expect(texts).toEqual(expect.arrayContaining(['Day 1', 'Day 3', '2Note y']));
  });

  test('the last line of a single page is kept, and pages that are all alike keep their text', async () => {
    expect(await studioTexts([...lines(PROSE, 40, 500), text('Call 01947', 40, 30, { size: 8 })])).toContain(
      'Call 01947',
    );
    expect(await studioTexts([text('Ticket', 40, 770)], [text('Ticket', 40, 770)])).toEqual(['Ticket', 'Ticket']);
  });
});

test('wherever words and rules lie, every word is read once and the runs spell the text', async () => {
  const place = { x: fc.integer({ min: 2, max: 40 }), y: fc.integer({ min: 30, max: 50 }) };
  const word = fc.record({ ...place, size: fc.constantFrom(7, 10, 10, 18), font: fc.constantFrom('R', 'R', 'B', 'M') });
  const rule = fc.record({ ...place, isLevel: fc.boolean() });
  await fc.assert(
    fc.asyncProperty(
      fc.array(word, { minLength: 1, maxLength: 60, size: 'max' }),
      fc.array(rule, { maxLength: 12 }),
      async (words, rules) => {
        const elements = await studioElements([
          ...words.map(({ x, y, ...style }, at) => text(`Word${at}x`, x * 12, y * 12, style)),
          ...rules.map(({ x, y, isLevel }) =>
            filled('0 0 0', isLevel ? 0 : x * 12, isLevel ? y * 12 - 3 : 300, isLevel ? 600 : 1, isLevel ? 1 : 350),
          ),
        ]);
        const letters = (all: string) => [...all.replace(/\s/g, '')].sort().join('');
        expect(letters(elements.map((one) => one.text).join(''))).toBe(
          letters(words.map((_, at) => `Word${at}x`).join('')),
        );
        for (const element of elements) expect(textOfBlock(element.body!)).toBe(element.text);
      },
    ),
    { seed: 7, numRuns: 150 },
  );
});

test('a page out of a longer document loses a small head with its number', async () => {
  const head = [text('Walks on the moor', 100, 760, { size: 8 }), text('9', 300, 760, { size: 8 })];
  expect(await studioTexts([...head, ...lines(PROSE, 40, 700)])).toEqual([PROSE_TEXT]);
});

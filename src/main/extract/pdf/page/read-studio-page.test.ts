import { describe, expect, test } from 'vitest';
import {
  lines,
  PROSE,
  PROSE_TEXT,
  studioElements,
  studioHtml,
  studioTexts,
} from '../../../../../test/support/studio-pdf';
import { filled, PICTURE, picture, text, tinyPdf } from '../../../../../test/support/tiny-pdf';
import { marked, type TinyTag } from '../../../../../test/support/tiny-pdf-parts';
import { textsIn } from '../../../../../test/support/read-source';

const seen = text('Seen', 40, 700);
const invisible = (words: string, y: number) => `q 3 Tr ${text(words, 40, y)} Q`;
const spelt = (unicode: string[], ...content: string[]) => studioTexts({ unicode, content });
const U = { font: 'U' };

describe('letters', () => {
  test.each([
    ['invisible', invisible('Hidden', 600)],
    ['white on white', text('Hidden', 40, 600, { rgb: '1 1 1' })],
    ['off the page', text('Hidden', 700, 600)],
    ['clipped away', `q 0 0 30 30 re W n ${text('Hidden', 40, 600)} Q`],
  ])('text that is %s is left out', async (_, hidden) => {
    expect(await studioTexts([seen, hidden])).toEqual(['Seen']);
  });

  test('text outside the crop box is left out, and white text on a panel is kept', async () => {
    const content = [filled('0 0 0', 30, 690, 90, 30), text('White', 40, 700, { rgb: '1 1 1' }), text('Slug', 40, 20)];
    expect(await studioTexts({ content, cropBox: [0, 50, 600, 800] })).toEqual(['White']);
  });

  test('the invisible text layer of a scan is read, though its sizes waver', async () => {
    const layer = [text(PROSE[0]!, 40, 700, { size: 10.8 }), text('Staithes harbour is at the end of it.', 40, 688)];
    expect(await studioTexts([PICTURE, '3 Tr', ...layer])).toEqual([
      `${PROSE[0]} Staithes harbour is at the end of it.`,
    ]);
  });

  test('a title with a shadow is read once, in the colour on top', async () => {
    const shadow = text('Coast Path', 41.5, 698.5, { size: 20, rgb: '0.5 0.5 0.5' });
    const between = lines(['a', 'b', 'c', 'd', 'e', 'f'], 400, 300, { pitch: 40 });
    const elements = await studioElements([shadow, ...between, text('Coast Path', 40, 700, { size: 20 })]);
    expect(elements.filter((one) => one.fontSize === 20)).toMatchObject([{ text: 'Coast Path', color: '#000000' }]);
  });

  test('spaced-out letters make words', async () => {
    expect(await studioTexts([`q 3 Tc ${text('WHAT TO BRING', 40, 700)} Q`])).toEqual(['WHAT TO BRING']);
  });

  test('ligatures are expanded and loose accents set on their letters', async () => {
    expect(await spelt(['o', 'ﬃ', 'c', 'e', '¨', 'u'], text('abcd ef', 40, 700, U))).toEqual(['office ü']);
  });

  test('right-to-left text is in spoken order, with its numbers and Latin words forwards', async () => {
    // As drawn from the left: "עולם 25 Tel שלום".
    const letters = ['ם', 'ל', 'ו', 'ע', 'ש', '2', '5', 'T', 'e', 'l'];
    expect(await spelt(letters, text('abcd hij fg acbe', 40, 700, U))).toEqual(['שלום Tel 25 עולם']);
  });

  test('Japanese gains no space from justification or at the end of a line', async () => {
    const row = 'abcd'.repeat(8);
    const content = [`q 2 Tc ${text(row, 40, 700, U)} Q`, text('ab', 40, 688, U)];
    expect(await spelt([...'京都の旅'], ...content)).toEqual([`${'京都の旅'.repeat(8)}京都`]);
  });

  test('a Korean word that is broken between lines is joined where the document spells it so', async () => {
    const content = lines([`${'ab cd '.repeat(6)}a`, `b ${'cd ab '.repeat(5)}cd`, 'ab'], 40, 700, U);
    expect(await spelt([...'보험약관'], ...content)).toEqual([`${'보험 약관 '.repeat(12)}보험`]);
  });

  test('F27 a line keeps each of its styles, and the element has that of most of its text', async () => {
    const content = [
      'BT 40 700 Td /B 10 Tf (Day one ) Tj /I 10 Tf 1 0 0 rg (along the whole coast) Tj /R 10 Tf ( in 1) Tj /R 6 Tf 4 Ts (st) Tj ET',
    ];
    expect(await studioHtml(content)).toBe(
      '<p><strong>Day one</strong> <em>along the whole coast</em> in 1<sup>st</sup></p>',
    );
    expect(await studioElements(content)).toMatchObject([{ isBold: false, isItalic: true, color: '#FF0000' }]);
  });

  test('a link covers just its words', async () => {
    const links = [{ url: 'https://example.com/a', rect: [59, 697, 85, 709] }];
    expect(await studioHtml({ content: [text('See notes now', 40, 700)], links })).toBe(
      '<p>See <a href="https://example.com/a">notes</a> now</p>',
    );
  });

  test.each([0, 90, 180, 270])('F30 a page turned by %i degrees is read upright', async (rotate) => {
    const content = [text('Coast', 40, 730, { size: 20 }), ...lines(PROSE, 40, 700)];
    expect(await studioHtml({ content, rotate })).toBe(`<h1>Coast</h1><p>${PROSE_TEXT}</p>`);
  });

  test('a sideways label follows the upright text', async () => {
    const content = [text('Draft copy', 30, 660, { angle: 90 }), ...lines(PROSE, 40, 700)];
    expect(await studioTexts(content)).toEqual([PROSE_TEXT, 'Draft copy']);
  });
});

describe('tags', () => {
  const content = [marked(0, text('Left one.', 40, 700)), marked(1, text('Right one.', 300, 700))];

  test('give the order and the roles, unless they are ignored', async () => {
    const page = {
      content,
      tags: [
        ['H2', 1],
        ['L', ['LI', ['LBody', 0]]],
      ] as TinyTag[],
    };
    expect(await studioHtml(page)).toBe('<h2>Right one.</h2><ul><li>Left one.</li></ul>');
    const ignoring = await textsIn('a.pdf', await tinyPdf(page), { mode: 'studio', ignoresTags: true });
    expect(ignoring).toEqual(['Left one.', 'Right one.']);
  });

  test('that make a paragraph of each line are not sound', async () => {
    const tags = PROSE.map((_, id): TinyTag => ['P', id]);
    expect(await studioTexts({ content: lines(PROSE, 40, 700).map((line, id) => marked(id, line)), tags })).toEqual([
      PROSE_TEXT,
    ]);
  });

  test('that climb the page do not give the order', async () => {
    const stacked = lines(['First.', 'Second.', 'Third.'], 40, 700, { pitch: 40 }).map((line, id) => marked(id, line));
    expect(
      await studioTexts({
        content: stacked,
        tags: [
          ['P', 2],
          ['P', 1],
          ['P', 0],
        ],
      }),
    ).toEqual(['First.', 'Second.', 'Third.']);
  });

  test.each([[[['TD']]], [[]]] as TinyTag[][][])(
    'give a table its cells, with %j for an empty one, and a picture its description',
    async (empty) => {
      const cells = [
        text('Day', 40, 700),
        text('Inn', 65, 700),
        text('Notes', 90, 700),
        text('Mon', 40, 680),
        text('Late', 90, 680),
      ];
      const tags: TinyTag[] = [
        ['Table', ['TR', ['TH', 0], ['TH', 1], ['TH', 2]], ['TR', ['TD', 3], ...empty, ['TD', 4]]],
        ['Figure', 'The harbour', 5],
      ];
      const page = { content: [...cells, picture('Photo', 40, 500, 160, 80)].map((one, id) => marked(id, one)), tags };
      expect(await studioElements(page)).toMatchObject([
        { text: 'Day\tInn\tNotes\nMon\t\tLate' },
        { body: { picture: { alt: 'The harbour' } } },
      ]);
    },
  );
});

import { expect, test } from 'vitest';
import { lines, PROSE, studioElements } from '../../../../../test/support/studio-pdf';
import { text } from '../../../../../test/support/tiny-pdf';

const title = text('Moorland Walks', 40, 740, { size: 24, font: 'B' });
const headingsOf = async (content: string[]) =>
  (await studioElements(content)).filter(({ body }) => body!.kind === 'heading').map((element) => element.text);
const sections = (style: Parameters<typeof text>[3], names = ['The Route', 'The Inn']) =>
  names.flatMap((name, at) => [text(name, 40, 640 - at * 80, style), ...lines(PROSE, 40, 624 - at * 80)]);

test.each([
  ['larger', { size: 12 }],
  ['much larger', { size: 15 }],
  ['coloured', { size: 11, rgb: '0.6 0.4 0' }],
])('a %s line under the title, in a look of its own, is a paragraph', async (_, style) => {
  const content = [title, text('Six days from £900', 40, 715, style), ...lines(PROSE, 40, 695)];
  expect(await headingsOf(content)).toEqual(['Moorland Walks']);
});

test('regular lines are headings where they recur, are clearly larger, or are the title', async () => {
  const opening = [title, ...lines(PROSE, 40, 710)];
  expect(await headingsOf([...opening, ...sections({ size: 12 })])).toEqual(['Moorland Walks', 'The Route', 'The Inn']);
  expect(await headingsOf([...opening, ...sections({ size: 15 }, ['The Route'])])).toContain('The Route');
  expect(await headingsOf(sections({ size: 12 }, ['The Route']))).toEqual(['The Route']);
});

test('an italic line is a subheading only if such lines keep opening paragraphs', async () => {
  expect(await headingsOf(sections({ font: 'I' }))).toEqual(['The Route', 'The Inn']);
  expect(await headingsOf(sections({ font: 'I' }, ['The Route']))).toEqual([]);
  const signed = [700, 620, 540].flatMap((y) => [...lines(PROSE, 40, y), text('The Guide', 40, y - 42, { font: 'I' })]);
  expect(await headingsOf(signed)).toEqual([]);
});

test('a title is not split at an italic line', async () => {
  const twoLines = [
    text('Walks on the', 40, 740, { size: 24 }),
    text('Northern Moors', 40, 712, { size: 24, font: 'I' }),
  ];
  expect(await headingsOf([...twoLines, ...lines(PROSE, 40, 680)])).toEqual(['Walks on the Northern Moors']);
});

test('centred authors and a date between the title and the first section are paragraphs', async () => {
  const unicode = [...'MorClubay'];
  const byline = [text('abbc defg', 123, 715, { size: 12, font: 'U' }), text('ahi', 141, 695, { size: 12, font: 'U' })];
  const elements = await studioElements({ unicode, content: [title, ...byline, ...sections({ size: 14, font: 'B' })] });
  expect(elements.slice(0, 4).map(({ body }) => body!.kind)).toEqual(['heading', 'paragraph', 'paragraph', 'heading']);
});

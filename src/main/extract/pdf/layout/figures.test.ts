import { expect, test } from 'vitest';
import { lines, PROSE, studioElements } from '../../../../../test/support/studio-pdf';
import { picture, text } from '../../../../../test/support/tiny-pdf';

const kinds = async (content: string[]) => (await studioElements(content)).map(({ body }) => body!.kind);

test('a caption that pictures share follows the last of them, and each keeps its own', async () => {
  const parts = ['(a) Spring', '(b) Autumn'].flatMap((name, at) => [
    picture('Photo', 40 + 130 * at, 560, 120, 60),
    text(name, 80 + 130 * at, 550, { size: 8 }),
  ]);
  const elements = await studioElements([...lines(PROSE, 40, 700), ...parts, text('Figure 1: The moor', 120, 530)]);
  expect(elements.slice(1).map((element) => element.text)).toEqual([
    '',
    '(a) Spring',
    '',
    '(b) Autumn',
    'Figure 1: The moor',
  ]);
});

test('a picture comes before a short heading under it that does not reach its middle', async () => {
  const section = [text('Inns', 40, 600, { size: 14, font: 'B' }), ...lines(PROSE, 40, 584)];
  expect(await kinds([picture('Photo', 120, 630, 100, 60), ...section])).toEqual(['image', 'heading', 'paragraph']);
});

import { expect, test } from 'vitest';
import { lines, PROSE, PROSE_TEXT, studioElements, studioTexts } from '../../../../../test/support/studio-pdf';
import { filled, picture, text } from '../../../../../test/support/tiny-pdf';
import { marked, type TinyTag } from '../../../../../test/support/tiny-pdf-parts';

const page = (content: string[], ...tags: TinyTag[]) => ({ content: content.map((one, id) => marked(id, one)), tags });
const prose = (y: number) => lines(PROSE, 40, y).join('\n');

test('the text of a web page’s divs, which is in no block, is not one paragraph', async () => {
  const cards = [prose(700), text('Free WiFi', 40, 600), text('Parking', 300, 560), text('Pool', 480, 620)];
  const texts = await studioTexts(page(cards, ['P', 0], ['NonStruct', 1], ['NonStruct', 2], ['NonStruct', 3]));
  expect(texts.sort()).toEqual(['Free WiFi', 'Parking', 'Pool', PROSE_TEXT]);
});

test('the shading of a row is not a cell of it', async () => {
  const cells = [text('Day', 40, 700), text('Inn', 90, 700), text('Mon', 40, 680), text('Ship', 90, 680)];
  const table: TinyTag = ['Table', ['TR', 4, ['TH', 0], ['TH', 1]], ['TR', ['TD', 2], ['TD', 3]]];
  expect(await studioTexts(page([...cells, filled('0.9 0.9 0.9', 30, 710, 100, 1)], table))).toEqual([
    'Day\tInn\nMon\tShip',
  ]);
});

test('“Figure” describes nothing', async () => {
  const elements = await studioElements(
    page([prose(700), picture('Photo', 40, 500, 160, 80)], ['P', 0], ['Figure', 'Figure', 1]),
  );
  expect(elements[1]?.body).toMatchObject({ picture: { alt: '' } });
});

test('a date under a letterhead’s side panel is read where the tags have it', async () => {
  const wide = (y: number) => lines([`${PROSE[0]} ${PROSE[1]}`, PROSE[2]!], 40, y).join('\n');
  const sender = lines(['Moor Tours', 'Quay Street', 'Whitby', 'England'], 500, 700).join('\n');
  const content = [sender, wide(700), text('8 May 2027', 500, 630), wide(630), wide(590)];
  const texts = await studioTexts(page(content, ...content.map((_, id): TinyTag => ['P', id])));
  expect(texts.filter((one) => !one.startsWith('Moor')).slice(0, 3)).toEqual([PROSE_TEXT, '8 May 2027', PROSE_TEXT]);
});

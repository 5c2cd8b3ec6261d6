import { describe, expect, test } from 'vitest';
import { failureOf, readSource, textsIn } from '../../../../test/support/read-source';
import { parsedPdf, PICTURE, protectedPdf, text, tinyPdf, type TinyPage } from '../../../../test/support/tiny-pdf';
import { elementsOfSource, toSampleExtraction } from '../sample-extraction';
import { choosePages } from './choose-pages';

const elementsOn = async (page: string[] | TinyPage) => elementsOfSource(await parsedPdf([page]));
const textsOn = async (page: string[] | TinyPage) => (await elementsOn(page)).map((element) => element.text);

describe('elements', () => {
  test('have their font, colour, size rounded half to even, and a box from the baseline up', async () => {
    const [title] = await elementsOn([text('HH', 40, 700, { size: 20.25, font: 'B', rgb: '0.2 0.4 0.8' })]);
    expect(title).toMatchObject({ id: 'p1-e1', fontName: 'Helvetica-Bold', fontSize: 20.2, color: '#3366CC' });
    const { left, top, width, height } = title!.boundingBox;
    expect([left, width, Math.round(top - height), Math.round(height)]).toEqual([40, 29.2, 700, 15]);
  });

  test('take their size from the matrix as well as the font', async () => {
    expect(await elementsOn(['2 0 0 2 0 0 cm', text('Large', 20, 300, { size: 9 })])).toMatchObject([{ fontSize: 18 }]);
  });

  test('run on in one style however far apart, but not into a bullet or an indent', async () => {
    const lines = [text('One', 40, 700), text('two', 49, 500), text('• three', 40, 480), text('four', 51, 460)];
    expect(await textsOn(lines)).toEqual(['One two', '• three', 'four']);
  });

  test('keep to their column', async () => {
    const rows = [700, 688].flatMap((y, row) => [text(`left text ${row}`, 40, y), text(`right text ${row}`, 100, y)]);
    expect(await textsOn(rows)).toEqual(['left text 0 left text 1', 'right text 0 right text 1']);
  });

  test('have words where a file has gaps but no spaces', async () => {
    expect(await textsOn(['BT /R 10 Tf 40 700 Td [(W) 80 (alk) -300 (on)] TJ ET'])).toEqual(['Walk on']);
  });

  test('are numbered through the chosen pages only', async () => {
    const parsed = await parsedPdf(['A', 'B', 'C'].map((letter) => [text(letter, 40, 700)]));
    const { elements, source } = toSampleExtraction(parsed, { name: 'a.pdf' }, [3, 2, 7]);
    expect(elements.map(({ id, text }) => id + text)).toEqual(['p2-e1B', 'p3-e2C']);
    expect(source).toMatchObject({ totalPages: 3, extractedPages: [2, 3] });
    expect(choosePages(parsed, [2, 7]).problems).toMatchObject([{ code: 'page-missing', place: { page: 7 } }]);
  });

  test('are measured from the crop box, and kept outside it', async () => {
    const content = [text('In', 150, 300), text('Out', 20, 100)];
    const elements = await elementsOn({ content, cropBox: [100, 200, 500, 700] });
    expect(elements.map(({ boundingBox: box }) => [box.left, Math.round(box.top - box.height)])).toEqual([
      [50, 100],
      [-80, -100],
    ]);
  });
});

describe('turned pages and text', () => {
  const content = [text('The Coast Path', 40, 700, { size: 20 }), text('Five days', 40, 660), text('on foot', 40, 648)];

  test.each([90, 180, 270])('F30 a page rotated by %i degrees is read upright', async (rotate) => {
    expect(await textsOn({ content, rotate })).toEqual(['The Coast Path', 'Five days on foot']);
  });

  test('F30 a landscape page drawn sideways gives the boxes of the page as displayed', async () => {
    const turned = await parsedPdf([{ content: ['0 1 -1 0 600 0 cm', text('Harbour inn', 700, 500)], rotate: 90 }]);
    expect(turned.pages[0]).toMatchObject({ width: 800, height: 600 });
    expect(elementsOfSource(turned)).toEqual(await elementsOn([text('Harbour inn', 700, 500)]));
  });

  test('text that is sideways on screen has a tall box where it is seen', async () => {
    const [title] = await elementsOn({ content, rotate: 90 });
    const { left, top, width, height } = title!.boundingBox;
    expect([left, top]).toEqual([700, 560]);
    expect(height).toBeGreaterThan(width * 5);
  });

  test.each([90, 45])('a label at %i degrees is read whole, after the upright text', async (angle) => {
    const texts = await textsOn([text('Draft copy', 300, 650, { angle }), ...content]);
    expect(texts).toEqual(['The Coast Path', 'Five days on foot', 'Draft copy']);
  });
});

describe('a PDF that cannot be read', () => {
  test('F6 a truncated or damaged file says so', async () => {
    const whole = await tinyPdf([text('A', 40, 700)]);
    for (const share of [0.1, 0.5, 0.95]) {
      const cut = whole.subarray(0, whole.length * share);
      expect(await failureOf(readSource('a.pdf', cut))).toMatchObject({ code: 'pdf-truncated' });
    }
    expect(await failureOf(readSource('a.pdf', '%PDF-1.7\nnonsense\n%%EOF'))).toMatchObject({
      message: 'Cannot read a.pdf: the PDF is damaged.',
    });
  });

  test('F6 a protected file asks for its password, refuses a wrong one and opens with the right one', async () => {
    const locked = await protectedPdf('Secret walk', 'sésame');
    expect(await failureOf(readSource('a.pdf', locked))).toMatchObject({ code: 'password-needed' });
    expect(await failureOf(readSource('a.pdf', locked, { password: 'x' }))).toMatchObject({ code: 'password-wrong' });
    expect(await textsIn('a.pdf', locked, { password: 'sésame' })).toEqual(['Secret walk']);
  });

  test('a scan is told from a blank file, and one scanned page is a warning', async () => {
    expect(await failureOf(parsedPdf([[PICTURE]]))).toMatchObject({ code: 'pdf-scanned' });
    expect(await failureOf(parsedPdf([[]]))).toMatchObject({ code: 'pdf-no-text' });
    const mixed = await parsedPdf([[text('A', 40, 700)], [PICTURE]]);
    expect(choosePages(mixed, 'all').problems).toMatchObject([{ code: 'page-without-text', place: { page: 2 } }]);
    expect(choosePages(mixed, [1]).problems).toEqual([]);
  });

  test('stray bytes around a file, and a password that it does not need, do no harm', async () => {
    const padded = Buffer.concat([
      Buffer.from('\r\nnote\r\n'),
      await tinyPdf([text('A', 40, 700)]),
      Buffer.alloc(3000),
    ]);
    expect(await textsIn('a.pdf', padded, { password: 'x' })).toEqual(['A']);
  });
});

import { describe, expect, test } from 'vitest';
import { lines, PROSE, PROSE_TEXT } from '../../../../test/support/studio-pdf';
import { filled, parsedPdf, text } from '../../../../test/support/tiny-pdf';
import { workflowOf } from '../../../../test/support/workflows';
import { areasOf, elementsOfArea } from '../../../shared/element';
import { AreaTemplateFile } from '../../../shared/files/area-template-file';
import { withDefaults } from '../../../shared/files/normalise';
import { runStrategies } from '../strategies/run-strategies';
import { SourceFile } from '../../../shared/files/source-file';
import { validateAreas } from '../../workspace/validate-areas';
import { detectAreas } from './detect-areas';
import { suggestAreas } from './suggest-areas';

const heading = (words: string, y: number, x = 40) => text(words, x, y, { size: 14 });
const foot = (number: number) => text(`Page ${number}`, 40, 30);
const bounds = (y: number, height: number, x = 30, width = 260) => ({ x, y, width, height });

function workflowWith(
  areas: object[],
  { mode = 'studio' as 'studio' | 'updoc', pages = 'all' as 'all' | number[], keepRunningText = false } = {},
) {
  const workflow = workflowOf({ mode });
  return {
    ...workflow,
    studio: workflow.studio && { ...workflow.studio, keepRunningText },
    source: { ...workflow.source, pages },
    areaTemplate: withDefaults(AreaTemplateFile, { areas: areas.map((area) => ({ name: 'Area', page: 1, ...area })) }),
  };
}

async function detect(pages: string[][], ...settings: Parameters<typeof workflowWith>) {
  const { value, problems } = detectAreas(await parsedPdf(pages, 'studio'), workflowWith(...settings));
  const areas = areasOf(value);
  const texts = areas.map((area) => elementsOfArea(area).map((element) => element.text));
  return { areas, texts, codes: problems.map(({ code }) => code) };
}

const TOUR = [
  [heading('Route', 600), text('Monday.', 40, 570), foot(1)],
  [text('Tuesday.', 40, 700), foot(2)],
  [text('Wednesday.', 40, 700), heading('Prices', 600), text('From £895.', 40, 570), foot(3)],
];

describe('with no drawn areas', () => {
  test('the chosen pages are one area, listed on the first of them', async () => {
    const { areas, texts } = await detect(TOUR, [], { pages: [2, 3] });
    expect(texts).toEqual([['Tuesday.', 'Wednesday.', 'Prices', 'From £895.']]);
    expect(areas).toMatchObject([{ name: 'Content', page: 2, fragments: [{ page: 2 }, { page: 3 }] }]);
  });

  test('running text can be kept', async () => {
    expect((await detect(TOUR, [], { pages: [2], keepRunningText: true })).texts).toEqual([['Tuesday.', 'Page 2']]);
  });
});

describe('drawn areas', () => {
  const between = { top: { text: 'Hotels' }, bottom: { text: 'prices' } };
  const brochure = (name: string, top: number, x = 40) => [
    text('Hotels are named below.', x, top + 40),
    heading(`${name} Hotels`, top, x),
    ...lines(PROSE, x, top - 20),
    heading('Prices', top - 80, x),
    text('From £895.', x, top - 100),
  ];

  test('F26 an area that hangs on headings follows them down the page, across it and to another page', async () => {
    const area = { bounds: bounds(540, 55), anchors: between };
    for (const pages of [
      [brochure('Whitby', 600)],
      [brochure('York', 300)],
      [brochure('Filey', 400, 320)],
      [[text('Cover', 40, 400)], brochure('Hull', 500)],
    ]) {
      expect(await detect(pages, [area])).toMatchObject({ texts: [[PROSE_TEXT]], codes: [] });
    }
  });

  test('an anchor may be inside its area, and a label may be the left edge', async () => {
    const whole = { bounds: bounds(540, 55), anchors: { ...between, top: { text: 'Hotels', include: true } } };
    expect((await detect([brochure('York', 300)], [whole])).texts).toEqual([['York Hotels', PROSE_TEXT]]);
    const value = {
      bounds: bounds(690, 14),
      anchors: { top: { text: 'Price', include: true }, left: { text: 'Price' } },
    };
    expect(
      (await detect([lines(['Grade: easy', 'Price: £895', 'Days: 7'], 40, 400, { pitch: 16 })], [value])).texts,
    ).toEqual([['£895']]);
  });

  test('a missing anchor or page is a warning, and the edge stays as drawn', async () => {
    const lost = { bounds: bounds(560, 25), anchors: { top: { text: 'Ferries' } } };
    expect(await detect(TOUR, [lost, { bounds: bounds(0, 800), page: 9 }])).toMatchObject({
      texts: [['Monday.']],
      codes: ['anchor-missing', 'area-page-missing'],
    });
  });

  test('one that continues is a single area down to its bottom anchor, without the running feet', async () => {
    const area = {
      bounds: bounds(500, 90),
      extent: 'continues',
      anchors: { top: { text: 'Route' }, bottom: { text: 'Prices' } },
    };
    const { areas, texts } = await detect(TOUR, [area]);
    expect(texts).toEqual([['Monday.', 'Tuesday.', 'Wednesday.']]);
    expect(areas[0]!.fragments!.map(({ page }) => page)).toEqual([1, 2, 3]);
  });

  test('one on every page gives an area for each, and may take the running feet', async () => {
    const { areas, texts } = await detect(TOUR, [{ bounds: bounds(20, 30), extent: 'everyPage' }]);
    expect(texts).toEqual([['Page 1'], ['Page 2'], ['Page 3']]);
    expect(new Set(areas.flatMap(elementsOfArea).map(({ id }) => id)).size).toBe(3);
  });

  test('validation says that UpDoc ignores all this, and names an unknown extent', () => {
    const codes = (...settings: Parameters<typeof workflowWith>) =>
      validateAreas(workflowWith(...settings)).map(({ code }) => code);
    const area = { bounds: bounds(0, 9), anchors: between };
    expect([codes([area]), codes([area], { mode: 'updoc' })]).toEqual([[], ['updoc-ignores']]);
    expect(codes([{ ...area, extent: 'all' }])).toEqual(['area-extent-unknown']);
  });
});

test.each(['studio', 'updoc'] as const)('a header, columns and a panel are suggested in %s mode', async (mode) => {
  const page = [
    text('A title that runs across both columns', 40, 740, { size: 24 }),
    ...lines(PROSE, 40, 700),
    ...lines(PROSE, 300, 700),
    filled('0.9 0.9 1', 30, 300, 260, 100),
    text('Call us for advice.', 40, 350),
  ];
  const suggested = suggestAreas(await parsedPdf([page], mode), 1);
  expect(suggested.map(({ name }) => name)).toEqual(['Header', 'Column 1', 'Column 2', 'Panel']);
  expect((await detect([page], suggested)).texts.flat().sort()).toEqual([
    'A title that runs across both columns',
    'Call us for advice.',
    PROSE_TEXT,
    PROSE_TEXT,
  ]);
});

test('a strategy reads a word that changes style midway as one word', async () => {
  const parsed = await parsedPdf(
    [['BT 40 700 Td /R 10 Tf (From \\243) Tj /B 10 Tf (895) Tj /R 10 Tf (, all in) Tj ET']],
    'studio',
  );
  const section = {
    key: 'price',
    strategy: 'afterLabel',
    columnFilter: false,
    strategyParams: { label: 'From', extractMode: 'sameLine' },
  };
  const { value } = await runStrategies(parsed, withDefaults(SourceFile, { sections: [section] }));
  expect(value).toMatchObject([{ blocks: [{ runs: [{ text: '£895, all in' }] }] }]);
});

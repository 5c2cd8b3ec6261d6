import { describe, expect, test } from 'vitest';
import { readSource } from '../../../../test/support/read-source';
import { filled, parsedPdf, text } from '../../../../test/support/tiny-pdf';
import { areasOf } from '../../../shared/element';
import { AreaTemplateFile, type DrawnArea } from '../../../shared/files/area-template-file';
import { withDefaults, type DeepPartial } from '../../../shared/files/normalise';
import { SourceFile } from '../../../shared/files/source-file';
import type { ParsedSource } from '../../extract/parsed-source';
import { detectAreas } from './detect-areas';

/** Each area as its name and then its sections, with a # before headings. */
function detect(parsed: ParsedSource, source: DeepPartial<SourceFile> = {}, drawn?: DeepPartial<DrawnArea>[]) {
  const areaTemplate = drawn ? withDefaults(AreaTemplateFile, { areas: drawn }) : null;
  const { value, problems } = detectAreas(parsed, { source: withDefaults(SourceFile, source), areaTemplate });
  const outline = areasOf(value).map(({ name, sections }) => [
    name,
    ...sections.map(({ heading, children }) =>
      [...(heading ? [`#${heading.text}`] : []), ...children.map((one) => one.text)].join('|'),
    ),
  ]);
  return { outline, areas: areasOf(value), codes: problems.map(({ code }) => code) };
}

const area = (name: string, x: number, width: number, more = {}) => ({
  name,
  page: 1,
  bounds: { x, y: 0, width, height: 800 },
  ...more,
});

describe('drawn areas', () => {
  const line = [text('one two', 40, 700), text('three', 80, 700)];

  test('share out words, the leftmost area first, and report those that get none', async () => {
    const drawn = [area('Wide', 10, 500), area('Left', 0, 78), area('Empty', 520, 50), area('Gone', 0, 9, { page: 3 })];
    const { outline, codes } = detect(await parsedPdf([line, line]), {}, drawn);
    expect(outline).toEqual([
      ['Left', 'one two'],
      ['Wide', 'three'],
    ]);
    expect(codes).toEqual(['area-empty', 'area-page-missing']);
  });

  test('give nothing on a page that is not chosen', async () => {
    expect(detect(await parsedPdf([line, line]), { pages: [2] }, [area('All', 0, 600)]).outline).toEqual([]);
  });

  test('are drawn on a rotated page as it is displayed', async () => {
    const parsed = await parsedPdf([{ content: line, rotate: 90 }]);
    expect(detect(parsed, {}, [area('Left', 0, 600), area('Right', 600, 200)]).outline).toEqual([
      ['Right', 'one two three'],
    ]);
  });

  test.each([
    [undefined, ['• a', '#Big|• b|Bold']],
    [{ conditions: [] }, ['• a|Big|• b|Bold']],
    [{ conditions: [{ type: 'fontNameContains', value: 'bold' }] }, ['• a|Big|• b', '#Bold']],
    [{ conditions: [{ type: 'positionFirst' }] }, ['• a|Big|• b|Bold']],
  ])('start sections by the pattern %j', async (sectionPattern, sections) => {
    const page = [
      text('• a', 40, 700),
      text('Big', 40, 680, { size: 12 }),
      text('• b', 40, 660),
      text('Bold', 40, 640, { font: 'B' }),
    ];
    expect(detect(await parsedPdf([page]), {}, [area('All', 0, 600, { sectionPattern })]).outline).toEqual([
      ['All', ...sections],
    ]);
  });
});

describe('a PDF with no drawn areas', () => {
  const words = [text('Right', 320, 700), text('Left', 40, 500), text('Outside', 200, 100)];
  const panels = [filled('1 1 1', 300, 650, 200, 100), filled('0.2 0.4 0.8', 20, 450, 200, 100)];
  const WHOLE_PAGE = [['Content', 'Right|Left|Outside']];

  test('has its filled shapes as areas, and a warning about the text outside them', async () => {
    const tooSmallOrLarge = [filled('0 0 0', 0, 0, 600, 800), filled('0 0 0', 190, 0, 79, 400), '150 50 200 200 re S'];
    const { outline, areas, codes } = detect(await parsedPdf([[...tooSmallOrLarge, ...panels, ...words]]));
    expect(outline).toEqual([
      ['Area 2', 'Left'],
      ['Area 1', 'Right'],
    ]);
    expect(areas.map(({ color }) => color)).toEqual(['#3366CC', '#FFFFFF']);
    expect(codes).toEqual(['text-outside-areas']);
  });

  test('finds a shape inside a form where it is seen', async () => {
    const content = ['q 2 0 0 2 300 650 cm /Form Do Q', ...words];
    const { areas } = detect(await parsedPdf([{ content, form: [filled('0.749 0.749 0.749', 0, 0, 100, 50)] }]));
    expect(areas).toMatchObject([{ color: '#BFBFBF', boundingBox: { left: 300, top: 750, width: 200, height: 100 } }]);
  });

  test('F6 a plain PDF has each whole page as an area', async () => {
    const { outline, areas } = detect(await parsedPdf([words, [], words]));
    expect(outline).toEqual([...WHOLE_PAGE, ...WHOLE_PAGE]);
    expect(areas[1]).toMatchObject({ page: 3, boundingBox: { left: 0, top: 800, width: 600, height: 800 } });
  });

  test.each(['Gradient', 'Tiles'])('F6 so has one with a shape filled with a pattern (%s)', async (pattern) => {
    const shape = `q /Pattern cs /${pattern} scn 300 650 200 100 re f Q`;
    expect(detect(await parsedPdf([[shape, ...words]])).outline).toEqual(WHOLE_PAGE);
  });

  test('takes no notice of filled shapes in studio mode', async () => {
    expect(detect(await parsedPdf([[...panels, ...words]], 'studio')).outline).toEqual(WHOLE_PAGE);
  });
});

describe('a web page', () => {
  const page = `<footer><p>f</p></footer><main><h2>T</h2><div id="tab"><p>a</p></div><div id="tab2"><p>b</p>
    <div class="price-box"><p>c</p></div></div></main><header><p>h</p></header>`;

  test('lists its areas by rank', async () => {
    expect(detect(await readSource('a.html', page)).outline).toEqual([
      ['Header', 'h'],
      ['Main Content', '#T|a|b|c'],
      ['Footer', 'f'],
    ]);
  });

  test('follows the longest override of each action, and reports one that finds nothing', async () => {
    const containerOverrides = [
      { containerPath: 'main', action: 'promoteToArea', label: 'Tour' },
      { containerPath: 'main/div#tab2/div.price-box', action: 'promoteToArea' },
      { containerPath: 'main/div#tab', action: 'makeSection' },
      { containerPath: 'MAIN', action: 'makeSection' },
    ];
    const { outline, codes } = detect(await readSource('a.html', page), { containerOverrides });
    expect(outline.slice(1, 3)).toEqual([
      ['Tour', '#T', 'a', 'b'],
      ['Price Box', 'c'],
    ]);
    expect(codes).toEqual(['container-missing']);
  });
});

test('Markdown is one area in which each heading starts a section', async () => {
  expect(detect(await readSource('a.md', 'Intro\n# A\n## B\ntext')).outline).toEqual([
    ['Content', 'Intro', '#A', '#B|text'],
  ]);
});

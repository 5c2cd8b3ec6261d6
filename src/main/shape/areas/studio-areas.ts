import type { DetectedArea, SourceElement } from '../../../shared/element';
import { followsText, type DrawnArea } from '../../../shared/files/area-template-file';
import { uniqueProblems, type Outcome, type Problem } from '../../../shared/problem';
import { Attachment } from '../../extract/attachment';
import type { ParsedPdf } from '../../extract/parsed-source';
import { holdsCentre, toBox, type Rect } from '../../extract/pdf/geometry';
import { layoutOf } from '../../extract/pdf/layout/document-layout';
import { pageRect, type PdfPage } from '../../extract/pdf/pdf-page';
import { CONTENT_AREA, type AreaLook } from './detected-area';
import { emptyArea, onMissingPage } from './drawn-areas';
import { pdfArea } from './pdf-sections';
import { placeArea, type Placement } from './place-area';

type Filled = Outcome<{ look: AreaLook; elements: SourceElement[] }[]>;

/** Enough for undo and redo while an area is being drawn. */
const MAX_KEPT_PER_SOURCE = 8;
const kept = new Attachment<PdfPage[], Map<string, Filled>>();

function lookOf(name: string, color: string, placements: Placement[]): AreaLook {
  const fragments = placements.map(({ page, rect }) => ({ page, box: toBox(rect) }));
  const [first] = fragments as [(typeof fragments)[number]];
  return { name, color, page: first.page, boundingBox: first.box, ...(fragments.length > 1 && { fragments }) };
}

function wholeDocument(parsed: ParsedPdf, pages: PdfPage[], keepsRunningText: boolean): Filled {
  const elements = layoutOf(parsed).elementsIn(pages.map(({ number }) => ({ page: number, keepsRunningText })));
  if (elements.length === 0) return { value: [], problems: [] };
  const placements = pages.map((page) => ({ page: page.number, rect: pageRect(page) }));
  return { value: [{ look: lookOf(CONTENT_AREA.name, CONTENT_AREA.color, placements), elements }], problems: [] };
}

function withinAreas(parsed: ParsedPdf, pages: PdfPage[], drawn: DrawnArea[], keepsRunningText: boolean): Filled {
  const layout = layoutOf(parsed);
  const problems: Problem[] = [];
  const placed = drawn
    .flatMap((area) => {
      const outcomes =
        area.extent === 'everyPage'
          ? pages.map((page) => placeArea(layout, area, page.number, [page]))
          : [placeArea(layout, area, area.page, pages)];
      problems.push(...outcomes.flatMap((outcome) => outcome.problems));
      if (area.extent !== 'everyPage' && outcomes[0]?.value.length === 0)
        problems.push(...onMissingPage(area, parsed.totalPages));
      return outcomes.flatMap(({ value }) => (value[0] ? [{ area, start: value[0], placements: value }] : []));
    })
    .sort((a, b) => a.start.page - b.start.page || a.start.rect.left - b.start.rect.left);

  const taken = new Map<number, Rect[]>();
  let count = 0;
  const value = placed.flatMap(({ area, placements }) => {
    const regions = placements.map(({ page, rect }) => {
      const earlier = taken.get(page) ?? [];
      taken.set(page, [...earlier, rect]);
      const holds = (inner: Rect): boolean =>
        holdsCentre(rect, inner) && !earlier.some((other) => holdsCentre(other, inner));
      // Whoever draws round a running head wants it, but an area that runs on only passes over it.
      return { page, holds, keepsRunningText: keepsRunningText || area.extent !== 'continues' };
    });
    const elements = layout.elementsIn(regions, count);
    count += elements.length;
    const { name, color, sectionPattern } = area;
    return elements.length > 0
      ? [{ area, look: { ...lookOf(name, color, placements), ...(sectionPattern && { sectionPattern }) }, elements }]
      : [];
  });
  const empty = placed.filter(({ area }) => !value.some((filled) => filled.area === area));
  const firstOfEach = empty.filter(
    ({ area }, at) => !followsText(area) || empty.findIndex((other) => other.area === area) === at,
  );
  return {
    value,
    problems: uniqueProblems([...problems, ...firstOfEach.map(({ area, start }) => emptyArea(area.name, start.page))]),
  };
}

/** The areas of a PDF in `studio` mode. Their elements are kept, since every edit of a rule asks again. */
export function studioAreas(
  parsed: ParsedPdf,
  pages: PdfPage[],
  drawn: DrawnArea[],
  keepsRunningText: boolean,
): Outcome<DetectedArea[]> {
  const results = kept.get(parsed.pages) ?? new Map<string, Filled>();
  kept.set(parsed.pages, results);
  const key = JSON.stringify([pages.map((page) => page.number), drawn, keepsRunningText]);
  const filled =
    results.get(key) ??
    (drawn.length > 0
      ? withinAreas(parsed, pages, drawn, keepsRunningText)
      : wholeDocument(parsed, pages, keepsRunningText));
  results.delete(key);
  results.set(key, filled);
  for (const old of [...results.keys()].slice(0, -MAX_KEPT_PER_SOURCE)) results.delete(old);
  return { value: filled.value.map(({ look, elements }) => pdfArea(look, elements)), problems: filled.problems };
}

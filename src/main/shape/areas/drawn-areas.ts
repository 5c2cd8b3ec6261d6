import type { DetectedArea } from '../../../shared/element';
import type { DrawnArea } from '../../../shared/files/area-template-file';
import { warning, type Outcome, type Problem } from '../../../shared/problem';
import { groupBy } from '../../extract/group-by';
import { pageCount } from '../../extract/pdf/choose-pages';
import { holdsCentre, toBox, type Rect } from '../../extract/pdf/geometry';
import { onPage, type PdfPage } from '../../extract/pdf/pdf-page';
import { elementMaker, type MakeElements } from '../../extract/pdf/updoc-elements';
import { pdfArea } from './pdf-sections';

export const rectOfArea = ({ bounds: { x, y, width, height } }: DrawnArea): Rect => ({
  left: x,
  bottom: y,
  right: x + width,
  top: y + height,
});

export const emptyArea = (area: string, page: number): Problem =>
  warning('area-empty', `The area “${area}” on page ${page} has no text in this document.`, { area, page });

function areasOfPage(page: PdfPage, drawn: DrawnArea[], makeElements: MakeElements): Outcome<DetectedArea[]> {
  const areas = drawn
    .filter((area) => area.page === page.number)
    .map((area) => ({ ...area, rect: rectOfArea(area) }))
    .sort((a, b) => a.rect.left - b.rect.left);
  const wordsByArea = groupBy(page.words, (word) =>
    areas.find(({ rect }) => holdsCentre(rect, onPage(word, word.angle))),
  );
  const outcome: Outcome<DetectedArea[]> = { value: [], problems: [] };
  for (const area of areas) {
    const { name, color, sectionPattern, rect } = area;
    const words = wordsByArea.get(area);
    if (words) {
      const look = {
        name,
        color,
        boundingBox: toBox(rect),
        page: page.number,
        ...(sectionPattern && { sectionPattern }),
      };
      outcome.value.push(pdfArea(look, makeElements(page.number, words)));
    } else {
      outcome.problems.push(emptyArea(name, page.number));
    }
  }
  return outcome;
}

export function onMissingPage({ name, page }: DrawnArea, totalPages: number): Problem[] {
  if (page >= 1 && page <= totalPages) return [];
  const message = `The area “${name}” is drawn on page ${page}, but the document has ${pageCount(totalPages)}.`;
  return [warning('area-page-missing', message, { area: name, page })];
}

/** Words are shared out before lines are formed, so an area can take one column of a page. */
export function drawnAreas(pages: PdfPage[], drawn: DrawnArea[], totalPages: number): Outcome<DetectedArea[]> {
  const makeElements = elementMaker();
  const outcomes = pages.map((page) => areasOfPage(page, drawn, makeElements));
  return {
    value: outcomes.flatMap(({ value }) => value),
    problems: [
      ...outcomes.flatMap(({ problems }) => problems),
      ...drawn.flatMap((area) => onMissingPage(area, totalPages)),
    ],
  };
}

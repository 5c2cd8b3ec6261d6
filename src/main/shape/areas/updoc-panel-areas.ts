import type { DetectedArea, SourceElement } from '../../../shared/element';
import { warning, type Outcome } from '../../../shared/problem';
import { groupBy } from '../../extract/group-by';
import { namePages } from '../../extract/pdf/choose-pages';
import { holdsCentre, toBox, toRect } from '../../extract/pdf/geometry';
import type { PdfPage } from '../../extract/pdf/pdf-page';
import { elementMaker } from '../../extract/pdf/updoc-elements';
import { pdfArea } from './pdf-sections';

/** With nothing drawn, UpDoc takes a page's filled shapes for its areas, and drops the text outside them. */
export function panelAreas(pages: PdfPage[]): Outcome<DetectedArea[]> {
  // UpDoc finds no areas at all where a shape is filled with a pattern.
  if (pages.some((page) => page.panels.some(({ color }) => color === null))) return { value: [], problems: [] };
  const makeElements = elementMaker();
  const outside: SourceElement[][] = [];
  const value = pages.flatMap((page) => {
    const panels = page.panels
      .map((panel, index) => ({ ...panel, name: `Area ${index + 1}` }))
      .sort((a, b) => a.left - b.left);
    const byPanel = groupBy(makeElements(page.number, page.words), ({ boundingBox }) =>
      panels.find((panel) => holdsCentre(panel, toRect(boundingBox))),
    );
    outside.push(byPanel.get(undefined) ?? []);
    return panels.flatMap((panel) => {
      const look = { name: panel.name, color: panel.color ?? '', boundingBox: toBox(panel), page: page.number };
      const elements = byPanel.get(panel);
      return elements ? [pdfArea(look, elements)] : [];
    });
  });
  const pagesWithLoss = outside.flat().map((element) => element.page);
  if (pagesWithLoss.length === 0) return { value, problems: [] };
  const message = `No areas are drawn, so text outside the filled shapes on ${namePages(pagesWithLoss)} is left out.`;
  return { value, problems: [warning('text-outside-areas', message, { page: pagesWithLoss[0] })] };
}

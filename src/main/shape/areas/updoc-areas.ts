import type { DetectedArea } from '../../../shared/element';
import type { DrawnArea } from '../../../shared/files/area-template-file';
import type { Outcome } from '../../../shared/problem';
import type { ParsedPdf } from '../../extract/parsed-source';
import { toBox } from '../../extract/pdf/geometry';
import { pageRect, type PdfPage } from '../../extract/pdf/pdf-page';
import { elementMaker } from '../../extract/pdf/updoc-elements';
import { CONTENT_AREA } from './detected-area';
import { drawnAreas } from './drawn-areas';
import { pdfArea } from './pdf-sections';
import { panelAreas } from './updoc-panel-areas';

function wholePageAreas(pages: PdfPage[]): DetectedArea[] {
  const makeElements = elementMaker();
  return pages
    .filter((page) => page.words.length > 0)
    .map((page) => {
      const look = { ...CONTENT_AREA, boundingBox: toBox(pageRect(page)), page: page.number };
      return pdfArea(look, makeElements(page.number, page.words));
    });
}

export function updocAreas(parsed: ParsedPdf, pages: PdfPage[], drawn: DrawnArea[]): Outcome<DetectedArea[]> {
  if (drawn.length > 0) return drawnAreas(pages, drawn, parsed.totalPages);
  // Where UpDoc finds any area, rules may rely on exactly those.
  const panels = panelAreas(pages);
  return panels.value.length > 0 ? panels : { value: wholePageAreas(pages), problems: [] };
}

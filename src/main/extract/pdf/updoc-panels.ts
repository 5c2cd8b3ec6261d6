import { fillColorReader } from './fill-color';
import type { Rect } from './geometry';
import { boundsOf, PATH_OBJECT, pathBoundsOf, type PageObject } from './page-objects';
import type { Panel } from './pdf-page';
import type { Pdfium } from './pdfium';

const MIN_WIDTH = 80;
const MIN_HEIGHT = 40;
const MIN_SHARE_OF_PAGE = 0.02;
const MAX_SHARE_OF_PAGE = 0.9;

const isLarge = ({ left, bottom, right, top }: Rect): boolean =>
  right - left >= MIN_WIDTH && top - bottom >= MIN_HEIGHT;

function isFilled({ raw, out, integer }: Pdfium, path: PageObject): boolean {
  return raw.FPDFPath_GetDrawMode(path.handle, out, out + 4) !== 0 && integer(0) !== 0;
}

/** The filled paths that UpDoc takes for areas when none are drawn. */
export function readPanels(pdfium: Pdfium, page: number, objects: PageObject[], pageArea: number): Panel[] {
  const colorOf = fillColorReader(pdfium, page, objects);
  return objects.flatMap((path) => {
    if (path.type !== PATH_OBJECT || !isFilled(pdfium, path) || !isLarge(boundsOf(pdfium, path))) return [];
    const rect = pathBoundsOf(pdfium, path);
    const share = ((rect.right - rect.left) * (rect.top - rect.bottom)) / pageArea;
    if (!isLarge(rect) || share < MIN_SHARE_OF_PAGE || share > MAX_SHARE_OF_PAGE) return [];
    return [{ ...rect, color: colorOf(path) }];
  });
}

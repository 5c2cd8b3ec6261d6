import { BLACK } from '../measures';
import type { PageObject } from './page-objects';
import type { Pdfium } from './pdfium';

/** PDFium reports a gradient as white and a tiled pattern as this grey. Only painting them tells them from the real thing. */
const STAND_INS = new Map([
  ['#FFFFFF', 0xff],
  ['#BFBFBF', 0xbf],
]);
const BITMAP_SIDE = 48;
const WINDING_FILL = 2;
const MIN_ALPHA = 32;
const TOLERANCE = 8;

function paintsOnlyGrey({ raw, wrapped }: Pdfium, page: number, grey: number): boolean {
  const bitmap = raw.FPDFBitmap_Create(BITMAP_SIDE, BITMAP_SIDE, 1);
  raw.FPDFBitmap_FillRect(bitmap, 0, 0, BITMAP_SIDE, BITMAP_SIDE, 0);
  raw.FPDF_RenderPageBitmap(bitmap, page, 0, 0, BITMAP_SIDE, BITMAP_SIDE, 0, 0);
  const start = raw.FPDFBitmap_GetBuffer(bitmap);
  const pixels = wrapped.pdfium.HEAPU8.slice(start, start + BITMAP_SIDE * BITMAP_SIDE * 4);
  raw.FPDFBitmap_Destroy(bitmap);
  // Each pixel is blue, green, red and alpha.
  return pixels.every(
    (value, at) => at % 4 === 3 || (pixels[at | 3] ?? 0) < MIN_ALPHA || Math.abs(value - grey) <= TOLERANCE,
  );
}

/** Gives a path's fill colour, or null for a pattern. It may hide the page's objects, so read all else first. */
export function fillColorReader(
  pdfium: Pdfium,
  page: number,
  objects: PageObject[],
): (path: PageObject) => string | null {
  const { raw } = pdfium;
  let isPageHidden = false;
  return ({ handle }) => {
    const color = pdfium.color(raw.FPDFPageObj_GetFillColor, handle) ?? BLACK;
    const grey = STAND_INS.get(color);
    if (grey === undefined) return color;
    if (!isPageHidden) for (const object of objects) raw.FPDFPageObj_SetIsActive(object.handle, 0);
    isPageHidden = true;
    raw.FPDFPath_SetDrawMode(handle, WINDING_FILL, 0);
    raw.FPDFPageObj_SetIsActive(handle, 1);
    const isSolid = paintsOnlyGrey(pdfium, page, grey);
    raw.FPDFPageObj_SetIsActive(handle, 0);
    return isSolid ? color : null;
  };
}

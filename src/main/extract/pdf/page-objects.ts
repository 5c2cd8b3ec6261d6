import { combine, emptyRect, extendTo, transformRect, type Matrix, type Rect } from './geometry';
import type { Pdfium } from './pdfium';

export const TEXT_OBJECT = 1;
export const PATH_OBJECT = 2;
export const IMAGE_OBJECT = 3;
const FORM_OBJECT = 5;

export interface PageObject {
  handle: number;
  type: number;
  /** From the coordinates of the page or form that holds it to those of the displayed page. */
  toDisplay: Matrix;
  /** The form that holds it. */
  form?: PageObject;
}

/** All that a page draws, in order, with the content of its forms. `skipsText` leaves out the text outside forms. */
export function readPageObjects(pdfium: Pdfium, page: number, pageToDisplay: Matrix, skipsText = false): PageObject[] {
  const { raw, out } = pdfium;
  const objects: PageObject[] = [];

  function visit(handle: number, toDisplay: Matrix, form?: PageObject): void {
    const type = raw.FPDFPageObj_GetType(handle);
    if (skipsText && type === TEXT_OBJECT && !form) return;
    const object = { handle, type, toDisplay, form };
    if (type !== FORM_OBJECT) return void objects.push(object);
    raw.FPDFPageObj_GetMatrix(handle, out);
    const inner = combine(pdfium.matrix(), toDisplay);
    const count = raw.FPDFFormObj_CountObjects(handle);
    for (let index = 0; index < count; index++) visit(raw.FPDFFormObj_GetObject(handle, index), inner, object);
  }

  const count = raw.FPDFPage_CountObjects(page);
  for (let index = 0; index < count; index++) visit(raw.FPDFPage_GetObject(page, index), pageToDisplay);
  return objects;
}

/** Includes the width of a path's outline. */
export function boundsOf(pdfium: Pdfium, { handle, toDisplay }: PageObject): Rect {
  const { raw, out } = pdfium;
  raw.FPDFPageObj_GetBounds(handle, out, out + 4, out + 8, out + 12);
  const { floats } = pdfium.views();
  return transformRect({ left: floats[0], bottom: floats[1], right: floats[2], top: floats[3] }, toDisplay);
}

/** The box around a path's points, whatever its outline. */
export function pathBoundsOf(pdfium: Pdfium, { handle, toDisplay }: PageObject): Rect {
  const { raw, out, float } = pdfium;
  raw.FPDFPageObj_GetMatrix(handle, out);
  const matrix = combine(pdfium.matrix(), toDisplay);
  const box = emptyRect();
  for (let index = raw.FPDFPath_CountSegments(handle) - 1; index >= 0; index--) {
    raw.FPDFPathSegment_GetPoint(raw.FPDFPath_GetPathSegment(handle, index), out, out + 4);
    extendTo(box, float(0), float(1), matrix);
  }
  return box;
}

export function pixelSizeOf({ raw, out, integer }: Pdfium, { handle }: PageObject): { width: number; height: number } {
  const isKnown = raw.FPDFImageObj_GetImagePixelSize(handle, out, out + 4);
  return isKnown ? { width: integer(0), height: integer(1) } : { width: 0, height: 0 };
}

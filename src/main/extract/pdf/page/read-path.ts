import { combine, extend, type Rect } from '../geometry';
import type { PageObject } from '../page-objects';
import type { Pdfium } from '../pdfium';

export interface Outline {
  /** One path may draw a whole grid: as strokes, or as many thin filled shapes. */
  lines: Rect[];
  /** The share of its length that is curved or slanted. */
  bentShare: number;
  /** How often it turns back, across or down: 4 times at most for an oval or any other convex shape. */
  turns: number;
}

/** In points. */
const MAX_SLANT = 0.5;
const MOVE_TO = 2;
const LINE_TO = 0;

export function readOutline(pdfium: Pdfium, path: PageObject, count: number, isStroked: boolean): Outline {
  const { raw, out } = pdfium;
  raw.FPDFPageObj_GetMatrix(path.handle, out);
  const m = combine(pdfium.matrix(), path.toDisplay);
  const lines: Rect[] = [];
  let shape: Rect | undefined;
  let penX = 0;
  let penY = 0;
  let headingX = 0;
  let headingY = 0;
  let bent = 0;
  let length = 0;
  let turns = 0;
  for (let index = 0; index < count; index++) {
    const segment = raw.FPDFPath_GetPathSegment(path.handle, index);
    const type = raw.FPDFPathSegment_GetType(segment);
    raw.FPDFPathSegment_GetPoint(segment, out, out + 4);
    const { floats: point } = pdfium.views();
    const x = m[0] * point[0] + m[2] * point[1] + m[4];
    const y = m[1] * point[0] + m[3] * point[1] + m[5];
    if (type === MOVE_TO) {
      shape = undefined;
    } else {
      const stepX = Math.sign(Math.round(10 * (x - penX)));
      const stepY = Math.sign(Math.round(10 * (y - penY)));
      turns += Number(stepX * headingX < 0) + Number(stepY * headingY < 0);
      headingX = stepX || headingX;
      headingY = stepY || headingY;
      const across = Math.abs(x - penX);
      const down = Math.abs(y - penY);
      const isBent = type !== LINE_TO || Math.min(across, down) > Math.min(MAX_SLANT, (across + down) / 10);
      length += across + down;
      if (isBent) bent += across + down;
      if (shape) extend(shape, { left: x, bottom: y, right: x, top: y });
      else if (!isStroked || !isBent) {
        const edge = {
          left: Math.min(penX, x),
          bottom: Math.min(penY, y),
          right: Math.max(penX, x),
          top: Math.max(penY, y),
        };
        lines.push(edge);
        if (!isStroked) shape = edge;
      }
    }
    penX = x;
    penY = y;
  }
  return { lines, bentShare: bent / (length || 1), turns };
}

import { combine, heightOf, unionOf, widthOf, type Rect } from '../geometry';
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
  const { raw, out, float } = pdfium;
  raw.FPDFPageObj_GetMatrix(path.handle, out);
  const m = combine(pdfium.matrix(), path.toDisplay);
  const shapes: Rect[][] = [];
  const straight: Rect[] = [];
  const pen = { x: 0, y: 0, headingX: 0, headingY: 0 };
  let bent = 0;
  let length = 0;
  let turns = 0;
  for (let index = 0; index < count; index++) {
    const segment = raw.FPDFPath_GetPathSegment(path.handle, index);
    raw.FPDFPathSegment_GetPoint(segment, out, out + 4);
    const x = m[0] * float(0) + m[2] * float(1) + m[4];
    const y = m[1] * float(0) + m[3] * float(1) + m[5];
    const type = raw.FPDFPathSegment_GetType(segment);
    const edge = {
      left: Math.min(pen.x, x),
      bottom: Math.min(pen.y, y),
      right: Math.max(pen.x, x),
      top: Math.max(pen.y, y),
    };
    const stepX = type === MOVE_TO ? 0 : Math.sign(Math.round(10 * (x - pen.x)));
    const stepY = type === MOVE_TO ? 0 : Math.sign(Math.round(10 * (y - pen.y)));
    turns += Number(stepX * pen.headingX < 0) + Number(stepY * pen.headingY < 0);
    pen.headingX = stepX || pen.headingX;
    pen.headingY = stepY || pen.headingY;
    pen.x = x;
    pen.y = y;
    if (type === MOVE_TO) {
      shapes.push([]);
      continue;
    }
    const across = widthOf(edge);
    const down = heightOf(edge);
    length += across + down;
    if (!isStroked) shapes.at(-1)?.push(edge);
    if (type !== LINE_TO || Math.min(across, down) > Math.min(MAX_SLANT, (across + down) / 10)) bent += across + down;
    else if (isStroked) straight.push(edge);
  }
  return { lines: isStroked ? straight : shapes.map(unionOf), bentShare: bent / (length || 1), turns };
}

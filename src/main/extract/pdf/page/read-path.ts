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
  const [a, b, c, d, e, f] = combine(pdfium.matrix(), path.toDisplay);
  const shapes: Rect[][] = [];
  const straight: Rect[] = [];
  let [fromX, fromY, bent, length] = [0, 0, 0, 0];
  let [headingX, headingY, turns] = [0, 0, 0];
  for (let index = 0; index < count; index++) {
    const segment = raw.FPDFPath_GetPathSegment(path.handle, index);
    raw.FPDFPathSegment_GetPoint(segment, out, out + 4);
    const x = a * float(0) + c * float(1) + e;
    const y = b * float(0) + d * float(1) + f;
    const type = raw.FPDFPathSegment_GetType(segment);
    const edge = {
      left: Math.min(fromX, x),
      right: Math.max(fromX, x),
      bottom: Math.min(fromY, y),
      top: Math.max(fromY, y),
    };
    const stepX = type === MOVE_TO ? 0 : Math.sign(Math.round(10 * (x - fromX)));
    const stepY = type === MOVE_TO ? 0 : Math.sign(Math.round(10 * (y - fromY)));
    turns += Number(stepX * headingX < 0) + Number(stepY * headingY < 0);
    headingX = stepX || headingX;
    headingY = stepY || headingY;
    fromX = x;
    fromY = y;
    if (type === MOVE_TO) {
      shapes.push([]);
      continue;
    }
    const [across, down] = [widthOf(edge), heightOf(edge)];
    length += across + down;
    if (!isStroked) shapes.at(-1)?.push(edge);
    if (type !== LINE_TO || Math.min(across, down) > Math.min(MAX_SLANT, (across + down) / 10)) bent += across + down;
    else if (isStroked) straight.push(edge);
  }
  return { lines: isStroked ? straight : shapes.map(unionOf), bentShare: bent / (length || 1), turns };
}

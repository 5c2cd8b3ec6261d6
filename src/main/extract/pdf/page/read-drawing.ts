import { applyMatrix, combine, heightOf, intersectionOf, unionOf, widthOf, type Point, type Rect } from '../geometry';
import { boundsOf, IMAGE_OBJECT, PATH_OBJECT, pixelSizeOf, type PageObject } from '../page-objects';
import type { Pdfium } from '../pdfium';
import { pictureRef } from '../pictures/picture-ref';
import { clipOf, contentIdOf } from './object-marks';
import { NO_TAG, type Drawing, type Tag } from './studio-page';
import type { PageContext } from './text-style';

// In points.
const MAX_RULE_WIDTH = 3.5;
const MIN_RULE_LENGTH = 6;
const MIN_DOT = 1.5;
const MAX_DOT = 14;
export const MIN_BOX_WIDTH = 30;
const MAX_SLANT = 0.5;
/** A page with more paths than this holds a map or a plot, and its small shapes are not bullets or rules. */
const MAX_PATHS = 8000;
const MAX_SEGMENTS = 600;
const MOVE_TO = 2;
const LINE_TO = 0;

const isDot = (rect: Rect): boolean => {
  const [short, long] = [Math.min(widthOf(rect), heightOf(rect)), Math.max(widthOf(rect), heightOf(rect))];
  return short >= MIN_DOT && long <= MAX_DOT && long <= 2 * short;
};

const isRule = (rect: Rect): boolean =>
  Math.min(widthOf(rect), heightOf(rect)) <= MAX_RULE_WIDTH &&
  Math.max(widthOf(rect), heightOf(rect)) >= MIN_RULE_LENGTH;

const spanning = ([x1, y1]: Point, [x2, y2]: Point): Rect => ({
  left: Math.min(x1, x2),
  right: Math.max(x1, x2),
  bottom: Math.min(y1, y2),
  top: Math.max(y1, y2),
});

/** One path may draw a whole grid: as strokes, or as many thin filled shapes. */
function rulesOfPath(pdfium: Pdfium, { handle, toDisplay }: PageObject, count: number, isStroked: boolean): Rect[] {
  const { raw, out, float } = pdfium;
  raw.FPDFPageObj_GetMatrix(handle, out);
  const matrix = combine(pdfium.matrix(), toDisplay);
  const shapes: Rect[][] = [];
  const straight: Rect[] = [];
  let from: Point = [0, 0];
  for (let index = 0; index < count; index++) {
    const segment = raw.FPDFPath_GetPathSegment(handle, index);
    raw.FPDFPathSegment_GetPoint(segment, out, out + 4);
    const to = applyMatrix(matrix, float(0), float(1));
    const type = raw.FPDFPathSegment_GetType(segment);
    const edge = spanning(from, to);
    if (type === MOVE_TO) shapes.push([]);
    else shapes.at(-1)?.push(edge);
    if (type === LINE_TO && Math.min(widthOf(edge), heightOf(edge)) <= MAX_SLANT) straight.push(edge);
    from = to;
  }
  return (isStroked ? straight : shapes.map(unionOf)).filter(isRule);
}

function addPath(pdfium: Pdfium, path: PageObject, drawing: Drawing, isCrowded: boolean): void {
  const { raw, out, integer } = pdfium;
  const rect = boundsOf(pdfium, path);
  const isBox = widthOf(rect) >= MIN_BOX_WIDTH && heightOf(rect) > MAX_DOT;
  if (isCrowded && !isBox) return;
  if (isDot(rect)) return void drawing.dots.push(rect);
  if (isRule(rect)) return void drawing.rules.push(rect);
  const count = raw.FPDFPath_CountSegments(path.handle);
  if (count > MAX_SEGMENTS) return;
  raw.FPDFPath_GetDrawMode(path.handle, out, out + 4);
  const [isFilled, isStroked] = [integer(0) !== 0, integer(1) !== 0];
  if (isBox && (isFilled || (isStroked && count > 3))) drawing.boxes.push(rect);
  if (isStroked || count > 5) drawing.rules.push(...rulesOfPath(pdfium, path, count, isStroked));
}

/** The lines, shapes and pictures of a page, as far as they are seen. */
export function readDrawing(
  pdfium: Pdfium,
  { objects, bounds, tagOf }: PageContext,
  tags: Tag[],
  pageNumber: number,
): Drawing {
  const drawing: Drawing = { rules: [], boxes: [], dots: [], pictures: [] };
  const paths = objects.filter(({ type }) => type === PATH_OBJECT);
  for (const path of paths) addPath(pdfium, path, drawing, paths.length > MAX_PATHS);
  objects
    .filter(({ type }) => type === IMAGE_OBJECT)
    .forEach((image, index) => {
      const rect = intersectionOf(intersectionOf(boundsOf(pdfium, image), bounds), clipOf(pdfium, image) ?? bounds);
      if (isDot(rect)) drawing.dots.push(rect);
      if (Math.min(widthOf(rect), heightOf(rect)) <= MAX_DOT) return;
      const alt = tags[tagOf.get(contentIdOf(pdfium, image)) ?? NO_TAG]?.alt ?? '';
      drawing.pictures.push({
        ...rect,
        ref: pictureRef(pageNumber, index + 1),
        pixels: pixelSizeOf(pdfium, image),
        alt,
      });
    });
  return drawing;
}

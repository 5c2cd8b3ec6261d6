import { encloses, extend, gapBetween, heightOf, intersectionOf, widthOf, type Rect } from '../geometry';
import { boundsOf, IMAGE_OBJECT, PATH_OBJECT, pixelSizeOf, type PageObject } from '../page-objects';
import type { Pdfium } from '../pdfium';
import { pictureRef } from '../pictures/picture-ref';
import { clipOf, clipReader, contentIdOf } from './object-marks';
import { readOutline } from './read-path';
import { NO_TAG, type Drawing, type Tag } from './studio-page';
import type { PageContext } from './text-style';

/** A path, or a patch of artwork that is made of many small ones. */
export interface Shape extends Rect {
  /** Curved or slanted: no rule, and no box, even one with round corners. */
  isArt: boolean;
  isFilled: boolean;
  paths: number;
  turns: number;
  /** Its place among the page's tags, if it is tagged as a figure. */
  figure: number;
}

// In points.
const MAX_RULE_WIDTH = 3.5;
const MIN_RULE_LENGTH = 6;
const MIN_DOT = 1.5;
const MAX_DOT = 14;
export const MIN_BOX_WIDTH = 30;
const PATCH_GAP = 6;
/** A page with more paths than this holds a map or a plot, and its small shapes are not bullets or rules. */
const MAX_PATHS = 8000;
const MAX_SEGMENTS = 600;
/** An oval, a ring or a ribbon turns back no more often. */
export const MAX_SIMPLE_TURNS = 10;
const MAX_BENT_SHARE_OF_BOX = 0.3;
/** After this many pieces of artwork in a row, the small paths that follow beside them are not examined. */
const MIN_PATCH = 12;

function isDot(rect: Rect): boolean {
  const short = Math.min(widthOf(rect), heightOf(rect));
  const long = Math.max(widthOf(rect), heightOf(rect));
  return short >= MIN_DOT && long <= MAX_DOT && long <= 2 * short;
}

export const isRule = (rect: Rect): boolean =>
  Math.min(widthOf(rect), heightOf(rect)) <= MAX_RULE_WIDTH &&
  Math.max(widthOf(rect), heightOf(rect)) >= MIN_RULE_LENGTH;

const isBox = (rect: Rect): boolean => widthOf(rect) >= MIN_BOX_WIDTH && heightOf(rect) > MAX_DOT;

function shapeOf(pdfium: Pdfium, path: PageObject, rect: Rect, drawing: Drawing, isCrowded: boolean): Shape {
  const { raw, out, integer } = pdfium;
  const { left, bottom, right, top } = rect;
  const shape = { left, bottom, right, top, isArt: false, isFilled: false, paths: 1, turns: 0, figure: NO_TAG };
  if (isRule(rect)) {
    if (!isCrowded) drawing.rules.push(rect);
    return shape;
  }
  const count = raw.FPDFPath_CountSegments(path.handle);
  raw.FPDFPath_GetDrawMode(path.handle, out, out + 4);
  const isStroked = integer(1) !== 0;
  shape.isFilled = integer(0) !== 0;
  shape.isArt = count > MAX_SEGMENTS || (isDot(rect) && count > 5);
  // Where the outline is not read, a curve of three points is taken to turn once.
  if (shape.isArt) return Object.assign(shape, { turns: count / 3 });
  const { lines, bentShare, turns } = readOutline(pdfium, path, count, isStroked);
  shape.turns = turns;
  shape.isArt = bentShare > (turns > MAX_SIMPLE_TURNS ? MAX_BENT_SHARE_OF_BOX / 3 : MAX_BENT_SHARE_OF_BOX);
  if (isBox(rect) && (shape.isFilled || (isStroked && count > 3))) drawing.boxes.push(rect);
  if (!isDot(rect) && (isStroked || count > 5) && (!isCrowded || isBox(rect)))
    drawing.rules.push(...lines.filter(isRule));
  return shape;
}

function readPaths(
  pdfium: Pdfium,
  page: PageContext,
  figureOf: (path: PageObject) => number,
  drawing: Drawing,
): Shape[] {
  const paths = page.objects.filter(({ type }) => type === PATH_OBJECT);
  const isCrowded = paths.length > MAX_PATHS;
  const shapes: Shape[] = [];
  let patch: Shape | undefined;
  let inRow = 0;
  const readClip = clipReader(pdfium);
  function clipped(path: PageObject, rect: Rect): Rect {
    const clip = readClip(path);
    return clip ? intersectionOf(rect, clip) : rect;
  }
  for (const path of paths) {
    const rect = boundsOf(pdfium, path);
    const isSmall = Math.max(widthOf(rect), heightOf(rect)) < MIN_BOX_WIDTH;
    const isBeside = patch && gapBetween(patch, rect) < PATCH_GAP;
    if (!isCrowded && isDot(rect)) drawing.dots.push(rect);
    if (patch && isBeside && isSmall && inRow >= MIN_PATCH && (isCrowded || !isRule(rect))) {
      if (!encloses(patch, rect)) extend(patch, clipped(path, rect));
      patch.paths++;
      continue;
    }
    const shape = shapeOf(pdfium, path, rect, drawing, isCrowded);
    const clip = isRule(rect) ? undefined : readClip(path);
    if (clip) Object.assign(shape, intersectionOf(rect, clip));
    if (gapBetween(shape, page.bounds) > 0) continue;
    shape.figure = figureOf(path);
    shapes.push(shape);
    if (!shape.isArt || !isSmall) continue;
    inRow = isBeside ? inRow + 1 : 1;
    patch = shape;
  }
  return shapes;
}

/** The lines, shapes and pictures of a page, as far as they are seen. */
export function readDrawing(
  pdfium: Pdfium,
  page: PageContext,
  tags: Tag[],
  pageNumber: number,
): Drawing & { shapes: Shape[] } {
  const { objects, bounds, tagOf } = page;
  const drawing: Drawing = { rules: [], boxes: [], dots: [], pictures: [] };
  const hasFigures = tags.some(({ role }) => role === 'figure');
  function figureOf(object: PageObject): number {
    const tag = hasFigures ? tagOf.get(contentIdOf(pdfium, object)) : undefined;
    return tag !== undefined && tags[tag]?.role === 'figure' ? tag : NO_TAG;
  }
  const shapes = readPaths(pdfium, page, figureOf, drawing);
  objects
    .filter(({ type }) => type === IMAGE_OBJECT)
    .forEach((image, index) => {
      const rect = intersectionOf(intersectionOf(boundsOf(pdfium, image), bounds), clipOf(pdfium, image) ?? bounds);
      if (isDot(rect)) drawing.dots.push(rect);
      if (Math.min(widthOf(rect), heightOf(rect)) <= MAX_DOT) return;
      drawing.pictures.push({
        ...rect,
        ref: pictureRef(pageNumber, index + 1),
        pixels: pixelSizeOf(pdfium, image),
        alt: tags[figureOf(image)]?.alt ?? '',
      });
    });
  return { ...drawing, shapes };
}

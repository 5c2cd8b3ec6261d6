import type { Box } from '../../../shared/element';
import type { DrawnArea } from '../../../shared/files/area-template-file';
import { tenths } from '../../../shared/tenths';

/** Measured on the displayed page, from its bottom-left corner. */
export type PagePoints = number & { readonly unit: 'pagePoints' };

/** CSS pixels, from the top-left corner of the drawn page. */
export type ScreenPixels = number & { readonly unit: 'screenPixels' };

export type Size<Unit> = { width: Unit; height: Unit };
export type Rectangle<Unit> = Size<Unit> & { left: Unit; top: Unit };

const pixels = (length: number, scale: number): ScreenPixels => (length * scale) as ScreenPixels;

export const pageSize = (width: number, height: number): Size<PagePoints> => ({ width, height }) as Size<PagePoints>;

/** The engine's boxes are in page points already. */
export const pageRectangle = (box: Box): Rectangle<PagePoints> => box as Rectangle<PagePoints>;

export const sizeOnScreen = ({ width, height }: Size<PagePoints>, scale: number): Size<ScreenPixels> => ({
  width: pixels(width, scale),
  height: pixels(height, scale),
});

export const rectangleOnScreen = (
  rectangle: Rectangle<PagePoints>,
  page: Size<PagePoints>,
  scale: number,
): Rectangle<ScreenPixels> => ({
  left: pixels(rectangle.left, scale),
  top: pixels(page.height - rectangle.top, scale),
  ...sizeOnScreen(rectangle, scale),
});

/** A drawn area's rectangle: in page points, with `y` its bottom edge. */
export type Bounds = DrawnArea['bounds'];

/** Which sides a drag moves: some of n, e, s and w. All four move the whole. */
export type Sides = string;

export const SMALLEST_AREA = 8;

export const boxOfBounds = ({ x, y, width, height }: Bounds): Box => ({ left: x, top: y + height, width, height });

const clamp = (value: number, least: number, most: number): number =>
  Math.min(Math.max(value, least), Math.max(least, most));

function boundsOfEdges(left: number, right: number, bottom: number, top: number): Bounds {
  return { x: tenths(left), y: tenths(bottom), width: tenths(right - left), height: tenths(top - bottom) };
}

/** The bounds after a drag of some page points to the right and upward. They stay on the page and never turn over. */
export function draggedBounds(
  { x, y, width, height }: Bounds,
  sides: Sides,
  [right, up]: [number, number],
  page: Size<PagePoints>,
): Bounds {
  if (sides.length === 4) {
    const [left, bottom] = [clamp(x + right, 0, page.width - width), clamp(y + up, 0, page.height - height)];
    return { x: tenths(left), y: tenths(bottom), width, height };
  }
  return boundsOfEdges(
    sides.includes('w') ? clamp(x + right, 0, x + width - SMALLEST_AREA) : x,
    sides.includes('e') ? clamp(x + width + right, x + SMALLEST_AREA, page.width) : x + width,
    sides.includes('s') ? clamp(y + up, 0, y + height - SMALLEST_AREA) : y,
    sides.includes('n') ? clamp(y + height + up, y + SMALLEST_AREA, page.height) : y + height,
  );
}

/** The bounds between two points that are given in screen pixels on the drawn page. */
export function boundsBetween(
  from: [number, number],
  to: [number, number],
  page: Size<PagePoints>,
  scale: number,
): Bounds {
  const xs = [from[0], to[0]].map((left) => clamp(left / scale, 0, page.width));
  const ys = [from[1], to[1]].map((top) => clamp(page.height - top / scale, 0, page.height));
  return boundsOfEdges(Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys));
}

/** How much of the smaller of two rectangles lies in the other. */
export function sharedFraction(a: Bounds, b: Bounds): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return width > 0 && height > 0 ? (width * height) / Math.min(a.width * a.height, b.width * b.height) : 0;
}

import type { Box } from '../../../shared/element';
import { roundToTenth } from '../measures';

/** In points, y upward. */
export interface Rect {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

// Matrices are indexed, since taking an array apart runs an iterator, which costs more than the arithmetic.

/** Applies `m`, then `n`. Adding 0 turns -0 into 0, which would flip an angle. */
export const combine = (m: Matrix, n: Matrix): Matrix => [
  n[0] * m[0] + n[2] * m[1] + 0,
  n[1] * m[0] + n[3] * m[1] + 0,
  n[0] * m[2] + n[2] * m[3] + 0,
  n[1] * m[2] + n[3] * m[3] + 0,
  n[0] * m[4] + n[2] * m[5] + n[4],
  n[1] * m[4] + n[3] * m[5] + n[5],
];

/** Anticlockwise. Quarter turns are exact, so that letters on one baseline stay on one. */
export function rotation(degrees: number): Matrix {
  const exact = (value: number): number => (degrees % 90 === 0 ? Math.round(value) : value);
  const [cos, sin] = [exact(Math.cos((degrees * Math.PI) / 180)), exact(Math.sin((degrees * Math.PI) / 180))];
  return [cos, sin, -sin, cos, 0, 0];
}

export const transformRect = ({ left, bottom, right, top }: Rect, m: Matrix): Rect => ({
  left: Math.min(m[0] * left, m[0] * right) + Math.min(m[2] * bottom, m[2] * top) + m[4],
  bottom: Math.min(m[1] * left, m[1] * right) + Math.min(m[3] * bottom, m[3] * top) + m[5],
  right: Math.max(m[0] * left, m[0] * right) + Math.max(m[2] * bottom, m[2] * top) + m[4],
  top: Math.max(m[1] * left, m[1] * right) + Math.max(m[3] * bottom, m[3] * top) + m[5],
});

/** Holds nothing until it is extended. */
export const emptyRect = (): Rect => ({ left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity });

export function unionOf(rects: readonly Rect[]): Rect {
  const union = emptyRect();
  for (const { left, bottom, right, top } of rects) {
    union.left = Math.min(union.left, left);
    union.bottom = Math.min(union.bottom, bottom);
    union.right = Math.max(union.right, right);
    union.top = Math.max(union.top, top);
  }
  return union;
}

/** Has a negative width or height where the two do not meet. */
export const intersectionOf = (a: Rect, b: Rect): Rect => ({
  left: Math.max(a.left, b.left),
  bottom: Math.max(a.bottom, b.bottom),
  right: Math.min(a.right, b.right),
  top: Math.min(a.top, b.top),
});

export const widthOf = (rect: Rect): number => rect.right - rect.left;
export const heightOf = (rect: Rect): number => rect.top - rect.bottom;
export const areaOf = (rect: Rect): number => widthOf(rect) * heightOf(rect);
export const centreX = (rect: Rect): number => (rect.left + rect.right) / 2;
export const centreY = (rect: Rect): number => (rect.bottom + rect.top) / 2;

/** How much of their widths two rectangles share; negative for the gap between them. */
export const overlapX = (a: Rect, b: Rect): number => Math.min(a.right, b.right) - Math.max(a.left, b.left);
export const overlapY = (a: Rect, b: Rect): number => Math.min(a.top, b.top) - Math.max(a.bottom, b.bottom);

/** Edges count as inside. */
export const holdsPoint = (rect: Rect, x: number, y: number): boolean =>
  x >= rect.left && x <= rect.right && y >= rect.bottom && y <= rect.top;

export const holdsCentre = (outer: Rect, inner: Rect): boolean => holdsPoint(outer, centreX(inner), centreY(inner));

export const toBox = ({ left, bottom, right, top }: Rect): Box => ({
  left: roundToTenth(left),
  top: roundToTenth(top),
  width: roundToTenth(right - left),
  height: roundToTenth(top - bottom),
});

export const toRect = ({ left, top, width, height }: Box): Rect => ({
  left,
  top,
  right: left + width,
  bottom: top - height,
});

/** Grows `box` until it holds the other. */
export function extend(box: Rect, { left, right, bottom, top }: Rect): void {
  box.left = Math.min(box.left, left);
  box.right = Math.max(box.right, right);
  box.bottom = Math.min(box.bottom, bottom);
  box.top = Math.max(box.top, top);
}

/** Grows `box` until it holds the point that `m` moves (x, y) to. */
export function extendTo(box: Rect, x: number, y: number, m: Matrix): void {
  const movedX = m[0] * x + m[2] * y + m[4];
  const movedY = m[1] * x + m[3] * y + m[5];
  box.left = Math.min(box.left, movedX);
  box.right = Math.max(box.right, movedX);
  box.bottom = Math.min(box.bottom, movedY);
  box.top = Math.max(box.top, movedY);
}

/** Negative where the two overlap. */
export const gapBetween = (a: Rect, b: Rect): number => -Math.min(overlapX(a, b), overlapY(a, b));

export const encloses = (outer: Rect, inner: Rect, slack = 1): boolean =>
  inner.left > outer.left - slack &&
  inner.right < outer.right + slack &&
  inner.bottom > outer.bottom - slack &&
  inner.top < outer.top + slack;

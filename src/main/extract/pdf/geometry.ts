import type { Box } from '../../../shared/element';
import { roundToTenth } from '../measures';

/** In points, y upward. */
export interface Rect {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

export type Point = [x: number, y: number];
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

export const applyMatrix = ([a, b, c, d, e, f]: Matrix, x: number, y: number): Point => [
  a * x + c * y + e,
  b * x + d * y + f,
];

/** Applies `first`, then `second`. */
export function combine(first: Matrix, second: Matrix): Matrix {
  const [a, b, c, d, e, f] = first;
  const [p, q, r, s, t, u] = second;
  // Adding 0 turns -0 into 0, which would flip an angle.
  return [
    p * a + r * b + 0,
    q * a + s * b + 0,
    p * c + r * d + 0,
    q * c + s * d + 0,
    p * e + r * f + t,
    q * e + s * f + u,
  ];
}

/** Anticlockwise. Quarter turns are exact, so that letters on one baseline stay on one. */
export function rotation(degrees: number): Matrix {
  const exact = (value: number): number => (degrees % 90 === 0 ? Math.round(value) : value);
  const [cos, sin] = [exact(Math.cos((degrees * Math.PI) / 180)), exact(Math.sin((degrees * Math.PI) / 180))];
  return [cos, sin, -sin, cos, 0, 0];
}

export function transformRect({ left, bottom, right, top }: Rect, [a, b, c, d, e, f]: Matrix): Rect {
  return {
    left: Math.min(a * left, a * right) + Math.min(c * bottom, c * top) + e,
    right: Math.max(a * left, a * right) + Math.max(c * bottom, c * top) + e,
    bottom: Math.min(b * left, b * right) + Math.min(d * bottom, d * top) + f,
    top: Math.max(b * left, b * right) + Math.max(d * bottom, d * top) + f,
  };
}

export function unionOf(rects: readonly Rect[]): Rect {
  const union = { left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity };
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

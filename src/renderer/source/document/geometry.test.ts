import { expect, test } from 'vitest';
import { boundsBetween, draggedBounds, pageSize } from './geometry';

const page = pageSize(200, 300);
const bounds = { x: 20, y: 100, width: 50, height: 40 };

test('a rectangle drawn in any direction is the same, from the bottom-left and within the page', () => {
  expect(boundsBetween([40, 100], [140, 180], page, 2)).toEqual({ x: 20, y: 210, width: 50, height: 40 });
  expect(boundsBetween([900, 180], [40, -50], page, 2)).toEqual({ x: 20, y: 210, width: 180, height: 90 });
});

test('a moved area stops at the edge with its size, and a resized one never turns over', () => {
  expect(draggedBounds(bounds, 'nesw', [-99, 999], page)).toEqual({ ...bounds, x: 0, y: 260 });
  expect(draggedBounds(bounds, 'se', [10, -10], page)).toEqual({ x: 20, y: 90, width: 60, height: 50 });
  expect(draggedBounds(bounds, 'w', [99, 5], page)).toEqual({ ...bounds, x: 62, width: 8 });
});

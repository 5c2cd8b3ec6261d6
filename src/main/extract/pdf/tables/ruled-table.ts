import { groupBy } from '../../group-by';
import { centreX, centreY } from '../geometry';
import type { Line } from '../layout/line';
import { isNumeric, type Slot } from './cells';
import { TOUCH, type Grid, type Stroke } from './grids';

const MIN_FILLED_SHARE = 0.25;
const MAX_CELLS = 20_000;

/** The places of the strokes, with the grid's own edges where it is open at the sides. */
function edgesOf(strokes: Stroke[], from: number, to: number): number[] {
  const places = [from, ...strokes.map(({ at }) => at), to].sort((a, b) => a - b);
  return places.filter((place, at) => place - (places[at - 1] ?? -Infinity) > 2 * TOUCH);
}

const isDrawn = (strokes: Stroke[], place: number, middle: number): boolean =>
  strokes.some(({ at, from, to }) => Math.abs(at - place) <= 3 * TOUCH && from < middle && to > middle);

/** Some tables rule off only every few rows. Then each line of figures is a row. */
function unbundled(row: Slot[]): Slot[][] {
  const tallest = row.reduce<Line[]>((most, { lines }) => (lines.length > most.length ? lines : most), []);
  const baselines = [...new Set(tallest.map((line) => line.baseline))].sort((a, b) => b - a);
  const figures = row.filter(({ lines }) => lines.length === baselines.length && lines.every(isNumeric));
  if (baselines.length < 2 || figures.length < row.length / 2 || row.some(({ rowSpan }) => rowSpan > 1)) return [row];
  const nearest = (line: Line): number =>
    baselines.reduce((best, y) => (Math.abs(y - line.baseline) < Math.abs(best - line.baseline) ? y : best));
  const isShared = ({ lines }: Slot): boolean =>
    lines.length === 1 && lines.every((line) => Math.abs(nearest(line) - line.baseline) > line.size / 4);
  return baselines.map((y, at) =>
    row.flatMap((slot) => {
      if (isShared(slot)) return at === 0 ? [{ ...slot, rowSpan: baselines.length }] : [];
      return [{ ...slot, lines: slot.lines.filter((line) => nearest(line) === y) }];
    }),
  );
}

/** The cells of a grid with the lines inside them. A cell spans where a rule is missing. */
export function ruledRows(grid: Grid, lines: Line[]): Slot[][] | undefined {
  const xs = edgesOf(grid.upright, grid.left, grid.right);
  const ys = edgesOf(grid.level, grid.bottom, grid.top).reverse();
  const [width, height] = [xs.length - 1, ys.length - 1];
  if (width < 2 || height < 2 || width * height > MAX_CELLS) return undefined;
  const middle = (edges: number[], at: number): number => ((edges[at] ?? 0) + (edges[at + 1] ?? 0)) / 2;
  const within = (at: number, count: number): number => (at < 0 ? count - 1 : Math.min(count - 1, Math.max(0, at - 1)));
  const held = groupBy(
    lines,
    (line) =>
      within(
        ys.findIndex((y) => y < centreY(line)),
        height,
      ) *
        width +
      within(
        xs.findIndex((x) => x > centreX(line)),
        width,
      ),
  );

  const taken = new Set<number>();
  const rows = Array.from({ length: height }, (_, top) => {
    const row: Slot[] = [];
    for (let left = 0; left < width; left++) {
      if (taken.has(top * width + left)) continue;
      let [right, bottom] = [left + 1, top + 1];
      while (
        right < width &&
        !taken.has(top * width + right) &&
        !isDrawn(grid.upright, xs[right] ?? 0, middle(ys, top))
      )
        right++;
      const isOpenBelow = (x: number): boolean =>
        !isDrawn(grid.level, ys[bottom] ?? 0, middle(xs, x)) &&
        (x === left || !isDrawn(grid.upright, xs[x] ?? 0, middle(ys, bottom)));
      while (bottom < height && xs.slice(left, right).every((_, across) => isOpenBelow(left + across))) bottom++;
      const slot: Slot = { lines: [], colSpan: right - left, rowSpan: bottom - top };
      for (let y = top; y < bottom; y++) {
        for (let x = left; x < right; x++) {
          taken.add(y * width + x);
          slot.lines.push(...(held.get(y * width + x) ?? []));
        }
      }
      row.push(slot);
    }
    return row;
  });
  const slots = rows.flat();
  if (slots.filter((slot) => slot.lines.length > 0).length < MIN_FILLED_SHARE * slots.length) return undefined;
  const hasRowSpans = slots.some(({ rowSpan }) => rowSpan > 1);
  return rows
    .filter((row) => hasRowSpans || row.some((slot) => slot.lines.length > 0))
    .flatMap((row) => (row.reduce((sum, slot) => sum + slot.colSpan, 0) === width ? unbundled(row) : [row]));
}

import { flat } from '../../../../shared/flatten';
import { groupBy } from '../../group-by';
import { centreX, centreY, holdsCentre, type Rect } from '../geometry';
import type { Line } from '../layout/line';
import { MIN_BOX_WIDTH } from '../page/read-drawing';
import { unbundled } from './bundled-rows';
import { TOUCH, type Grid, type Stroke } from './grids';
import { isFilled, slotOf, type Places, type Slot } from './slots';

const MIN_FILLED_SHARE = 0.25;
const MAX_CELLS = 20_000;
/** In ems, on each side of a cell's text. */
const WIDEST_PADDING = 1;

const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 2 * TOUCH;

function edgesOf(places: number[]): number[] {
  const sorted = places.toSorted((a, b) => a - b);
  return sorted.filter((place, at) => !isNear(place, sorted[at - 1] ?? -Infinity));
}

/** A shaded header needs no rule under it. Word shades a cell, and then each line of its text again. */
function edgesOfShades(boxes: Rect[], grid: Grid, xs: number[]): Stroke[] {
  const isOnEdge = (x: number): boolean => xs.some((edge) => Math.abs(edge - x) <= TOUCH);
  const shades = boxes.filter(
    (box) => holdsCentre(grid, box) && box.top < grid.top + TOUCH && isOnEdge(box.left) && isOnEdge(box.right),
  );
  // The shade of a narrow cell at either end is too small to have been read.
  return shades
    .filter(
      (box) =>
        isNear(box.top, grid.top) && !shades.some((other) => holdsCentre(other, box) && other.bottom < box.bottom),
    )
    .map(({ bottom, left, right }) => ({
      at: bottom,
      from: left - grid.left < MIN_BOX_WIDTH ? grid.left : left,
      to: grid.right - right < MIN_BOX_WIDTH ? grid.right : right,
    }));
}

/** Under a heading that spans columns, the rules between them start, often with no rule across. */
function startsOfColumns({ upright }: Grid, ys: number[], lines: Line[]): number[] {
  const tops = upright.map(({ to }) => to).filter((top) => !ys.some((y) => isNear(y, top)));
  // One rule alone counts only if it starts between lines of text.
  return tops.filter(
    (top) =>
      tops.filter((other) => isNear(top, other)).length > 1 ||
      lines.every((line) => line.top < top || line.baseline > top),
  );
}

/** For each edge, whether a stroke lies along it at each of the middles. */
const drawnAlong = (edges: number[], strokes: Stroke[], middles: number[]): boolean[][] =>
  edges.map((edge) => {
    const along = strokes.filter(({ at }) => Math.abs(at - edge) <= 3 * TOUCH);
    return middles.map((middle) => along.some(({ from, to }) => from < middle && to > middle));
  });

const middlesOf = (edges: number[]): number[] => edges.slice(1).map((edge, at) => (edge + (edges[at] as number)) / 2);

/** A cell spans where a rule is missing. */
function emptyPlaces(xs: number[], ys: number[], upright: Stroke[], level: Stroke[]): Places {
  const [hasLeft, hasTop] = [drawnAlong(xs, upright, middlesOf(ys)), drawnAlong(ys, level, middlesOf(xs))];
  const [width, height] = [xs.length - 1, ys.length - 1];
  const places: Places = Array.from({ length: height }, () => []);
  places.forEach((row, top) => {
    for (let left = 0; left < width; left++) {
      if (row[left]) continue;
      let [right, bottom] = [left + 1, top + 1];
      while (right < width && !row[right] && !hasLeft[right]?.[top]) right++;
      const isOpen = (_: number, across: number): boolean =>
        !hasTop[bottom]?.[left + across] && (across === 0 || !hasLeft[left + across]?.[bottom]);
      while (bottom < height && xs.slice(left, right).every(isOpen)) bottom++;
      const slot = slotOf([], (xs[right] as number) - (xs[left] as number));
      for (const spanned of places.slice(top, bottom)) for (let x = left; x < right; x++) spanned[x] = slot;
    }
  });
  return places;
}

/** The cells of a grid with the lines inside them. */
export function ruledPlaces(grid: Grid, lines: Line[], boxes: Rect[]): Places | undefined {
  // The grid's own edges count where it is open at the sides.
  const xs = edgesOf([grid.left, grid.right, ...grid.upright.map(({ at }) => at)]);
  if (xs.length < 3 || lines.length < 4) return undefined;
  const level = [...grid.level, ...edgesOfShades(boxes, grid, xs)];
  const ruled = edgesOf([grid.bottom, grid.top, ...level.map(({ at }) => at)]);
  const ys = edgesOf([...ruled, ...startsOfColumns(grid, ruled, lines)]).reverse();
  if (ys.length < 3 || xs.length * ys.length > MAX_CELLS) return undefined;

  const places = emptyPlaces(xs, ys, grid.upright, level);
  const [tops, lefts] = [ys.slice(0, -1), xs.slice(0, -1)];
  const within = (edges: number[], isPast: (edge: number) => boolean): number =>
    Math.max(0, edges.findLastIndex(isPast));
  const slotAt = (line: Line): Slot =>
    places[within(tops, (y) => y >= centreY(line))]?.[within(lefts, (x) => x <= centreX(line))] as Slot;
  for (const [slot, held] of groupBy(lines, slotAt)) {
    Object.assign(slot, { lines: held, room: (slot.room ?? 0) - 2 * WIDEST_PADDING * (held[0] as Line).size });
  }
  const slots = [...new Set(flat(places))];
  return slots.filter(isFilled).length < MIN_FILLED_SHARE * slots.length ? undefined : unbundled(places, lines.length);
}

import { overlapX, unionOf, widthOf, type Rect } from '../geometry';
import type { Line } from '../layout/line';
import { flowsOn } from '../layout/wording';
import { columnsOf } from './aligned-rows';
import { partedAtColumns } from './parted-lines';

// In ems.
export const MAX_LINE_GAP = 2.6;
export const MIN_PROSE_WIDTH = 10;
const MAX_ROW_GAP = 3.6;
const MAX_CELL_HEIGHT = 12;

/** From the foot of one column of prose to the head of the next. */
const runsOn = (from: Line, to: Line): boolean =>
  to.baseline > from.baseline + to.size / 2 &&
  (flowsOn(from, to) || Math.abs(widthOf(from) - widthOf(to)) < 1) &&
  Math.min(widthOf(from), widthOf(to)) > MIN_PROSE_WIDTH * to.size;

/** The file goes on to the right, on the same row, as it does from one cell to the next. */
export const stepsAcross = (from: Line, to: Line): boolean =>
  to.left >= from.right &&
  !runsOn(from, to) &&
  to.baseline > from.baseline - 1.5 * to.size &&
  to.baseline - from.baseline < MAX_CELL_HEIGHT * to.size;

/** Some of a page's lines, from `start` on. Each is given as the cells that it holds, which is usually itself. */
interface Extent {
  start: number;
  cells: Line[][];
}

/** Where the first cell begins, if it has lines above the one from which the file steps across. */
function startOfCell(lines: Line[], seed: number, floor: number): number {
  const [first, second] = [lines[seed], lines[seed + 1]] as [Line, Line];
  const reach = second.baseline > first.baseline + 1 ? 0.7 : 0.3;
  const isInCell = (line: Line): boolean =>
    overlapX(line, first) > 0 &&
    line.right <= second.left &&
    line.baseline > first.baseline &&
    line.baseline <= second.baseline + reach * line.size;
  let start = seed;
  while (start > floor && isInCell(lines[start - 1] as Line)) start--;
  return start;
}

function crossedBy(line: Line, columns: Rect[]): number {
  let count = 0;
  for (const column of columns) if (overlapX(column, line) > 0) count++;
  return count;
}

/** A row whose cells lie so close that they were read as one line. */
function tightRow(line: Line, columns: Rect[]): Line[] | undefined {
  const cells = partedAtColumns(line, columns);
  return cells.length > 1 && cells.every((cell) => crossedBy(cell, columns) === 1) ? cells : undefined;
}

/** The lines round `seed` that keep to the same columns. None is before `floor`. */
export function extentFrom(lines: Line[], seed: number, floor: number): Extent {
  let start = startOfCell(lines, seed, floor);
  const opening = lines.slice(start, seed + 2);
  const cells = opening.map((line) => [line]);
  const largest = 1.3 * Math.max(...opening.slice(-2).map(({ size }) => size));
  let columns = columnsOf(opening);
  let bounds = unionOf(columns);
  for (let at = seed + 2; at < lines.length; at++) {
    const [previous, line, next] = [lines[at - 1], lines[at], lines[at + 1]] as [Line, Line, Line?];
    const beside = next && stepsAcross(line, next) ? next : undefined;
    const isInRow = beside !== undefined || stepsAcross(previous, line);
    // A label may be centred on several rows, far under the start of the first.
    const gap = bounds.bottom - Math.max(line.top, beside?.top ?? -Infinity);
    const isNear = gap < (isInRow ? MAX_ROW_GAP : MAX_LINE_GAP) * line.size && line.bottom < bounds.top + line.size;
    if (!isNear || line.size > largest) break;
    const crossed = crossedBy(line, columns);
    const held = crossed < 2 || (isInRow && crossed < columns.length) ? [line] : tightRow(line, columns);
    if (!held) break;
    cells.push(held);
    if (crossed < 2) columns = columnsOf([...columns, line]);
    bounds = unionOf([bounds, line]);
  }
  for (let line = lines[start - 1]; line && start > floor; line = lines[--start - 1]) {
    const gap = line.bottom - bounds.top;
    const held = Math.abs(gap) < line.size && tightRow(line, columns);
    if (!held) break;
    cells.unshift(held);
    bounds = unionOf([bounds, line]);
  }
  return { start, cells };
}

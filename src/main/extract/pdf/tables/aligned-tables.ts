import { overlapX, unionOf, widthOf, type Rect } from '../geometry';
import type { Line } from '../layout/line';
import { flowsOn, startsMidSentence } from '../layout/wording';
import { alignedRows, columnsOf } from './aligned-rows';
import { filledOf, type Slot } from './cells';
import { isTable, MAX_LINE_GAP } from './is-table';

// In ems.
const MAX_ROW_GAP = 3.6;
const MAX_CELL_HEIGHT = 12;
const MIN_PROSE_WIDTH = 10;

const MAX_RETRIES = 4;

/** From the foot of one column of prose to the head of the next. */
const runsOn = (from: Line, to: Line): boolean =>
  to.baseline > from.baseline + to.size / 2 &&
  (flowsOn(from, to) || Math.abs(widthOf(from) - widthOf(to)) < 1) &&
  Math.min(widthOf(from), widthOf(to)) > MIN_PROSE_WIDTH * to.size;

/** The file goes on to the right, on the same row, as it does from one cell to the next. */
const stepsAcross = (from: Line, to: Line): boolean =>
  to.left >= from.right &&
  !runsOn(from, to) &&
  to.baseline > from.baseline - 1.5 * to.size &&
  to.baseline - from.baseline < MAX_CELL_HEIGHT * to.size;

/** The lines from `seed` on that keep to the same columns, and those before it that begin its first cell. */
function extentFrom(lines: Line[], seed: number, floor: number): [start: number, end: number] {
  const [first, second] = [lines[seed], lines[seed + 1]] as [Line, Line];
  let [start, end] = [seed, seed + 2];
  for (let line = lines[start - 1]; line && start > floor; line = lines[start - 1]) {
    const isInCell = overlapX(line, first) > 0 && line.right <= second.left && line.baseline > first.baseline;
    if (!isInCell || line.baseline > second.baseline + (second.baseline > first.baseline + 1 ? 0.7 : 0.3) * line.size)
      break;
    start--;
  }
  let columns = columnsOf(lines.slice(start, end));
  let bounds: Rect = unionOf(columns);
  for (let line = lines[end]; line; line = lines[++end]) {
    const { size } = line;

    const crossed = columns.filter((column) => overlapX(column, line) > 0).length;
    const [previous, next] = [lines[end - 1] as Line, lines[end + 1]];
    const isInRow = stepsAcross(previous, line) || (next !== undefined && stepsAcross(line, next));
    const isNear =
      bounds.bottom - line.top < (isInRow ? MAX_ROW_GAP : MAX_LINE_GAP) * size && line.bottom < bounds.top + size;
    if (
      !isNear ||
      size > 1.3 * Math.max(first.size, second.size) ||
      (crossed > 1 && !(isInRow && crossed < columns.length))
    )
      break;
    if (crossed < 2) columns = columnsOf([...columns, line]);
    bounds = unionOf([bounds, line]);
  }
  return [start, end];
}

/** A cell starts with its first word, but a column that is drawn a line at a time is entered mid-sentence. */
function isProseDrawnAcross(lines: Line[]): boolean {
  const isProse = (line: Line): boolean => startsMidSentence(line.text) && widthOf(line) > MIN_PROSE_WIDTH * line.size;
  const steps = lines.slice(1).flatMap((to, at) => (stepsAcross(lines[at] ?? to, to) ? [[lines[at] ?? to, to]] : []));
  return steps.filter((pair) => pair.every(isProse)).length > steps.length / 5;
}

/** How many lines come before the heading or the text that follows the table in its first column. */
function lengthOfTable(rows: Slot[][]): number {
  const isLone = (row: Slot[]): boolean => filledOf(row).length === 1 && row[0]?.lines.length !== 0;
  const heading = rows.findIndex((row) => isLone(row) && row[0]?.lines.some(({ style }) => style.isBold));
  const before = heading < 0 ? rows : rows.slice(0, heading);
  const kept = before.slice(0, before.findLastIndex((row) => !isLone(row)) + 1);
  return kept.flat().reduce((sum, slot) => sum + slot.lines.length, 0);
}

/** Tables without rules, found where the file draws row after row in the same columns. `lines` are in that order. */
export function alignedTables(lines: Line[], bodySize: number): Slot[][][] {
  const tables: Slot[][][] = [];
  for (let seed = 0, floor = 0, retries = 0; seed < lines.length - 1; seed++) {
    if (!stepsAcross(lines[seed] as Line, lines[seed + 1] as Line)) continue;
    const [start, end] = extentFrom(lines, seed, floor);
    const count = lengthOfTable(alignedRows(lines.slice(start, end)));
    const rows = count > 0 ? alignedRows(lines.slice(start, start + count)) : [];
    if (isTable(rows, bodySize) && !isProseDrawnAcross(lines.slice(start, start + count))) {
      tables.push(rows);
      floor = start + count;
      seed = Math.max(seed, floor - 1);
    } else if (rows.length > 8 && ++retries % MAX_RETRIES === 0) {
      // A table may still start a few rows further on, but trying each row of a long stretch would be slow.
      seed = Math.max(seed, start + Math.floor(count / 2));
    }
  }
  return tables;
}

import { overlapX, unionOf, type Rect } from '../geometry';
import type { Line } from '../layout/line';
import { startsMidSentence } from '../layout/wording';
import { slotOf, type Slot } from './slots';

/** In ems: lines closer than this may be one wrapped cell. */
export const MAX_WRAP_PITCH = 1.45;

/** The strips that the lines cover, from left to right. */
export function columnsOf(lines: Rect[]): Rect[] {
  const columns: Rect[] = [];
  for (const line of lines.toSorted((a, b) => a.left - b.left)) {
    const open = columns.at(-1);
    if (open && line.left < open.right) columns[columns.length - 1] = unionOf([open, line]);
    else columns.push(unionOf([line]));
  }
  return columns;
}

/** The line lies under the one before it, in the same cell. */
function continuesCell(row: Line[], line: Line, next: Line | undefined): boolean {
  const previous = row.at(-1) as Line;
  const pitch = (previous.baseline - line.baseline) / line.size;
  if (overlapX(previous, line) <= 0 || pitch <= 0) return false;
  if (row.some((other) => other.right <= previous.left && overlapX(other, line) > 0)) return false;
  const isInFirstCell = row.every((other) => overlapX(other, line) > 0);
  const isLevelWithNext = next !== undefined && next.left >= line.right && Math.abs(next.baseline - line.baseline) < 1;
  if (isLevelWithNext) {
    // It starts a row, or the lower tier of a header.
    const isApart = isInFirstCell || pitch > MAX_WRAP_PITCH || overlapX(previous, next) > 0;
    if (isApart && !startsMidSentence(line.text)) return false;
  }
  return pitch < MAX_WRAP_PITCH + (startsMidSentence(line.text) && !isLevelWithNext ? 0.5 : 0.25) || !isInFirstCell;
}

/** A row ends where the file goes back to the left, or leaves a paragraph's space within a column. */
function drawnRows(lines: Line[]): Line[][] {
  const rows: Line[][] = [];
  let bottom = Infinity;
  lines.forEach((line, at) => {
    const row = rows.at(-1);
    const isBeside = row && line.left >= (lines[at - 1] as Line).right && line.top > bottom - line.size;
    if (row && (isBeside || continuesCell(row, line, lines[at + 1]))) {
      row.push(line);
      bottom = Math.min(bottom, line.bottom);
    } else {
      rows.push([line]);
      bottom = line.bottom;
    }
  });
  return rows;
}

/** Where a table is typed with tabs, the second lines of its cells look like a row of their own. */
function withWrapsJoined(rows: Line[][], firstColumn: Rect): Line[][] {
  const joined: Line[][] = [];
  for (const row of rows) {
    const open = joined.at(-1);
    const isClose =
      open &&
      row.every((line) =>
        open.some((upper) => overlapX(upper, line) > 0 && upper.baseline - line.baseline < MAX_WRAP_PITCH * line.size),
      );
    const continues = row.every((line) => startsMidSentence(line.text));
    const lacksFirst = row.every((line) => overlapX(line, firstColumn) <= 0);
    if (open && isClose && continues && (lacksFirst || !startsMidSentence(open[0]?.text ?? ''))) open.push(...row);
    else joined.push(row);
  }
  return joined;
}

/** Lines, in the order in which they are drawn, as rows of cells. The fullest rows set the columns. */
export function alignedRows(lines: Line[]): Slot[][] {
  const drawn = drawnRows(lines);
  let columns: Rect[] = [];
  for (const cells of drawn.map(columnsOf).sort((a, b) => b.length - a.length)) {
    const narrow = cells.filter((cell) => columns.filter((column) => overlapX(column, cell) > 0).length < 2);
    columns = columnsOf([...columns, ...narrow]);
  }
  return withWrapsJoined(drawn, columns[0] as Rect).map((row) => {
    const slots: Slot[] = [];
    let next = 0;
    for (const cell of columnsOf(row)) {
      const held = row.filter((line) => line.left >= cell.left && line.right <= cell.right);
      const first = columns.findIndex((column) => column.right >= cell.left);
      const end =
        Math.max(
          first,
          columns.findLastIndex((column) => column.left < cell.right),
        ) + 1;
      if (first < next) {
        slots.at(-1)?.lines.push(...held);
        continue;
      }
      for (; next < first; next++) slots.push(slotOf());
      slots.push({ lines: held, colSpan: end - first, rowSpan: 1 });
      next = end;
    }
    for (; next < columns.length; next++) slots.push(slotOf());
    return slots;
  });
}

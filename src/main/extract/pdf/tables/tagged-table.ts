import { overlapX, unionOf } from '../geometry';
import type { Line } from '../layout/line';
import type { TaggedCell } from '../page/studio-page';
import { emptySlot, type Slot } from './cells';

const spanOf = (row: Slot[]): number => row.reduce((sum, { colSpan }) => sum + colSpan, 0);

/** Browsers leave empty cells out of the tags, which would move the rest of the row into the wrong columns. */
function withGapsFilled(rows: Slot[][]): Slot[][] {
  const width = Math.max(...rows.map(spanOf));
  const whole = rows.filter((row) => row.length === width);
  if (whole.length === 0 || rows.flat().some(({ rowSpan }) => rowSpan > 1)) return rows;
  const columns = Array.from({ length: width }, (_, at) => unionOf(whole.flatMap((row) => row[at]?.lines ?? [])));
  return rows.map((row) => {
    const filled: Slot[] = [];
    row.forEach((slot, at) => {
      const box = unionOf(slot.lines);
      const fitAt = (column: number): number => overlapX(columns[column] ?? box, box);
      const hasRoom = (): boolean => spanOf(filled) + spanOf(row.slice(at)) < width;
      while (slot.colSpan === 1 && hasRoom() && fitAt(spanOf(filled) + 1) > fitAt(spanOf(filled)))
        filled.push(emptySlot());
      filled.push(slot);
    });
    while (spanOf(filled) < width) filled.push(emptySlot());
    return filled;
  });
}

/** The rows that have text among the lines in hand. */
export function taggedRows(table: TaggedCell[][], byTag: Map<number, Line[]>): Slot[][] {
  const rows = table.map((row) =>
    row.map(({ tags, ...cell }) => ({ ...cell, lines: tags.flatMap((tag) => byTag.get(tag) ?? []) })),
  );
  return withGapsFilled(rows.filter((row) => row.some(({ lines }) => lines.length > 0)));
}

/** The first or last row of a table, which a page break has parted from the rest. */
export const isLoneRow = ([row = [], ...rest]: Slot[][]): boolean =>
  rest.length === 0 &&
  row.filter(({ lines }) => lines.length > 0).length > 2 &&
  row.every(({ lines }) => lines.length <= 2 && lines.every((line) => line.style.tag === lines[0]?.style.tag));

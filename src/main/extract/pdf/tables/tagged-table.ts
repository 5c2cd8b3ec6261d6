import { flat, flatMap } from '../../../../shared/flatten';
import { overlapX, unionOf, type Rect } from '../geometry';
import type { Line } from '../layout/line';
import type { TaggedCell } from '../page/studio-page';
import { columnBoxes, filledOf, isFilled, placesOf, slotOf, type Places, type Slot } from './slots';

const spanOf = (row: Slot[]): number => row.reduce((sum, { colSpan }) => sum + colSpan, 0);

/** `free` holds the columns of this row that no cell from above covers. */
function filledIn(row: Slot[], free: Rect[]): Slot[] {
  const filled: Slot[] = [];
  row.forEach((slot, at) => {
    const box = unionOf(slot.lines);
    const fitAt = (column: number): number => overlapX(unionOf(free.slice(column, column + slot.colSpan)), box);
    const hasRoom = (): boolean => spanOf(filled) + spanOf(row.slice(at)) < free.length;
    while (hasRoom() && fitAt(spanOf(filled) + 1) > fitAt(spanOf(filled))) filled.push(slotOf());
    filled.push(slot);
  });
  return filled;
}

/** Browsers leave empty cells out of the tags, which would move the rest of the row into the wrong columns. */
function withGapsFilled(rows: Slot[][]): Places {
  const places = placesOf(rows);
  const tagged = new Set(flat(rows));
  const whole = places.filter((row) => row.every((slot) => tagged.has(slot)));
  if (whole.length === 0 || whole.length === rows.length) return places;
  const columns = columnBoxes(whole);
  const coveredUntil = columns.map(() => 0);
  return placesOf(
    rows.map((row, y) => {
      const free = flatMap(columns, (_, x) => ((coveredUntil[x] as number) > y ? [] : [x]));
      const filled = filledIn(
        row,
        free.map((x) => columns[x] as Rect),
      );
      for (const { colSpan, rowSpan } of filled) for (const x of free.splice(0, colSpan)) coveredUntil[x] = y + rowSpan;
      return filled;
    }),
  );
}

/** The rows that have text among the lines in hand. */
export function taggedPlaces(table: TaggedCell[][], byTag: Map<number, Line[]>): Places {
  const rows = table.map((row) =>
    row.map(({ tags, ...cell }) => ({ ...cell, lines: flatMap(tags, (tag) => byTag.get(tag) ?? []) })),
  );
  return withGapsFilled(rows).filter((row) => row.some(isFilled));
}

/** The first or last row of a table, which a page break has parted from the rest. */
export const isLoneRow = ([row = [], ...rest]: Slot[][]): boolean =>
  rest.length === 0 &&
  filledOf(row).length > 2 &&
  row.every(({ lines }) => lines.length <= 2 && lines.every((line) => line.style.tag === lines[0]?.style.tag));

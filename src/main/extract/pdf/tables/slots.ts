import { flatMap } from '../../../../shared/flatten';
import { gridOf } from '../../../content/table-grid';
import { unionOf, type Rect } from '../geometry';
import type { Line } from '../layout/line';

/** A cell before its lines are made into paragraphs. */
export interface Slot {
  lines: Line[];
  colSpan: number;
  rowSpan: number;
  isHeader?: boolean;
  /** The width that its lines may take, where rules show it. */
  room?: number;
}

/** A table with a slot in every row and column: one that spans stands in each place that it covers. */
export type Places = Slot[][];

export const slotOf = (lines: Line[] = [], room?: number): Slot => ({ lines, colSpan: 1, rowSpan: 1, room });

export const isFilled = (slot: Slot | undefined): slot is Slot => slot !== undefined && slot.lines.length > 0;

export const filledOf = (row: Slot[]): Slot[] => row.filter(isFilled);

export function linesOf(rows: Slot[][]): Line[] {
  const lines: Line[] = [];
  for (const row of rows) for (const slot of row) lines.push(...slot.lines);
  return lines;
}

export const isNumeric = ({ text }: Line): boolean => /\d/.test(text) && !/\p{L}{4}/u.test(text);

export const placesOf = (rows: Slot[][]): Places => gridOf(rows).map((row) => row.map((slot) => slot ?? slotOf()));

/** What the text of each column covers, leaving out the slots that span several. */
export const columnBoxes = (places: Places): Rect[] =>
  (places[0] ?? []).map((_, at) =>
    unionOf(
      flatMap(places, (row) => (row[at] === row[at - 1] || row[at] === row[at + 1] ? [] : (row[at]?.lines ?? []))),
    ),
  );

/** Without the rows and columns in which no text starts, such as the strip within a double rule. */
export function withoutGaps(places: Places): Places {
  const rows = places.filter((row, y) => row.some((slot, x) => isFilled(slot) && slot !== places[y - 1]?.[x]));
  const isUsed = (rows[0] ?? []).map((_, x) => rows.some((row) => isFilled(row[x]) && row[x] !== row[x - 1]));
  return rows.map((row) => row.filter((_, x) => isUsed[x]));
}

/** Each slot once, in the row where it starts, with its spans. */
export function rowsOf(places: Places): Slot[][] {
  return places.map((row, y) => {
    const starting: Slot[] = [];
    for (let x = 0, colSpan: number; x < row.length; x += colSpan) {
      const slot = row[x] as Slot;
      for (colSpan = 1; row[x + colSpan] === slot;) colSpan++;
      if (y > 0 && slot === places[y - 1]?.[x]) continue;
      let rowSpan = 1;
      while (places[y + rowSpan]?.[x] === slot) rowSpan++;
      starting.push(slot.colSpan === colSpan && slot.rowSpan === rowSpan ? slot : { ...slot, colSpan, rowSpan });
    }
    return starting;
  });
}

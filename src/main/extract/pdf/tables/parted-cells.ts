import { lineOf, type Line } from '../layout/line';
import type { Slot } from './cells';

/** In points. */
const ALIGNED = 0.5;

function parted(slot: Slot, starts: number[]): Slot[] {
  const [line, ...more] = slot.lines;
  if (slot.colSpan !== 2 || !line || more.length > 0) return [slot];
  const at = line.words.findIndex(
    (word, place) => place > 0 && starts.some((left) => Math.abs(left - word.left) < ALIGNED),
  );
  if (at < 0) return [slot];
  const half = (from: number, to?: number): Line => lineOf(line.frame, line.words.slice(from, to), line.order + from);
  return [half(0, at), half(at)].map((one) => ({ ...slot, lines: [one], colSpan: 1 }));
}

/** The longest cell of a narrow column is only a space from the next, so the two were read as one line. */
export function withCellsParted(rows: Slot[][]): Slot[][] {
  const starts = rows.flatMap((row) => row.slice(1).flatMap(({ lines }) => lines.map((line) => line.left)));
  return rows.map((row) => row.flatMap((slot) => parted(slot, starts)));
}

import { flat } from '../../../../shared/flatten';
import type { Line } from '../layout/line';
import { filledOf, type Slot } from './slots';

/** A cell with more lines than this is a column of text. */
const MAX_CELL_LINES = 14;
const HEADING_SIZE = 1.25;

/** A name in its own style with text under it, or a list with a lead-in: a panel, not a value. */
function isPanel({ lines }: Slot, bodySize: number): boolean {
  const [first, ...rest] = lines.toSorted((a, b) => b.baseline - a.baseline);
  if (!first || rest.length === 0) return false;
  const last = rest.at(-1) as Line;
  const isTitled =
    (first.style.isBold && !last.style.isBold && first.words.every((word) => word.isBold)) ||
    first.size > 1.15 * last.size;
  return (
    lines.length > MAX_CELL_LINES ||
    (isTitled && (rest.length > 1 || first.size > 1.1 * bodySize)) ||
    first.size > HEADING_SIZE * bodySize
  );
}

/** Authors also use tables and grids to set blocks of text side by side. Those are read as text. */
export function holdsData(rows: Slot[][], bodySize: number): boolean {
  const filled = rows.map(filledOf);
  if (filled.filter((row) => row.length > 1).length < 2) return false;
  const cells = flat(filled);
  // The letters on a diagram or in a formula line up too.
  const isValue = ({ lines }: Slot): boolean =>
    lines.some(({ text }) => /\p{L}{3}|\p{Lo}|^[^\p{L}]*\d[^\p{L}]*$|\d\d/u.test(text));
  if (cells.filter(isValue).length < Math.min(cells.length / 2, filled.length + (filled[0]?.length ?? 0) - 2))
    return false;
  return cells.filter((cell) => isPanel(cell, bodySize)).length < cells.length / 3;
}

import { overlapX, unionOf, widthOf } from '../geometry';
import type { Line } from '../layout/line';
import { paragraphsOf } from '../layout/paragraphs';
import { tablePart, type Cell, type TablePart } from '../layout/parts';

/** A cell before its lines are made into paragraphs. */
export interface Slot {
  lines: Line[];
  colSpan: number;
  rowSpan: number;
  isHeader?: boolean;
}

/** A cell with more lines than this is a column of text. */
const MAX_CELL_LINES = 14;
const HEADING_SIZE = 1.25;

export const emptySlot = (): Slot => ({ lines: [], colSpan: 1, rowSpan: 1 });

export const filledOf = (row: Slot[]): Slot[] => row.filter(({ lines }) => lines.length > 0);

export const isNumeric = ({ text }: Line): boolean => /\d/.test(text) && !/\p{L}{4}/u.test(text);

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
  const cells = filled.flat();
  // The letters on a diagram or in a formula line up too.
  const isValue = ({ lines }: Slot): boolean =>
    lines.some(({ text }) => /\p{L}{3}|\p{Lo}|^[^\p{L}]*\d[^\p{L}]*$|\d\d/u.test(text));
  if (cells.filter(isValue).length < Math.min(cells.length / 2, filled.length + (filled[0]?.length ?? 0) - 2))
    return false;
  return cells.filter((cell) => isPanel(cell, bodySize)).length < cells.length / 3;
}

/** The first row is a header if it looks different from the rest, or has words over columns of figures. */
function hasHeader([first = [], ...rest]: Slot[][]): boolean {
  const [head, body] = [first.flatMap(({ lines }) => lines), rest.flat().flatMap(({ lines }) => lines)];
  const mostly = (lines: Line[], has: (line: Line) => boolean): boolean => lines.filter(has).length > lines.length / 2;
  const isOdd = (line: Line): boolean =>
    !mostly(body, ({ style }) => style.isBold === line.style.isBold && style.color === line.style.color);
  if (
    head.length > 0 &&
    head.slice(0, 8).every(isOdd) &&
    (head.every(({ style }) => style.isBold) ||
      head.every(
        ({ style }) =>
          style.color === head[0]?.style.color && !mostly(body, (line) => line.style.color === style.color),
      ))
  )
    return true;
  return (
    first.length > 2 && !head.some((line) => isNumeric(line) && !/\p{L}/u.test(line.text)) && mostly(body, isNumeric)
  );
}

export function tableOf(rows: Slot[][]): TablePart {
  const headRows =
    !rows.flat().some((slot) => slot.isHeader) && hasHeader(rows)
      ? Math.max(...(rows[0] ?? []).map((slot) => slot.rowSpan))
      : 0;
  const all = rows
    .flat()
    .filter(({ colSpan }) => colSpan === 1)
    .flatMap(({ lines }) => lines);
  // A column is at least as wide as its longest line.
  const measureOf = (lines: Line[]): number =>
    lines.length < 2
      ? 0
      : widthOf(unionOf([...lines, ...all.filter((other) => lines.some((line) => overlapX(line, other) > 0))]));
  const cellOf = ({ lines, colSpan, rowSpan, isHeader }: Slot, row: number): Cell => ({
    paragraphs: paragraphsOf(lines, measureOf(lines)).sort((a, b) =>
      Math.abs(a.top - b.top) < 2 ? a.left - b.left : b.top - a.top,
    ),
    colSpan,
    rowSpan,
    isHeader: isHeader || row < headRows,
  });
  const cells = rows.map((row, at) => row.map((slot) => cellOf(slot, at)));
  return tablePart(
    cells,
    rows.flat().flatMap(({ lines }) => lines),
  );
}

import { heightOf, transformRect } from '../geometry';
import { pageRect } from '../pdf-page';
import type { FramedLines } from './frames';
import type { Line } from './line';

/** Lines on one baseline, near the top or the bottom of a page. */
export interface EdgeRow {
  lines: Line[];
  page: number;
  /** From the page's edge, in points; negative at the bottom. */
  offset: number;
  /** White space parts it from the text further in. */
  isApart: boolean;
}

const MARGIN_SHARE = 0.2;
const MAX_ROWS = 4;
/** In ems. */
const MIN_SPACE = 0.7;
const MAX_ROW_SPACE = 2;

/** `step` is the distance between the row's baseline and that of the next line in. */
function standsApart({ lines }: EdgeRow, inner: Line, page: Line[], step: number, side: 1 | -1): boolean {
  const size = lines[0]?.size ?? 0;
  const isSmaller = size < 0.85 * inner.size;
  const isOverCells = (): boolean =>
    page.filter(({ baseline }) => Math.abs(baseline - inner.baseline) < 1).length >= lines.length;
  const isTableHeader =
    side === 1 &&
    !isSmaller &&
    lines.length > 1 &&
    (lines.every(({ style }) => style.isBold) || (lines.length > 2 && isOverCells()));
  const space = step - (side === 1 ? inner.size : size);
  return space > (isSmaller ? 0 : isTableHeader ? MAX_ROW_SPACE : MIN_SPACE) * size;
}

/** The first rows from the top (1) or the bottom (-1) of a page, outermost first. */
export function edgeRows({ frame, lines }: FramedLines, side: 1 | -1): EdgeRow[] {
  const [a, b, c, d] = frame.toPage;
  const bounds = transformRect(pageRect(frame.page), [a, c, b, d, 0, 0]);
  const depthOf = (line: Line): number => (side === 1 ? bounds.top - line.baseline : line.baseline - bounds.bottom);
  const rows: EdgeRow[] = [];
  for (const line of lines.toSorted((one, other) => depthOf(one) - depthOf(other))) {
    const row = rows.at(-1);
    const size = row?.lines[0]?.size ?? 0;
    const step = depthOf(line) - Math.abs(row?.offset ?? 0);
    if (row && step < Math.min(size, line.size) / 2) {
      row.lines.push(line);
      continue;
    }
    if (row) row.isApart = standsApart(row, line, lines, step, side);
    if (rows.length === MAX_ROWS || depthOf(line) > MARGIN_SHARE * heightOf(bounds)) break;
    rows.push({ lines: [line], page: frame.page.number, offset: side * depthOf(line), isApart: true });
  }
  return rows;
}

import { flatMap } from '../../../../shared/flatten';
import { lastLine, type Cell, type Part, type TablePart } from '../layout/parts';

const spelt = (row: Cell[] = []): string =>
  row.map(({ paragraphs }) => flatMap(paragraphs, ({ lines }) => lines.map((line) => line.text)).join(' ')).join('\t');

const columnCount = ({ rows }: TablePart): number => (rows[0] ?? []).reduce((sum, cell) => sum + cell.colSpan, 0);

/** A table and the rest of it on the next page, without the rows of its header that are repeated there. */
export function joinedTable(open: Part | undefined, next: TablePart): TablePart | undefined {
  if (open?.kind !== 'table' || lastLine(open).frame.page.number + 1 !== next.frame.page.number) return undefined;
  if (columnCount(open) !== columnCount(next)) return undefined;
  const isRepeated = (row: Cell[], at: number): boolean =>
    (at === 0 || row.every(({ isHeader }) => isHeader)) && spelt(row) === spelt(open.rows[at]);
  const start = next.rows.findIndex((row, at) => !isRepeated(row, at));
  return {
    ...open,
    rows: [...open.rows, ...(start < 0 ? [] : next.rows.slice(start))],
    lines: [...open.lines, ...next.lines],
  };
}

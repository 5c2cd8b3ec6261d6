import type { TableCell } from '../../shared/content';

type Spanning = Pick<TableCell, 'colSpan' | 'rowSpan'>;

/** For each row, the cell that covers each column: one that spans stands in every place that it covers. */
export function gridOf<T extends Spanning>(rows: readonly T[][]): (T | undefined)[][] {
  const grid = rows.map((): (T | undefined)[] => []);
  rows.forEach((row, top) => {
    let left = 0;
    for (const cell of row) {
      while (grid[top]?.[left]) left++;
      const right = left + (cell.colSpan ?? 1);
      for (const places of grid.slice(top, top + (cell.rowSpan ?? 1))) {
        for (let column = left; column < right; column++) places[column] = cell;
      }
      left = right;
    }
  });
  const width = grid.reduce((widest, { length }) => Math.max(widest, length), 0);
  return grid.map((places) => Array.from({ length: width }, (_, column) => places[column]));
}

/** The rows of header cells at the top, and those that they span. None if that leaves no body. */
export function headRowCount(rows: readonly TableCell[][]): number {
  const isHead = (row: TableCell[]): boolean =>
    row.every(({ header, runs }, at) => header || (at === 0 && runs.length === 0 && row.length > 1));
  let count = 0;
  for (const [at, row] of rows.entries()) {
    if (at >= count && !isHead(row)) return count;
    count = row.reduce((end, { rowSpan = 1 }) => Math.max(end, at + rowSpan), Math.max(count, at + 1));
  }
  return 0;
}

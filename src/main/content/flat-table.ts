import { textOfRuns, type BlockBody, type Run, type TableCell } from '../../shared/content';
import { gridOf, headRowCount } from './table-grid';

/** In letters: a longer text is not repeated in each place that it spans. */
const MAX_REPEATED = 40;

const isFilled = (cell: TableCell | undefined): cell is TableCell => cell !== undefined && cell.runs.length > 0;

const bolded = (runs: Run[]): Run[] => runs.map((run) => ({ ...run, bold: true }));

/** The headers over one column, from the top down: `Price: Adult`. */
function joinedHeader(cells: (TableCell | undefined)[]): TableCell {
  const tiers = [...new Set(cells)].filter(isFilled);
  return { header: true, runs: tiers.flatMap(({ runs }, at) => (at > 0 ? [{ text: ': ' }, ...runs] : runs)) };
}

/** A value holds for all that it spans. A label that starts a row, such as “Total”, does not. */
function bodyRow(places: (TableCell | undefined)[], above: (TableCell | undefined)[] = []): TableCell[] {
  return places.map((cell, column) => {
    const isAcross = cell === places[column - 1];
    const isRepeat = isAcross || cell === above[column];
    if (!cell || (isAcross && cell === places[0]) || (isRepeat && textOfRuns(cell.runs).length > MAX_REPEATED))
      return { runs: [] };
    return { runs: cell.header ? bolded(cell.runs) : cell.runs };
  });
}

/** A table as Markdown can hold it, with one header row and no spans. A title across its top goes before it. */
export function flatTable(rows: TableCell[][]): BlockBody[] {
  const [grid, headRows] = [gridOf(rows), headRowCount(rows)];
  const isTitle = (places: (TableCell | undefined)[]): boolean => places.length > 1 && new Set(places).size === 1;
  const titleRows = Math.max(
    0,
    grid.findIndex((places, at) => at >= headRows || !isTitle(places)),
  );
  const titles = rows.slice(0, titleRows).flat().filter(isFilled);
  const head = (grid[0] ?? []).map((_, column) =>
    joinedHeader(grid.slice(titleRows, headRows).map((places) => places[column])),
  );
  const body = grid.slice(headRows).map((places, at) => bodyRow(places, grid[headRows + at - 1]));
  return [
    ...titles.map(({ runs }): BlockBody => ({ kind: 'paragraph', runs: bolded(runs) })),
    { kind: 'table', rows: [head, ...body] },
  ];
}

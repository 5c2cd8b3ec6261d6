import { groupBy } from '../../group-by';
import { areaOf, holdsCentre } from '../geometry';
import type { Frame, Line } from '../layout/line';
import { tagOf, type TablePart } from '../layout/parts';
import { alignedTables } from './aligned-tables';
import { holdsData, tableOf, type Slot } from './cells';
import { gridsOf } from './grids';
import { withCellsParted } from './parted-cells';
import { ruledRows } from './ruled-table';
import { isLoneRow, taggedRows } from './tagged-table';

/** Tables by their tags, then by their rules, then by their alignment; and the lines that are in none. */
export function findTables(frame: Frame, lines: Line[], bodySize: number): { tables: TablePart[]; rest: Line[] } {
  const tables: TablePart[] = [];
  let rest = lines;
  function take(rows: Slot[][], cells = rows): void {
    const used = new Set(rows.flat().flatMap((slot) => slot.lines));
    tables.push(tableOf(cells));
    rest = rest.filter((line) => !used.has(line));
  }

  const byTag = groupBy(lines, (line) => line.style.tag);
  for (const table of frame.page.taggedTables) {
    const rows = taggedRows(table, byTag);
    if (holdsData(rows, bodySize) || isLoneRow(rows)) take(rows);
  }
  for (const grid of gridsOf(frame.rules).sort((a, b) => areaOf(a) - areaOf(b))) {
    const rows = ruledRows(
      grid,
      rest.filter((line) => holdsCentre(grid, line)),
    );
    if (rows && holdsData(rows, bodySize)) take(rows);
  }
  // Tabs make a table of what is tagged as paragraphs, but not of headings and lists.
  const isLoose = (line: Line): boolean => !/heading|item|caption/.test(tagOf(line)?.role ?? '');
  for (const rows of alignedTables(rest, bodySize)) {
    if (rows.flat().every((slot) => slot.lines.every(isLoose))) take(rows, withCellsParted(rows));
  }
  return { tables, rest };
}

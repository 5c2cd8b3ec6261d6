import { groupBy } from '../../group-by';
import { areaOf, holdsCentre } from '../geometry';
import type { Frame, Line } from '../layout/line';
import { tagOf, type TablePart } from '../layout/parts';
import type { TaggedCell } from '../studio/studio-page';
import { alignedTables } from './aligned-tables';
import { holdsData, tableOf, type Slot } from './cells';
import { gridsOf } from './grids';
import { ruledRows } from './ruled-table';

function taggedRows(table: TaggedCell[][], byTag: Map<number, Line[]>): Slot[][] {
  const rows = table.map((row) =>
    row.map(({ tags, ...cell }) => ({ ...cell, lines: tags.flatMap((tag) => byTag.get(tag) ?? []) })),
  );
  return rows.filter((row) => row.some(({ lines }) => lines.length > 0));
}

/** Tables by their tags, then by their rules, then by their alignment; and the lines that are in none. */
export function findTables(frame: Frame, lines: Line[], bodySize: number): { tables: TablePart[]; rest: Line[] } {
  const tables: TablePart[] = [];
  let rest = lines;
  function take(rows: Slot[][] | undefined): void {
    if (!rows || !holdsData(rows, bodySize)) return;
    const table = tableOf(rows);
    const used = new Set(table.lines);
    tables.push(table);
    rest = rest.filter((line) => !used.has(line));
  }

  const byTag = groupBy(lines, (line) => line.style.tag);
  for (const table of frame.page.taggedTables) take(taggedRows(table, byTag));
  for (const grid of gridsOf(frame.rules).sort((a, b) => areaOf(a) - areaOf(b))) {
    take(
      ruledRows(
        grid,
        rest.filter((line) => holdsCentre(grid, line)),
      ),
    );
  }
  // Tabs make a table of what is tagged as paragraphs, but not of headings and lists.
  const isLoose = (line: Line): boolean => !/heading|item|caption/.test(tagOf(line)?.role ?? '');
  for (const rows of alignedTables(rest, bodySize)) {
    if (rows.flat().every((slot) => slot.lines.every(isLoose))) take(rows);
  }
  return { tables, rest };
}

import { groupBy } from '../../group-by';
import { areaOf, holdsCentre } from '../geometry';
import type { Frame, Line } from '../layout/line';
import { tagOf, type TablePart } from '../layout/parts';
import { alignedTables } from './aligned-tables';
import { tableOf } from './cells';
import { gridsOf } from './grids';
import { holdsData } from './holds-data';
import { ruledPlaces } from './ruled-table';
import { linesOf, rowsOf, type Places } from './slots';
import { isLoneRow, taggedPlaces } from './tagged-table';

/** Tabs make a table of what is tagged as paragraphs, but not of headings and lists. */
const isLoose = (line: Line): boolean => !/heading|item|caption/.test(tagOf(line)?.role ?? '');

/** Tables by their tags, then by their rules, then by their alignment; and the lines that are in none. */
export function findTables(frame: Frame, lines: Line[], bodySize: number): { tables: TablePart[]; rest: Line[] } {
  const tables: TablePart[] = [];
  let rest = lines;
  function take(places: Places, taken: Line[]): void {
    const used = new Set(taken);
    tables.push(tableOf(places));
    rest = rest.filter((line) => !used.has(line));
  }

  const { taggedTables } = frame.page;
  const byTag = groupBy(taggedTables.length > 0 ? lines : [], (line) => line.style.tag);
  for (const table of taggedTables) {
    const places = taggedPlaces(table, byTag);
    const rows = rowsOf(places);
    if (holdsData(rows, bodySize) || isLoneRow(rows)) take(places, linesOf(rows));
  }
  for (const grid of gridsOf(frame.rules).sort((a, b) => areaOf(a) - areaOf(b))) {
    const held = rest.filter((line) => holdsCentre(grid, line));
    const places = ruledPlaces(grid, held, frame.boxes);
    if (places && holdsData(rowsOf(places), bodySize)) take(places, held);
  }
  for (const table of alignedTables(rest, bodySize)) {
    if (table.lines.every(isLoose)) take(table.places, table.lines);
  }
  return { tables, rest };
}

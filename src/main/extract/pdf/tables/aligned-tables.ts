import { flat } from '../../../../shared/flatten';
import { widthOf } from '../geometry';
import type { Line } from '../layout/line';
import { startsMidSentence } from '../layout/wording';
import { extentFrom, MIN_PROSE_WIDTH, stepsAcross } from './aligned-extent';
import { withHeadingsOverValues, withTiers } from './aligned-header';
import { alignedRows } from './aligned-rows';
import { withSpans } from './aligned-spans';
import { isTable } from './is-table';
import { withCellsParted } from './parted-lines';
import { filledOf, isFilled, linesOf, placesOf, type Places, type Slot } from './slots';

const MAX_RETRIES = 4;

/** The page's own lines, some of which were parted to fill the places. */
interface AlignedTable {
  places: Places;
  lines: Line[];
}

/** A table steps across in two rows or more. Prose that is drawn a line at a time does too, but in mid-sentence. */
function isDrawnInRows(lines: Line[]): boolean {
  const isProse = (line: Line): boolean => widthOf(line) > MIN_PROSE_WIDTH * line.size && startsMidSentence(line.text);
  let [steps, inProse] = [0, 0];
  for (let at = 1; at < lines.length; at++) {
    const [from, to] = [lines[at - 1], lines[at]] as [Line, Line];
    if (!stepsAcross(from, to)) continue;
    steps++;
    if (isProse(from) && isProse(to)) inProse++;
  }
  return steps > 1 && inProse <= steps / 5;
}

const isLone = (row: Slot[]): boolean => filledOf(row).length === 1 && isFilled(row[0]);
const isBold = (row: Slot[] = []): boolean => linesOf([row]).every(({ style }) => style.isBold);

/** The rows before the heading or the text that follows the table in its first column. */
function rowsOfTable(rows: Slot[][]): Slot[][] {
  const [head = []] = rows;
  const sizeOf = (row: Slot[]): number => linesOf([row])[0]?.size ?? 0;
  // Under a header of several columns, a bold line may name a group of rows.
  const namesGroup = (row: Slot[], next: Slot[] = []): boolean =>
    head.length > 2 && isBold(head) && sizeOf(row) <= sizeOf(head) && filledOf(next).length > 2 && !isBold(next);
  const heading = rows.findIndex(
    (row, at) => isLone(row) && row[0]?.lines.some(({ style }) => style.isBold) && !namesGroup(row, rows[at + 1]),
  );
  const before = heading < 0 ? rows : rows.slice(0, heading);
  return before.slice(0, before.findLastIndex((row) => !isLone(row)) + 1);
}

/** The rows of as many of the lines as are in the table. Without the others, its columns may be others too. */
function rowsIn(lines: Line[]): Slot[][] {
  const all = alignedRows(lines);
  const kept = rowsOfTable(all);
  if (kept.length === all.length) return all;
  return kept.length < 2 ? [] : alignedRows(lines.slice(0, linesOf(kept).length));
}

/** Tables without rules, found where the file draws row after row in the same columns. `lines` are in that order. */
export function alignedTables(lines: Line[], bodySize: number): AlignedTable[] {
  const tables: AlignedTable[] = [];
  for (let seed = 0, floor = 0, retries = 0; seed < lines.length - 1; seed++) {
    if (!stepsAcross(lines[seed] as Line, lines[seed + 1] as Line)) continue;
    const { start, cells } = extentFrom(lines, seed, floor);
    if (cells.length < 3) continue;
    const all = flat(cells);
    const rows = isDrawnInRows(all) ? rowsIn(all) : [];
    if (rows.length > 1 && isTable(rows, bodySize) && isDrawnInRows(all.slice(0, linesOf(rows).length))) {
      const used = new Set(linesOf(rows));
      floor = start + cells.filter(([first]) => used.has(first as Line)).length;
      const places = withSpans(withTiers(withHeadingsOverValues(withCellsParted(placesOf(rows)))));
      tables.push({ places, lines: lines.slice(start, floor) });
      seed = Math.max(seed, floor - 1);
    } else if (cells.length > 16 && ++retries % MAX_RETRIES === 0) {
      // A table may still start a few rows further on, but trying each row of a long stretch would be slow.
      seed = Math.max(seed, start + Math.floor(cells.length / 2));
    }
  }
  return tables;
}

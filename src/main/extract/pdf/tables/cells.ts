import { flatMap } from '../../../../shared/flatten';
import { unionOf, widthOf, type Rect } from '../geometry';
import type { Line } from '../layout/line';
import { paragraphsOf } from '../layout/paragraphs';
import { tablePart, textPart, type Cell, type TablePart, type TextPart } from '../layout/parts';
import { headRowsOf } from './header';
import { columnBoxes, filledOf, linesOf, rowsOf, withoutGaps, type Places, type Slot } from './slots';

// In ems.
/** Without rules, text is taken to wrap no further than this from the next column. */
const WIDEST_GUTTER = 3;
const BLANK_LINE = 2.1;

const NOTE_MARK = /^[*†※①-⑳]/;

/** The width that the lines of each slot could have taken. A column is at least as wide as its longest line. */
function withRoom(places: Places): Places {
  let columns: Rect[] | undefined;
  for (const row of places) {
    row.forEach((slot, at) => {
      const [line, second] = slot.lines;
      if (!line || !second || slot === row[at - 1]) return;
      columns ??= columnBoxes(places);
      const end = row.lastIndexOf(slot) + 1;
      const own = unionOf([...slot.lines, ...columns.slice(at, end)]);
      const next = columns[end]?.left ?? Infinity;
      const reach = Number.isFinite(next) ? next - own.left - WIDEST_GUTTER * line.size : 0;
      slot.room = Math.max(widthOf(own), slot.room ?? reach);
    });
  }
  return places;
}

/** A cell has too few lines to show their usual spacing, so a blank line or the mark of a note parts them. */
function passagesOf(lines: Line[]): Line[][] {
  const passages: Line[][] = [];
  lines.forEach((line, at) => {
    const pitch = ((lines[at - 1]?.baseline ?? Infinity) - line.baseline) / line.size;
    if (pitch > BLANK_LINE || NOTE_MARK.test(line.text)) passages.push([line]);
    else passages.at(-1)?.push(line);
  });
  return passages;
}

function paragraphsIn({ lines, room = 0 }: Slot): TextPart[] {
  if (lines.length === 0) return [];
  // Most cells are one line, which needs no laying out.
  if (lines.length === 1) return [textPart(lines, new Set(), false)];
  return flatMap(passagesOf(lines), (passage) => paragraphsOf(passage, room)).sort((a, b) =>
    Math.abs(a.top - b.top) < 2 ? a.left - b.left : b.top - a.top,
  );
}

/** An empty cell among header cells may have no tag. */
const taggedHeadRows = (rows: Slot[][]): number =>
  rows.findIndex((row, at) => (at === 0 ? filledOf(row) : row).some((slot) => !slot.isHeader));

export function tableOf(found: Places): TablePart {
  const places = withRoom(withoutGaps(found));
  const rows = rowsOf(places);
  const headRows = rows.some((row) => row.some((slot) => slot.isHeader)) ? taggedHeadRows(rows) : headRowsOf(places);
  const cellOf = (slot: Slot, row: number): Cell => ({
    paragraphs: paragraphsIn(slot),
    colSpan: slot.colSpan,
    rowSpan: slot.rowSpan,
    isHeader: slot.isHeader || row < headRows,
  });
  return tablePart(
    rows.map((row, at) => row.map((slot) => cellOf(slot, at))),
    linesOf(rows),
  );
}

import { flatMap } from '../../../../shared/flatten';
import { overlapX, type Rect } from '../geometry';
import { lineOf, type Line } from '../layout/line';
import type { StyledWord } from '../page/studio-page';
import { columnBoxes, slotOf, type Places } from './slots';

/** In points. */
const ALIGNED = 0.6;
const EQUAL = 0.1;
// In ems: wider than the space between words in most fonts, and in all but monospaced ones.
const WIDE_GAP = 0.3;
const WIDER_GAP = 0.4;
/** In ems: wider than any space. */
const TAB = 0.8;

type IsBorder = (before: StyledWord, after: StyledWord) => boolean;

/** The longest cell of a narrow column is hardly more than a space from the next, so the two were read as one line. */
function parted(line: Line, minGap: number, isBorder: IsBorder): Line[] {
  const { words, size, frame, order } = line;
  const gaps = words.slice(1).map((word, at) => word.left - (words[at] as StyledWord).right);
  const crosses = (at: number): boolean => isBorder(words[at] as StyledWord, words[at + 1] as StyledWord);
  const cuts = flatMap(gaps, (gap, at) => (gap > minGap * size && crosses(at) ? [at] : []));
  // Justification widens every gap alike.
  const starts = cuts
    .filter((cut) => !gaps.some((gap, at) => !cuts.includes(at) && Math.abs(gap - (gaps[cut] as number)) < EQUAL))
    .map((cut) => cut + 1);
  if (starts.length === 0) return [line];
  return [0, ...starts].map((from, at) => lineOf(frame, words.slice(from, starts[at]), order + from));
}

/** For a line that may be no part of the table: only where a word is in line with a column, or plainly in another. */
export function partedAtColumns(line: Line, columns: Rect[]): Line[] {
  const columnOf = (word: StyledWord): number => columns.findIndex((column) => overlapX(column, word) > 0);
  return parted(
    line,
    WIDE_GAP,
    (before, after) =>
      columns.some(({ left }) => Math.abs(left - after.left) < ALIGNED) ||
      (after.left - before.right > TAB * line.size && columnOf(before) >= 0 && columnOf(after) > columnOf(before)),
  );
}

/** Within a table: wherever a gap lies in the channel between two columns. */
export function withCellsParted(places: Places): Places {
  const columns = columnBoxes(places);
  return places.map((row) =>
    flatMap(row, (slot, at) => {
      if (slot === row[at - 1]) return [];
      const spanned = row.slice(at, row.lastIndexOf(slot) + 1);
      if (spanned.length === 1 || slot.lines.length !== 1) return spanned;
      const boxes = columns.slice(at, at + spanned.length);
      const pieces = parted(slot.lines[0] as Line, WIDER_GAP, (before, after) =>
        boxes.slice(1).some((box, x) => before.right < box.left + ALIGNED && after.left > (boxes[x] as Rect).right),
      );
      return pieces.length === spanned.length ? pieces.map((piece) => slotOf([piece])) : spanned;
    }),
  );
}

import { flat, flatMap } from '../../../../shared/flatten';
import { centreX, unionOf, type Rect } from '../geometry';
import type { Line } from '../layout/line';
import { hasLeader } from '../layout/wording';
import { MAX_LINE_GAP } from './aligned-extent';
import { holdsData } from './holds-data';
import { filledOf, isNumeric, type Slot } from './slots';

// In ems.
const MAX_SNUG_GAP = 2;
const ALIGNED = 0.5;

const MIN_ALIGNED_SHARE = 0.7;

/** Most cells of each column share a left edge, a right edge or a centre with a neighbour in it. */
function isAligned(rows: Slot[][]): boolean {
  const boxes = rows.map((row) => filledOf(row).map(({ lines }) => ({ ...unionOf(lines), size: lines[0]?.size ?? 0 })));
  const isInLine = (a: Rect & { size: number }, b: Rect): boolean =>
    Math.min(Math.abs(a.left - b.left), Math.abs(a.right - b.right), Math.abs(centreX(a) - centreX(b))) <
    ALIGNED * a.size;
  const aligned = flatMap(boxes, (row, at) => {
    const others = flatMap([at - 2, at - 1, at + 1, at + 2], (near) => boxes[near] ?? []);
    return row.filter((box) => others.some((other) => isInLine(box, other)));
  });
  return aligned.length >= MIN_ALIGNED_SHARE * flat(boxes).length;
}

/** What stands above a table, such as a title and a date, has fewer cells, and is apart from it or above its header. */
function startsTooEarly([first = [], second = []]: Slot[][]): boolean {
  const [upper, lower] = [flatMap(first, ({ lines }) => lines), flatMap(second, ({ lines }) => lines)];
  const isBold = (lines: Line[]): boolean => lines.every(({ style }) => style.isBold);
  const isApart = unionOf(upper).bottom - unionOf(lower).top > MAX_LINE_GAP * (lower[0]?.size ?? 0);
  return first.length < second.length && (isApart || (isBold(lower) && !isBold(upper)));
}

/** Single lines, with the second column starting just clear of the first. */
function isSnug(rows: Slot[][]): boolean {
  const [labels, values] = [0, 1].map((at) => flatMap(rows, (row) => row[at]?.lines ?? [])) as [Line[], Line[]];
  const [{ left, size }] = values as [Line];
  const isInLine = values.every((value) => Math.abs(value.left - left) < ALIGNED * size);
  return (
    labels.length + values.length === 2 * rows.length && isInLine && left - unionOf(labels).right < MAX_SNUG_GAP * size
  );
}

/** Whether lines that have neither tags nor rules look enough like a table to be read as one. */
export function isTable(rows: Slot[][], bodySize: number): boolean {
  const full = rows.map(filledOf).filter((row) => row.length > 1);
  // A header is often centred over values that are not.
  if (full.length < rows.length / 2 || !holdsData(rows, bodySize) || !isAligned(rows.slice(Number(rows.length > 3))))
    return false;
  if (startsTooEarly(full)) return false;
  const starts = flat(full).map(({ lines }) => lines[0] as Line);
  const share = (has: (line: Line) => boolean): number => starts.filter(has).length / starts.length;
  // A list in columns, or a table of contents.
  if (share((line) => line.marker !== undefined) > 0.6 || share((line) => hasLeader(line.text)) > 0.3) return false;

  if (share(({ text }) => /[\p{L}\p{N}]{2}|^\d$/u.test(text)) < 0.4) return false;
  if (full.length > 2) return true;
  const isBrief = flat(full).every(({ lines }) => lines.length <= 2);
  const isLabelled = full.every(([label]) =>
    label?.lines.every(({ text, style }) => text.endsWith(':') || style.isBold),
  );
  return isLabelled || (isBrief && (full.every((row) => row.length > 2) || starts.some(isNumeric) || isSnug(full)));
}

import { flat } from '../../../../shared/flatten';
import { centreY, overlapX, unionOf } from '../geometry';
import type { Line } from '../layout/line';
import { rulesBetween } from './row-marks';
import { isFilled, linesOf, type Places, type Slot } from './slots';

/** In ems. */
const CENTRED = 0.4;

/** How many of the rows that have nothing under a slot it belongs to. The first of `rows` is its own. */
function rowsSpanned(slot: Slot, rows: Places): number {
  const [box, { size }] = [unionOf(slot.lines), slot.lines[0] as Line];
  const beside = rows.map((row) => linesOf([row.filter((other) => other !== slot)]));
  const isOpen = (at: number): boolean => {
    const rules = rulesBetween(beside[at - 1] ?? [], beside[at] ?? [], [box]);
    return rules.length > 0 && rules.every((rule) => overlapX(rule, box) <= 0);
  };
  let count = 1;
  while (count < rows.length && isOpen(count)) count++;
  if (count > 1 || unionOf(beside[0] ?? []).top - box.top < CENTRED * size) return count;
  const isCentred = (_: Line[], at: number): boolean =>
    Math.abs(centreY(unionOf(flat(beside.slice(0, at + 1)))) - centreY(box)) < CENTRED * size;
  return Math.max(1, beside.findIndex(isCentred) + 1);
}

/** A label that is alone in its row, or already longer than its column, spans the empty cells after it. */
function withLabelSpanned(row: Slot[]): Slot[] {
  const [label] = row;
  if (!isFilled(label)) return [...row];
  const end = row.findIndex((slot) => slot !== label && isFilled(slot));
  return row.map((slot, x) => (end < 0 || (label === row[1] && x < end) ? label : slot));
}

/** A cell spans the rows that it is centred on, or whose rules stop short of it. */
export function withSpans(found: Places): Places {
  const places = found.map(withLabelSpanned);
  places.forEach((row, y) =>
    row.forEach((slot, x) => {
      if (!isFilled(slot) || slot === row[x - 1] || slot === row[x + 1] || slot === places[y - 1]?.[x]) return;
      let end = y + 1;
      while (places[end]?.[x]?.lines.length === 0) end++;
      if (end === y + 1) return;
      const count = rowsSpanned(slot, places.slice(y, end));
      for (const spanned of places.slice(y, y + count)) spanned[x] = slot;
    }),
  );
  return places;
}

import { flatMap } from '../../../../shared/flatten';
import type { Line } from '../layout/line';
import { filledOf, isNumeric, linesOf, slotOf, type Places, type Slot } from './slots';

/** In ems. */
const LEVEL = 0.25;

const isLevel = (line: Line, baseline: number): boolean => Math.abs(line.baseline - baseline) <= LEVEL * line.size;

/** The baselines of the rows that lie between two rules, where its columns of figures show that there are several. */
function baselinesOf(slots: Slot[], isWholeBody: boolean): number[] {
  const figures = filledOf(slots).filter(({ lines }) => lines.every(isNumeric));
  const tallest = figures.reduce<Line[]>((most, { lines }) => (lines.length > most.length ? lines : most), []);
  const baselines = [...new Set(tallest.map((line) => line.baseline))].sort((a, b) => b - a);
  if (baselines.length < 2) return [];
  const isAllFigures =
    slots.every(({ lines }) => lines.length <= baselines.length) &&
    figures.filter(({ lines }) => lines.length === baselines.length).length >= slots.length / 2;
  // As on an invoice, where a description may wrap between one price and the next.
  const labels = filledOf(slots).find(({ lines }) => lines !== tallest)?.lines ?? [];
  const isItemised =
    isWholeBody &&
    baselines.every((baseline) => labels.some((line) => isLevel(line, baseline))) &&
    labels.every((line) => line.baseline - (baselines[0] as number) <= LEVEL * line.size);
  return isAllFigures || isItemised ? baselines : [];
}

/** Some tables rule off only every few rows, or none. Then each line of figures starts a row. */
export function unbundled(places: Places, lineCount: number): Places {
  return flatMap(places, (row, y) => {
    const slots = [...new Set(row)];
    if (row.some((slot, x) => slot === places[y - 1]?.[x] || slot === places[y + 1]?.[x])) return [row];
    const baselines = baselinesOf(slots, y > 0 && linesOf([slots]).length > lineCount / 2);
    if (baselines.length === 0) return [row];
    const rowOf = (line: Line): number =>
      Math.max(
        0,
        baselines.findLastIndex((baseline) => baseline > line.baseline - 2 * LEVEL * line.size),
      );
    const isShared = ({ lines: [line, second] }: Slot): boolean =>
      line !== undefined && !second && !baselines.some((baseline) => isLevel(line, baseline));
    const split = baselines.map((): Slot[] => []);
    row.forEach((slot, x) => {
      const own = split.map((cells) => {
        if (slot === row[x - 1]) return cells[x - 1] as Slot;
        return isShared(slot) ? slot : slotOf([], slot.room);
      });
      if (slot !== row[x - 1] && !isShared(slot)) for (const line of slot.lines) own[rowOf(line)]?.lines.push(line);
      own.forEach((cell, at) => split[at]?.push(cell));
    });
    return split;
  });
}

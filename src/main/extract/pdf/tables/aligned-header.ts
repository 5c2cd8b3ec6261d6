import { flatMap } from '../../../../shared/flatten';
import { centreX, overlapX, unionOf, type Rect } from '../geometry';
import type { Line } from '../layout/line';
import { MAX_WRAP_PITCH } from './aligned-rows';
import { namesFigures, standsOut } from './header';
import { columnBoxes, filledOf, isFilled, linesOf, slotOf, type Places, type Slot } from './slots';

/** In points. */
const ALIGNED = 1;

/** A heading that is centred over a wide column may miss its values altogether, and seem to be a column itself. */
export function withHeadingsOverValues(places: Places): Places {
  const [head = [], ...body] = places;
  const isOnlyHeading = (x: number): boolean =>
    isFilled(head[x]) && body.every((row) => !isFilled(row[x]) || row[x] === row[x - 1] || row[x] === row[x + 1]);
  const hasLowerTier = tierCount(places) > 1;
  const dropped = new Set<number>();
  const headings = [...head];
  // From the right, since the first column often has no heading.
  for (let x = head.length - 1; x >= 0; x--) {
    const values = [x + 1, x - 1].find((near) => headings[near]?.lines.length === 0);
    if (values === undefined || !isOnlyHeading(x) || head[x] === head[x - 1] || head[x] === head[x + 1]) continue;
    headings[values] = head[x] as Slot;
    // Between two columns that have their own headings under it, it is the heading of both.
    if (x > 1 && hasLowerTier && !isFilled(headings[x - 1])) headings[x - 1] = head[x] as Slot;
    dropped.add(x);
  }
  return [headings, ...body].map((row) => row.filter((_, x) => !dropped.has(x)));
}

/** The first and last of the columns that a heading of the upper tier stands over. */
function reachOf(slot: Slot, upper: Slot[], lower: Slot[], columns: Rect[]): [number, number] {
  const [first, last] = [upper.indexOf(slot), upper.lastIndexOf(slot)];
  const isFree = (x: number): boolean => x > 0 && !isFilled(upper[x]) && isFilled(lower[x]);
  let [from, to] = [first, last];
  while (isFree(from - 1)) from--;
  while (isFree(to + 1)) to++;
  const [box, under] = [unionOf(slot.lines), unionOf(lower[first]?.lines ?? [])];
  if (Math.abs(box.left - under.left) < ALIGNED && Math.abs(box.right - under.right) > ALIGNED) return [first, to];
  const offCentre = ([left, right]: [number, number]): number =>
    Math.abs(centreX(unionOf(columns.slice(left, right + 1))) - centreX(box));
  let best: [number, number] = [first, last];
  for (let left = from; left <= first; left++) {
    for (let right = last; right <= to; right++) if (offCentre([left, right]) < offCentre(best)) best = [left, right];
  }
  return best;
}

/** Wherever one lies over the other, they are as close as the lines of a cell. */
const isWrapped = (upper: Line[], lower: Line[]): boolean =>
  lower.every((line) =>
    upper.every((above) => overlapX(above, line) <= 0 || above.baseline - line.baseline < MAX_WRAP_PITCH * line.size),
  );

/** The rows at the top that share one heading over the first column, if the last of them is a header too. */
function tierCount(places: Places): number {
  const isLastTier = (count: number): boolean => {
    const [last = [], ...body] = places.slice(count - 1);
    if (body.length === 0 || places.slice(0, count).filter(([first]) => isFilled(first)).length > 1) return false;
    return standsOut(linesOf([last]), linesOf(body)) || namesFigures(last, body);
  };
  return [3, 2].find(isLastTier) ?? 1;
}

function withGroupsSpanned(tier: Slot[], below: Slot[], columns: Rect[]): Slot[] {
  const spanned = [...tier];
  for (const slot of new Set(filledOf(tier))) {
    if (slot === tier[0] || !isFilled(below[tier.indexOf(slot)])) continue;
    const [from, to] = reachOf(slot, spanned, below, columns);
    spanned.fill(slot, from, to + 1);
  }
  return spanned;
}

const hasSpans = (row: Slot[]): boolean => new Set(row).size < row.length;

/** A heading with nothing over or under it fills the height of the header. */
function fillHeights(tiers: Places): void {
  for (const order of [tiers, tiers.toReversed()]) {
    order.slice(1).forEach((tier, at) => {
      const beside = order[at] as Slot[];
      beside.forEach((slot, x) => {
        if (isFilled(slot) && !isFilled(tier[x]) && slot !== beside[x - 1] && slot !== beside[x + 1]) tier[x] = slot;
      });
    });
  }
}

/** A header of several tiers, or one whose lines were taken for rows. */
export function withTiers(places: Places): Places {
  const count = tierCount(places);
  if (count === 1) return places;
  const [tiers, body] = [places.slice(0, count), places.slice(count)];
  const wraps = (tier: Slot[], at: number): boolean =>
    !hasSpans(tier) && isWrapped(linesOf(tiers.slice(at - 1, at)), linesOf([tier]));
  if (tiers.every(wraps))
    return [(places[0] ?? []).map((_, x) => slotOf(flatMap(tiers, (tier) => tier[x]?.lines ?? []))), ...body];
  const columns = columnBoxes(places.slice(count - 1));
  const spanned = [[...(tiers.pop() ?? [])]];
  for (const tier of tiers.reverse()) spanned.unshift(withGroupsSpanned(tier, spanned[0] ?? [], columns));
  if (!spanned.some(hasSpans)) return places;
  fillHeights(spanned);
  return [...spanned, ...body];
}

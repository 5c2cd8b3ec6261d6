import { flatMap } from '../../../../shared/flatten';
import { overlapX, type Rect } from '../geometry';
import { NO_TAG } from '../page/studio-page';
import { firstLine, type WrittenPart } from './parts';

interface Cut {
  /** How many parts come before it. */
  at: number;
  gap: number;
  cost: number;
}

/** In points: boxes that overlap by no more than this can still be parted. */
const MAX_OVERLAP = 1.5;
const BACKWARD_COST = 1.5;
const MAX_SHARE_OF_UPWARD_STEPS = 0.15;

const drawnAt = (part: WrittenPart): number => firstLine(part).order;

/** The white gaps that part `sorted` in two. Each costs the number of times that the file's drawing order crosses it. */
function cutsOf(
  sorted: WrittenPart[],
  drawn: WrittenPart[],
  start: (rect: Rect) => number,
  end: (rect: Rect) => number,
): Cut[] {
  const places = new Map(sorted.map((part, at) => [part, at]));
  const changes = new Array<number>(sorted.length + 1).fill(0);
  let from: number | undefined;
  for (const part of drawn) {
    const to = places.get(part) ?? 0;
    from ??= to;
    const cost = to < from ? BACKWARD_COST : 1;
    const first = Math.min(from, to) + 1;
    const last = Math.max(from, to) + 1;
    changes[first] = (changes[first] ?? 0) + cost;
    changes[last] = (changes[last] ?? 0) - cost;
    from = to;
  }
  const cuts: Cut[] = [];
  let reach = -Infinity;
  let cost = 0;
  sorted.forEach((part, at) => {
    cost += changes[at] ?? 0;
    if (at > 0 && start(part) - reach > -MAX_OVERLAP) cuts.push({ at, gap: start(part) - reach, cost });
    reach = Math.max(reach, end(part));
  });
  return cuts;
}

const cheapest = (cuts: Cut[]): Cut | undefined => cuts.toSorted((a, b) => a.cost - b.cost || b.gap - a.gap)[0];

/** Some files draw a page line by line across its columns, and then their order says nothing. */
function isDrawnAcross(drawn: WrittenPart[]): boolean {
  const interleaved = drawn.filter((part, at) => {
    const next = drawn[at + 1];
    return next && part.lines.length > 2 && drawnAt(next) < (part.lines[1]?.order ?? 0);
  });
  return interleaved.length > 0 && interleaved.length >= drawn.filter(({ lines }) => lines.length > 2).length / 4;
}

function byLayout(drawn: WrittenPart[], ignoresDrawing: boolean): WrittenPart[] {
  if (drawn.length < 2) return drawn;
  const downward = drawn.toSorted((a, b) => b.top - a.top || a.left - b.left);
  const across = drawn.toSorted((a, b) => a.left - b.left);
  const evidence = ignoresDrawing ? [] : drawn;
  const bands = cutsOf(
    downward,
    evidence,
    (rect) => -rect.top,
    (rect) => -rect.bottom,
  );
  const [band, column] = [
    cheapest(bands),
    cheapest(
      cutsOf(
        across,
        evidence,
        (rect) => rect.left,
        (rect) => rect.right,
      ),
    ),
  ];
  const isByColumn = column && (!band || column.cost < band.cost || ignoresDrawing);
  const best = isByColumn ? column : band;
  if (!best) return drawn;

  const sorted = isByColumn ? across : downward;
  const cuts = !isByColumn && best.cost === 1 ? bands.filter(({ cost }) => cost === 1) : [best];
  return flatMap([0, ...cuts.map(({ at }) => at)], (from, at) => {
    const group = sorted.slice(from, cuts[at]?.at).sort((a, b) => drawnAt(a) - drawnAt(b));
    return byLayout(group, ignoresDrawing);
  });
}

/** Design programs often tag blocks in the order in which they were made, which jumps up and down the page. */
function climbs(parts: WrittenPart[]): boolean {
  const upward = parts.filter((part, at) => {
    const previous = parts[at - 1];
    return (
      previous &&
      part.bottom > previous.top &&
      overlapX(part, previous) > 0 &&
      part.left < previous.left + firstLine(part).size * 3
    );
  });
  return upward.length > MAX_SHARE_OF_UPWARD_STEPS * (parts.length - 1);
}

/** In the order of the tags where that is sound. Untagged parts stay after the part that they follow on the page. */
function byTags(laidOut: WrittenPart[]): WrittenPart[] {
  let tag = NO_TAG;
  const keyed = laidOut.map((part) => {
    const own = firstLine(part).style.tag;
    return { part, key: (tag = own === NO_TAG ? tag : own) };
  });
  const tagged = keyed.sort((a, b) => a.key - b.key).map(({ part }) => part);
  return climbs(tagged) ? laidOut : tagged;
}

/** Cuts the page again and again along white gaps, taking first the gap that the drawing order crosses least. */
export function inReadingOrder(parts: WrittenPart[]): WrittenPart[] {
  const drawn = parts.toSorted((a, b) => drawnAt(a) - drawnAt(b));
  const laidOut = byLayout(drawn, isDrawnAcross(drawn));
  return parts[0]?.frame.page.tags.length ? byTags(laidOut) : laidOut;
}

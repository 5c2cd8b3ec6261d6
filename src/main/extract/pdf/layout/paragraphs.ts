import { flatMap } from '../../../../shared/flatten';
import { widthOf, type Rect } from '../geometry';
import { entrySeams } from './entries';
import { hasSameSize, type Line } from './line';
import { centredRoom, isRaggedLeft, roomAfter, wouldFit } from './margins';
import { textPart, type TextPart } from './parts';
import { seamBetween, type SeamSetting } from './seams';
import { stacksOf } from './stacks';
import { flowsOn } from './wording';

// In ems.
/** How near the margin the last line of a column must come to be taken as running on. */
const OPEN_ROOM = 5;
/** One block may be set a little more loosely than the rest of its page. */
const LOOSER = 0.15;
/** Lines further up or down a stack than this say nothing about a line's own margin and spacing. */
const REACH = 12;

/** A line and the one under it. */
interface Pair {
  upper: Line;
  lower: Line;
  pitch: number;
  /** Going by the stack's own longest line. */
  room: number;
  isFull: boolean;
  wraps: boolean;
}

interface Surroundings {
  lines: Line[];
  obstacles: Rect[];
  pitchOf: (size: number) => number;
  /** The width that the lines may take, where it is known. */
  measure: number | undefined;
}

const around = <T>(items: T[], at: number): T[] => items.slice(Math.max(0, at - REACH), at + REACH);

const median = (values: number[]): number | undefined =>
  values.length > 0 ? values.sort((a, b) => a - b)[(values.length - 1) >> 1] : undefined;

function pairsOf(stack: Line[], obstacles: Rect[]): Pair[] {
  return stack.slice(1).map((lower, at) => {
    const upper = stack[at] as Line;
    const peers = around(stack, at);
    const room = isRaggedLeft(upper, lower) ? centredRoom(upper, peers) : roomAfter(upper, peers, obstacles);
    const isFull = !wouldFit(lower, room);
    return {
      upper,
      lower,
      pitch: upper.baseline - lower.baseline,
      room,
      isFull,
      wraps: isFull && flowsOn(upper, lower),
    };
  });
}

/** A few short lines do not show where their margin is, but the other text of their column does. */
function roomInColumn(line: Line, { lines, obstacles, measure }: Surroundings): number {
  if (measure !== undefined) return measure - widthOf(line);
  const peers = lines.filter(
    (other) => Math.abs(other.left - line.left) < line.size && hasSameSize(other.size, line.size),
  );
  return roomAfter(line, peers, obstacles);
}

/** The pairs near the one at `at` that are in its size. */
function alikeAround(pairs: Pair[], at: number): { count: number; full: number; tightest: number; wrapped: number[] } {
  const { size } = (pairs[at] as Pair).upper;
  const alike = { count: 0, full: 0, tightest: Infinity, wrapped: [] as number[] };
  for (let near = Math.max(0, at - REACH); near < Math.min(pairs.length, at + REACH); near++) {
    const { upper, lower, pitch, isFull, wraps } = pairs[near] as Pair;
    if (!hasSameSize(upper.size, size) || !hasSameSize(lower.size, size)) continue;
    alike.count++;
    if (isFull) alike.full++;
    if (wraps) alike.wrapped.push(pitch);
    alike.tightest = Math.min(alike.tightest, pitch);
  }
  return alike;
}

function settingOf(pairs: Pair[], at: number, above: Line[], surroundings: Surroundings): SeamSetting {
  const { upper, lower, pitch, room: ownRoom } = pairs[at] as Pair;
  const next = pairs[at + 1];
  const { count, full, tightest, wrapped } = alikeAround(pairs, at);
  const isInCell = surroundings.measure !== undefined;
  const room =
    wrapped.length > 0 || isRaggedLeft(upper, lower) ? ownRoom : Math.max(ownRoom, roomInColumn(upper, surroundings));
  return {
    above,
    following: next && next.pitch < pitch + LOOSER * upper.size ? next.lower : undefined,
    isFull: !wouldFit(lower, room),
    isStub: room > widthOf(upper),
    isProse: wrapped.length > 0 || (isInCell && /\p{L}{2}/u.test(upper.text)),
    isLineByLine: count > 2 && wrapped.length < count / 4 && full <= count / 3,
    pitch: median(wrapped) ?? Math.min(surroundings.pitchOf(upper.size), tightest),
  };
}

function paragraphsOfStack(stack: Line[], pairs: Pair[], surroundings: Surroundings): TextPart[] {
  const parts: TextPart[] = [];
  let lines: Line[] = [];
  let breaks = new Set<Line>();
  const mend = entrySeams(stack);
  stack.forEach((upper, at) => {
    lines.push(upper);
    const lower = stack[at + 1];
    const seam = lower
      ? mend(upper, lower, seamBetween(upper, lower, settingOf(pairs, at, lines, surroundings)))
      : 'end';
    if (seam === 'break' && lower) breaks.add(lower);
    if (seam !== 'end') return;
    const roomLeft = (): number =>
      lines.length > 1
        ? roomAfter(upper, around(stack, at), surroundings.obstacles)
        : roomInColumn(upper, surroundings);
    const isOpen = !lower && roomLeft() < OPEN_ROOM * upper.size;
    parts.push(textPart(lines, breaks, isOpen));
    lines = [];
    breaks = new Set();
  });
  return parts;
}

/** The paragraphs, headings and list items that these lines make, in no particular order. */
export function paragraphsOf(lines: Line[], measure?: number): TextPart[] {
  const obstacles = [...lines, ...(lines[0]?.frame.pictures ?? [])];
  const stacks = stacksOf(lines).map((stack) => ({ stack, pairs: pairsOf(stack, obstacles) }));
  const wrapped = flatMap(stacks, ({ pairs }) => pairs.filter((pair) => pair.wraps));
  const pitches = new Map<number, number>();
  function pitchOf(size: number): number {
    const usual =
      pitches.get(size) ??
      median(
        wrapped.filter(({ upper, lower }) => upper.size === size && lower.size === size).map(({ pitch }) => pitch),
      );
    pitches.set(size, usual ?? Infinity);
    return (usual ?? Infinity) + LOOSER * size;
  }
  return flatMap(stacks, ({ stack, pairs }) => paragraphsOfStack(stack, pairs, { lines, obstacles, pitchOf, measure }));
}

import { unionOf, widthOf, type Rect } from '../geometry';
import { hasSameSize, type Line } from './line';
import { centredRoom, isRaggedLeft, roomAfter, wouldFit } from './margins';
import type { TextPart } from './parts';
import { flowsOn, seamBetween } from './seams';
import { stacksOf } from './stacks';

/** In ems: how near the margin the last line of a column must come to be taken as running on. */
const OPEN_ROOM = 5;
/** Lines further up or down a stack than this say nothing about a line's own margin and spacing. */
const REACH = 12;

interface Pair {
  upper: Line;
  lower: Line;
}

const pitchOf = ({ upper, lower }: Pair): number => upper.baseline - lower.baseline;

function median(values: number[]): number | undefined {
  return values.sort((a, b) => a - b)[Math.floor((values.length - 1) / 2)];
}

function paragraphsOfStack(
  stack: Line[],
  all: Line[],
  obstacles: Rect[],
  pagePitch: (size: number) => number | undefined,
): TextPart[] {
  const pairs = stack.slice(1).map((lower, at) => ({ upper: stack[at] as Line, lower }));
  const around = <T>(items: T[], at: number): T[] => items.slice(Math.max(0, at - REACH), at + REACH);
  const rooms = stack.map((line, at) => roomAfter(line, around(stack, at), obstacles));
  const wraps = pairs.map((pair, at) => !wouldFit(pair.lower, rooms[at] ?? 0) && flowsOn(pair.upper, pair.lower));

  const parts: TextPart[] = [];
  let [above, breaks] = [[] as Line[], new Set<Line>()];
  stack.forEach((upper, at) => {
    above.push(upper);
    const lower = stack[at + 1];
    const alike = around(
      pairs.map((pair, index) => ({ pair, wraps: wraps[index] })),
      at,
    ).filter(({ pair }) => hasSameSize(pair.upper.size, upper.size) && hasSameSize(pair.lower.size, upper.size));
    const wrapped = alike.filter((one) => one.wraps).map(({ pair }) => pitchOf(pair));
    const isProse = wrapped.length > 0;
    // A few short lines do not show where their margin is, but the other text of their column does.
    const peers = isProse
      ? []
      : all.filter((other) => Math.abs(other.left - upper.left) < upper.size && hasSameSize(other.size, upper.size));
    const room =
      lower && isRaggedLeft(upper, lower)
        ? centredRoom(upper, around(stack, at))
        : Math.max(rooms[at] ?? 0, isProse ? 0 : roomAfter(upper, peers, obstacles));
    const pitch =
      median(wrapped) ?? Math.min(pagePitch(upper.size) ?? Infinity, ...alike.map(({ pair }) => pitchOf(pair)));
    const setting = lower && {
      above,
      following: stack[at + 2],
      isFull: !wouldFit(lower, room),
      isStub: room > widthOf(upper),
      isProse,
      pitch,
    };
    const seam = setting ? seamBetween(upper, lower, setting) : 'end';
    if (seam === 'break' && lower) breaks.add(lower);
    if (seam !== 'end') return;
    const isOpen = !lower && room < OPEN_ROOM * upper.size;
    parts.push({ kind: 'text', ...unionOf(above), frame: upper.frame, lines: above, breaks, isOpen });
    [above, breaks] = [[], new Set()];
  });
  return parts;
}

/** The paragraphs, headings and list items that these lines make, in no particular order. */
export function paragraphsOf(lines: Line[]): TextPart[] {
  const stacks = stacksOf(lines);
  const obstacles = [...lines, ...(lines[0]?.frame.pictures ?? [])];
  const flowing = stacks
    .flatMap((stack) => stack.slice(1).map((lower, at) => ({ upper: stack[at] as Line, lower })))
    .filter(({ upper, lower }) => flowsOn(upper, lower));
  const pitches = new Map<number, number | undefined>();
  function pagePitch(size: number): number | undefined {
    if (!pitches.has(size)) {
      const usual = median(
        flowing.filter(({ upper, lower }) => upper.size === size && lower.size === size).map(pitchOf),
      );
      // Another block may be set a little more loosely than the rest.
      pitches.set(size, usual && usual + 0.15 * size);
    }
    return pitches.get(size);
  }
  return stacks.flatMap((stack) => paragraphsOfStack(stack, lines, obstacles, pagePitch));
}

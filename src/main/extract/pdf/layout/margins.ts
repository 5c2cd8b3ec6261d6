import { centreX, overlapY, unionOf, widthOf, type Rect } from '../geometry';
import { isUnspaced } from '../page/spelling';
import type { StyledWord } from '../page/studio-page';
import { hasSameSize, type Line } from './line';
import { isSpaced } from './spoken-order';

/** In ems. Typesetters leave a word over that would just have fitted, to even out their lines. */
const SLACK = 1.2;
const ALIGNED = 0.3;

/** The width of what cannot be broken at the start of a line. */
export function firstWordWidth({ words, left, size }: Line): number {
  if (isUnspaced(words[0]?.text.charAt(0) ?? '')) return 2 * size;
  let end = 0;
  while (end + 1 < words.length && !isSpaced(words[end] as StyledWord, words[end + 1] as StyledWord)) end++;
  return (words[end]?.right ?? left) - left;
}

export const wouldFit = (next: Line, room: number): boolean => room > firstWordWidth(next) + SLACK * next.size;

/** Centred or ranged right: such lines grow at their left end too. */
export function isRaggedLeft(a: Line, b: Line): boolean {
  const near = (x: number, y: number): boolean => Math.abs(x - y) < ALIGNED * a.size;
  return !near(a.left, b.left) && near(centreX(a), centreX(b));
}

/**
 * How much longer a line could be, going by the longest of `peers` that is not stopped sooner by a picture or by
 * another column beside the line.
 */
export function roomAfter(line: Line, peers: Line[], obstacles: Rect[]): number {
  let limit = Infinity;
  for (const obstacle of obstacles) {
    if (obstacle.left >= line.right - 1 && obstacle.left < limit && overlapY(obstacle, line) > -line.size / 2)
      limit = obstacle.left;
  }
  let margin = line.right;
  for (const peer of peers) if (peer.right > margin && peer.right <= limit + 1) margin = peer.right;
  return margin - line.right;
}

export const centredRoom = (line: Line, stack: Line[]): number =>
  widthOf(unionOf(stack.filter((other) => hasSameSize(other.size, line.size)))) - widthOf(line);

import { unionOf } from './geometry';
import type { Word } from './pdf-page';

const MIN_SPAN = 50;
/** Far beyond the largest page: text placed there must not cost memory. */
const MAX_SPAN = 1_000_000;
const IGNORED_MARGIN = 0.05;
const MIN_GUTTER = 8;
const MAX_BOUNDARIES = 3;

/** The middles of the widest vertical strips that no word touches, from left to right. */
export function columnBoundaries(words: readonly Word[]): number[] {
  const { left, right } = unionOf(words);
  const span = right - left;
  if (words.length < 2 || !(span >= MIN_SPAN && span <= MAX_SPAN)) return [];

  const covered = new Uint8Array(Math.ceil(span) + 1);
  for (const word of words) covered.fill(1, Math.floor(word.left - left), Math.ceil(word.right - left) + 1);

  const margin = Math.floor(covered.length * IGNORED_MARGIN);
  const end = covered.length - margin;
  const gutters: { start: number; width: number }[] = [];
  let start = margin;
  for (let bucket = margin; bucket <= end; bucket++) {
    if (bucket < end && !covered[bucket]) continue;
    if (bucket - start >= MIN_GUTTER) gutters.push({ start, width: bucket - start });
    start = bucket + 1;
  }
  return gutters
    .sort((a, b) => b.width - a.width)
    .slice(0, MAX_BOUNDARIES)
    .map((gutter) => left + gutter.start + gutter.width / 2)
    .sort((a, b) => a - b);
}

import type { TaggedParagraph } from './tagged-paragraphs';

export interface Score {
  paragraphs: number;
  whole: number;
  wholeAndInOrder: number;
  /** The paragraphs that were split, merged, altered or left out. */
  broken: string[];
}

/** Readers differ in spaces, bullets and hyphens, and the tags themselves keep line-end hyphens. */
function spelling(text: string): string {
  const letters =
    text
      .normalize('NFKC')
      .toLowerCase()
      .match(/[\p{L}\p{N}]/gu) ?? [];
  // Marked content holds right-to-left text in the order of drawing, which is no guide to the order of reading.
  if (/[\p{Script=Arabic}\p{Script=Hebrew}]/u.test(text)) return letters.sort().join('');
  // In some files it has a lone f for each ligature.
  return letters.join('').replace(/f[fil]+/g, 'f');
}

function longestRisingLength(values: number[]): number {
  const ends: number[] = [];
  for (const value of values) {
    const at = ends.findIndex((end) => end >= value);
    ends[at < 0 ? ends.length : at] = value;
  }
  return ends.length;
}

/** A paragraph is whole if one block has exactly its letters and digits. No block counts twice. */
export function score(truth: TaggedParagraph[], blocks: string[]): Score {
  const unused = new Map<string, number[]>();
  blocks.map(spelling).forEach((text, at) => unused.set(text, [...(unused.get(text) ?? []), at]));
  const paragraphs = truth.filter(({ text }) => spelling(text) !== '');
  const places: number[] = [];
  const broken: string[] = [];
  for (const { label, text } of paragraphs) {
    const found = [label + text, text].map((one) => unused.get(spelling(one)) ?? []).find((some) => some.length > 0);
    // Of equal blocks, the one that comes next is meant.
    const [place] =
      found?.splice(
        Math.max(
          0,
          found.findIndex((at) => at > (places.at(-1) ?? -1)),
        ),
        1,
      ) ?? [];
    if (place === undefined) broken.push(text);
    else places.push(place);
  }
  return { paragraphs: paragraphs.length, whole: places.length, wholeAndInOrder: longestRisingLength(places), broken };
}

import type { Line } from './line';

/** A file that keeps the spaces at the ends of lines has them on more of its lines than this. */
const MIN_SPACED_SHARE = 0.2;

export const isHangul = (character: string): boolean => character >= '\uAC00' && character <= '\uD7A3';

const startsAfterSpace = ({ words }: Line): boolean => words[0]?.followsSpace ?? false;

/**
 * Korean has spaces, but its lines may also break within a word. Where the file does not keep the spaces at the ends
 * of lines, two syllables are joined if the rest of the document has them together more often than apart.
 */
export function koreanJoiner(allLines: Line[]): (last: string, lower: Line) => boolean {
  const lines = allLines.filter(({ text }) => isHangul(text.charAt(0)));
  if (lines.filter(startsAfterSpace).length > MIN_SPACED_SHARE * lines.length)
    return (_, lower) => !startsAfterSpace(lower);
  const lean = new Map<string, number>();
  for (const { text } of allLines) {
    for (const [, first = '', space, second = ''] of text.matchAll(/([\uAC00-\uD7A3])(?=( ?)([\uAC00-\uD7A3]))/g)) {
      lean.set(first + second, (lean.get(first + second) ?? 0) + (space ? -1 : 1));
    }
  }
  return (last, lower) => (lean.get(last + lower.text.charAt(0)) ?? 0) > 0;
}

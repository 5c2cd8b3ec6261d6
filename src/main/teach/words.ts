/** Letters and digits alone, so that spacing, case, quotes and markup make no difference. */
export const squeeze = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');

export const wordsOf = (text: string): string[] => text.match(/\p{L}[\p{L}\p{M}]*/gu) ?? [];

export const unique = <T>(items: T[]): T[] => [...new Set(items)];

/** "Included" and "includes" share one. */
export const stemOf = (word: string): string => (word.length > 5 ? word.replace(/(?:ing|ed|ies|es|s)$/i, '') : word);

function dice(a: string[], b: string[]): number {
  const [mine, theirs] = [new Set(a), new Set(b)];
  return (2 * [...mine].filter((item) => theirs.has(item)).length) / (mine.size + theirs.size || 1);
}

const pairsOf = (text: string): string[] => [...text].slice(1).map((_, at) => text.slice(at, at + 2));

/** From 0 to 1, by the pairs of letters that two short texts share. */
export const spellingLikeness = (a: string, b: string): number => dice(pairsOf(squeeze(a)), pairsOf(squeeze(b)));

/** From 0 to 1, by the words that two long texts share. */
export const wordLikeness = (a: string, b: string): number => dice(wordsOf(a.toLowerCase()), wordsOf(b.toLowerCase()));

/** But for spacing and a closing full stop. */
export function isSameText(a: string, b: string): boolean {
  const bare = (text: string): string => text.replace(/\s+|[.!?]\s*$/g, '');
  return bare(a) === bare(b);
}

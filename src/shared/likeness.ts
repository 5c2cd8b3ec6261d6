const FILLERS = new Set(['the', 'of', 'and', 'to', 'what', 'page', 'block', 'text', 'content', 'your', 'you']);
const STEM_LENGTH = 5;

export const LEAST_LIKENESS = 0.5;

/** Cut short, so that Departs meets Departure. */
const stemsOf = (name: string): Set<string> =>
  new Set(
    (
      name
        .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
        .toLowerCase()
        .match(/[\p{L}\p{N}]{2,}/gu) ?? []
    )
      .filter((word) => !FILLERS.has(word))
      .map((word) => word.replace(/s$/, '').slice(0, STEM_LENGTH)),
  );

/** From 0 to 1, by the words that two names share. */
export function likeness(a: string, b: string): number {
  const [ours, theirs] = [stemsOf(a), stemsOf(b)];
  return (2 * [...ours].filter((stem) => theirs.has(stem)).length) / (ours.size + theirs.size || 1);
}

import type { Word } from './pdf-page';

export interface Line {
  /** The baseline of its highest word. */
  y: number;
  /** From left to right. */
  words: Word[];
}

const LINE_TOLERANCE = 5;

/** Words of one direction as lines, from the top down, across any columns. */
export function linesOf(words: readonly Word[]): Line[] {
  const lines: Line[] = [];
  for (const word of words.toSorted((a, b) => b.bottom - a.bottom)) {
    const line = lines.at(-1);
    if (line && line.y - word.bottom < LINE_TOLERANCE) line.words.push(word);
    else lines.push({ y: word.bottom, words: [word] });
  }
  for (const line of lines) line.words.sort((a, b) => a.left - b.left);
  return lines;
}

export const textOfWords = (words: readonly Word[]): string => words.map((word) => word.text).join(' ');

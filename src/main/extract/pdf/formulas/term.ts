import { unionOf, type Rect } from '../geometry';
import { AXIS } from '../page/hanging-glyph';
import { ASCENT, WORD_GAP } from '../page/read-words';
import { changed, type StyledWord } from '../page/studio-page';

/** A word, or a part of a formula that has been spelt out along one line. Its box is what the page shows of it. */
export interface Term extends Rect {
  words: StyledWord[];
  baseline: number;
  size: number;
  /** It has rows of its own, which one line of text shows poorly. */
  isStacked: boolean;
  /** As text it would run into a letter or figure beside it, as a fraction does. */
  standsApart: boolean;
}

/** A word on its way into a spelt-out term. */
export interface Token {
  word: StyledWord;
  /** 1 for a superscript and -1 for a subscript. */
  level: number;
  isSpaced: boolean;
}

// In ems.
const DESCENT = 0.25;
const SCRIPT_SIZE = 0.7;
const RAISE = 0.35;
const DROP = 0.2;
export const SMALLER = 0.9;

/** The height of a hanging glyph is measured, and it is centred on the axis. Any other word's is assumed. */
export const isMeasured = ({ top, bottom, fontSize }: StyledWord): boolean => top !== bottom + ASCENT * fontSize;

export function termOf(word: StyledWord): Term {
  const { left, right, top, bottom: baseline, fontSize: size } = word;
  const bottom = isMeasured(word) ? 2 * (baseline + AXIS * size) - top : baseline - DESCENT * size;
  return { left, bottom, right, top, words: [word], baseline, size, isStacked: false, standsApart: false };
}

export const copyOf = (word: StyledWord, text: string): StyledWord =>
  changed(word, { text, isItalic: false, followsSpace: false });

export const wordOf = (term: Term): StyledWord => term.words[0] as StyledWord;

/** Empty for a term of several words. */
export const signOf = ({ words }: Term): string => (words.length === 1 ? (words[0] as StyledWord).text : '');

/** The term that sets the size and baseline of a row. */
export const mainOf = (row: Term[]): Term =>
  row.reduce((main, term) => (SMALLER * term.size > main.size ? term : main));

export function levelOf({ bottom, fontSize, text }: StyledWord, { baseline, size }: Term): number {
  if (text === '′') return 0;
  return fontSize < SMALLER * size && Math.abs(bottom - baseline) > size / 20 ? Math.sign(bottom - baseline) : 0;
}

export const runsInto = (before: Term, after: Term): boolean =>
  (before.standsApart && /^[\p{L}\p{N}(√]/u.test(wordOf(after).text)) ||
  (after.standsApart && /[\p{L}\p{N})]$/u.test(before.words.at(-1)?.text ?? ''));

/** The words of a row from left to right. With `level`, they all become scripts. */
export function tokensOf(row: Term[], level?: number): Token[] {
  const main = mainOf(row);
  const tokens: Token[] = [];
  let before: Term | undefined;
  for (const term of row.length > 1 ? row.toSorted((a, b) => a.left - b.left) : row) {
    const isSpaced =
      before !== undefined && (term.left - before.right > WORD_GAP * main.size || runsInto(before, term));
    for (const word of term.words)
      tokens.push({
        word,
        level: level ?? levelOf(word, main),
        isSpaced: word === term.words[0] ? isSpaced : word.followsSpace,
      });
    before = term;
  }
  return tokens;
}

/** A character that the spelling adds, in the look of `like`. */
export const sign = (text: string, like: Token, level = 0): Token => ({
  word: copyOf(like.word, text),
  level,
  isSpaced: false,
});

export function spaced(tokens: Token[]): Token[] {
  if (tokens[0]) tokens[0].isSpaced = true;
  return tokens;
}

/** In brackets, unless it is one number or one letter with its scripts. */
export function grouped(tokens: Token[]): Token[] {
  const [first] = tokens as [Token];
  const text = tokens
    .map(({ word, level, isSpaced }) => (level === 0 ? (isSpaced ? ' ' : '') + word.text : ''))
    .join('');
  return /^(?:[\d.,]+|[√∂d]?\p{L}\p{M}*|√\d+|\([^()]*\))$/u.test(text)
    ? tokens
    : [sign('(', first), ...tokens, sign(')', first)];
}

/** The words get equal shares of the width. */
export function spread(words: StyledWord[], left: number, right: number): void {
  const step = (right - left) / words.length;
  words.forEach((word, at) => {
    word.left = left + at * step;
    word.right = left + (at + 1) * step;
  });
}

/** One term in place of `parts`. Their words are moved onto its line. */
export function spelt(
  tokens: Token[],
  parts: Term[],
  { baseline, size }: Pick<Term, 'baseline' | 'size'>,
  isStacked: boolean,
): Term {
  const { left, bottom, right, top } = unionOf(parts);
  const words = tokens.map(({ word, level, isSpaced }) => {
    word.bottom = baseline + size * (level > 0 ? RAISE : level < 0 ? -DROP : 0);
    word.top = top;
    word.fontSize = level === 0 ? size : SCRIPT_SIZE * size;
    word.followsSpace = isSpaced;
    return word;
  });
  spread(words, left, right);
  isStacked ||= parts.some((part) => part.isStacked);
  return { left, bottom, right, top, words, baseline, size, isStacked, standsApart: false };
}

/** The terms round `at`, in drawing order, as far as they all belong. */
export function stretchAround(terms: Term[], at: number, belongs: (term: Term) => boolean): [number, number] {
  let start = at;
  let end = at + 1;
  while (start > 0 && belongs(terms[start - 1] as Term)) start--;
  while (end < terms.length && belongs(terms[end] as Term)) end++;
  return [start, end];
}

/** Puts `whole` where the first of its `parts` was. */
export function replace(terms: Term[], parts: Term[], whole: Term): void {
  // The parts are drawn close together, so few terms lie between them.
  const seed = terms.indexOf(parts[0] as Term);
  const places = parts.map((part) => {
    const place = terms.indexOf(part, Math.max(0, seed - 4 * parts.length));
    return place < 0 ? terms.indexOf(part) : place;
  });
  places.sort((a, b) => b - a);
  terms[places.pop() as number] = whole;
  for (const place of places) terms.splice(place, 1);
}

/** From the top down. A script goes with the nearest row. */
export function rowsOf(terms: Term[], size = mainOf(terms).size): Term[][] {
  const baselines: number[] = [];
  for (const { baseline } of terms
    .filter((term) => term.size >= SMALLER * size)
    .sort((a, b) => b.baseline - a.baseline))
    if ((baselines.at(-1) ?? Infinity) - baseline > 0.65 * size) baselines.push(baseline);
  const nearest = ({ baseline }: Term): number =>
    baselines.reduce((best, one) => (Math.abs(one - baseline) < Math.abs(best - baseline) ? one : best));
  return baselines.map((baseline) => terms.filter((term) => nearest(term) === baseline));
}

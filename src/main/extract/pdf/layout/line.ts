import type { Numbering } from '../../../../shared/content';
import type { Matrix, Rect } from '../geometry';
import { ASCENT } from '../page/read-words';
import { boxOfWords, type Drawing, type StudioPage, type StyledWord } from '../page/studio-page';
import { readsOneWay, spokenText, textAcross } from './spoken-order';

/** A page turned, and for right-to-left text mirrored, so that its text reads across and then down. */
export interface Frame extends Drawing {
  page: StudioPage;
  toPage: Matrix;
  isMirrored: boolean;
}

export interface Marker {
  /** The bullet or number as written; empty for one that is drawn. */
  text: string;
  number?: number;
  numbering?: Numbering;
  left: number;
  /** How many of the line's words it takes up. */
  wordCount: number;
}

/** Words that are read straight across: never more than one column or cell. */
export interface Line extends Rect {
  frame: Frame;
  /** Across the frame. */
  words: StyledWord[];
  /** A word in the style that most of the line has. */
  style: StyledWord;
  baseline: number;
  size: number;
  /** How much further than usual a formula in it reaches above it, and so below it too. */
  rise: number;
  /** Where its first word comes in the order in which the file draws. */
  order: number;
  text: string;
  /** Its words are read in the order in which they stand. */
  isOneWay: boolean;
  marker?: Marker;
}

// In ems.
const DESCENT = 0.22;
const SCRIPT_ROOM = 0.25;

export const hasSameLook = (a: StyledWord, b: StyledWord): boolean =>
  a.fontSize === b.fontSize &&
  a.isBold === b.isBold &&
  a.isItalic === b.isItalic &&
  a.color === b.color &&
  a.fontName === b.fontName;

interface Count {
  word: StyledWord;
  letters: number;
}

function countFor(word: StyledWord, counts: Count[]): Count {
  for (const count of counts) if (hasSameLook(count.word, word)) return count;
  const count = { word, letters: 0 };
  counts.push(count);
  return count;
}

/** A word in the style that most of the letters have. */
export function dominantStyle(words: readonly StyledWord[]): StyledWord {
  let count = { word: words[0] as StyledWord, letters: 0 };
  const counts = [count];
  for (const word of words) {
    if (!hasSameLook(count.word, word)) count = countFor(word, counts);
    count.letters += word.text.length;
  }
  return counts.reduce((most, one) => (one.letters > most.letters ? one : most)).word;
}

/** A script may be longer than what it is attached to. */
function baseStyle(words: StyledWord[]): StyledWord {
  const most = dominantStyle(words);
  for (const word of words) {
    const { fontSize, bottom, text } = word;
    const isLarger = fontSize > 1.2 * most.fontSize && fontSize < 1.6 * most.fontSize;
    if (isLarger && Math.abs(bottom - most.bottom) > fontSize / 8 && /[\p{L}\p{N}]/u.test(text)) return word;
  }
  return most;
}

export function lineOf(frame: Frame, words: StyledWord[], order: number): Line {
  const style = baseStyle(words);
  const { bottom: baseline, fontSize: size } = style;
  const { left, right, top: highest } = boxOfWords(words);
  const isOneWay = readsOneWay(words, frame.isMirrored);
  const text = isOneWay ? textAcross(words) : spokenText(words, frame.isMirrored);
  const bottom = baseline - DESCENT * size;
  const top = baseline + ASCENT * size;
  const rise = Math.max(0, highest - top - SCRIPT_ROOM * size);
  return {
    left,
    right,
    bottom,
    top,
    frame,
    words,
    style,
    baseline,
    size,
    rise,
    order,
    text,
    isOneWay,
    marker: undefined,
  };
}

/** The distance between two baselines, without what a tall formula adds. */
export const pitchBetween = (upper: Line, lower: Line): number =>
  upper.baseline - lower.baseline - upper.rise - lower.rise;

export const hasSameSize = (a: number, b: number): boolean => Math.abs(a - b) <= 0.06 * Math.max(a, b);

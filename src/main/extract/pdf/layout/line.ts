import { unionOf, type Matrix, type Rect } from '../geometry';
import { ASCENT, WORD_GAP } from '../studio/read-words';
import { isRightToLeft, isUnspaced } from '../studio/spelling';
import type { Drawing, StudioPage, StyledWord } from '../studio/studio-page';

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
  /** Where its first word comes in the order in which the file draws. */
  order: number;
  text: string;
  marker?: Marker;
}

const DESCENT = 0.22;
/** Between Chinese or Japanese characters, a smaller gap is justification. */
const MIN_UNSPACED_GAP = 0.7;

export const hasSameLook = (a: StyledWord, b: StyledWord): boolean =>
  a.fontSize === b.fontSize &&
  a.isBold === b.isBold &&
  a.isItalic === b.isItalic &&
  a.color === b.color &&
  a.fontName === b.fontName;

/** A word in the style that most of the letters have. */
export function dominantStyle(words: readonly StyledWord[]): StyledWord {
  const counts: { word: StyledWord; letters: number }[] = [];
  for (const word of words) {
    const count = counts.find((one) => hasSameLook(one.word, word));
    if (count) count.letters += word.text.length;
    else counts.push({ word, letters: word.text.length });
  }
  return counts.reduce((most, count) => (count.letters > most.letters ? count : most)).word;
}

/** Whether a space parts two neighbours on a line. */
export function isSpaced(before: StyledWord, after: StyledWord): boolean {
  const gap = (after.left - before.right) / Math.max(before.fontSize, after.fontSize);
  if (after.text.charCodeAt(0) >= 0x590 || before.text.charCodeAt(before.text.length - 1) >= 0x590) {
    if (isUnspaced(before.text.slice(-1)) && isUnspaced(after.text.charAt(0))) return gap > MIN_UNSPACED_GAP;
    if (isRightToLeft(before.text) || isRightToLeft(after.text)) return gap > WORD_GAP;
  }
  return gap > WORD_GAP || (after.followsSpace && gap > -WORD_GAP);
}

export interface Spoken {
  word: StyledWord;
  followsSpace: boolean;
}

/** 1 for left to right, -1 for right to left, and 0 for marks that go with their neighbours. */
const directionOf = ({ text }: StyledWord): number => (isRightToLeft(text) ? -1 : /[\p{L}\p{N}]/u.test(text) ? 1 : 0);

function reverseStretches(order: number[], directions: number[], against: number): void {
  for (let start = 0; start < order.length; start++) {
    if (directions[order[start] ?? 0] !== against) continue;
    let end = start;
    for (let at = start; at < order.length && directions[order[at] ?? 0] !== -against; at++) {
      if (directions[order[at] ?? 0] === against) end = at;
    }
    order.splice(start, end + 1 - start, ...order.slice(start, end + 1).reverse());
    start = end;
  }
}

/** The words in the order in which they are read, which on a line of two directions is not their order across it. */
export function inSpokenOrder(words: StyledWord[], isMirrored: boolean): Spoken[] {
  const order = words.map((_, at) => at);
  if (isMirrored || words.some(({ text }) => text.charCodeAt(0) >= 0x590 && isRightToLeft(text))) {
    const directions = words.map(directionOf);
    const lean = words.reduce((sum, word, at) => sum + word.text.length * (directions[at] ?? 0), 0);
    const isRtl = isMirrored ? directions.includes(-1) : lean < 0;
    if (isRtl !== isMirrored) order.reverse();
    reverseStretches(order, directions, isRtl ? 1 : -1);
  }
  return order.map((place, at) => {
    const previous = order[at - 1];
    const word = words[place] as StyledWord;
    if (previous === undefined) return { word, followsSpace: false };
    // Across a change of direction, the gap that is seen is the one at this place in the line.
    const seam =
      Math.abs(place - previous) === 1
        ? Math.max(place, previous)
        : (order[0] ?? 0) < (order.at(-1) ?? 0) || isMirrored
          ? at
          : words.length - at;
    return { word, followsSpace: isSpaced(words[seam - 1] as StyledWord, words[seam] as StyledWord) };
  });
}

export function lineOf(frame: Frame, words: StyledWord[], order: number): Line {
  const style = dominantStyle(words);
  const { bottom: baseline, fontSize: size } = style;
  const { left, right } = unionOf(words);
  let text = '';
  for (const { word, followsSpace } of inSpokenOrder(words, frame.isMirrored))
    text += followsSpace ? ` ${word.text}` : word.text;
  const [bottom, top] = [baseline - DESCENT * size, baseline + ASCENT * size];
  return { left, right, bottom, top, frame, words, style, baseline, size, order, text, marker: undefined };
}

export const hasSameSize = (a: number, b: number): boolean => Math.abs(a - b) <= 0.06 * Math.max(a, b);

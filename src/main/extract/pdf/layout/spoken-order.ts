import { WORD_GAP } from '../page/read-words';
import { isRightToLeft, isUnspaced } from '../page/spelling';
import { changed, type StyledWord } from '../page/studio-page';

interface Spoken {
  word: StyledWord;
  followsSpace: boolean;
}

/** In ems. Beside Chinese or Japanese characters, a smaller gap is justification. */
const MIN_UNSPACED_GAP = 0.7;
const FIRST_RIGHT_TO_LEFT = 0x590;
/** From the arrows on. Quotation marks and dashes come before, and may cling to a word of any script. */
const SYMBOLS = { from: 0x2190, to: 0x2bff };
const OPENING = '([{«';
const CLOSING = ')]}»';

/** Spares Latin, Greek and mathematics the patterns for other scripts. */
const mayBeOtherScript = (code: number): boolean =>
  code >= FIRST_RIGHT_TO_LEFT && (code < SYMBOLS.from || code > SYMBOLS.to);

export const startsRightToLeft = ({ text }: StyledWord): boolean =>
  text.charCodeAt(0) >= FIRST_RIGHT_TO_LEFT && isRightToLeft(text);

/** Whether a space parts two neighbours on a line. */
export function isSpaced(before: StyledWord, after: StyledWord): boolean {
  const gap = (after.left - before.right) / Math.max(before.fontSize, after.fontSize);
  if (mayBeOtherScript(after.text.charCodeAt(0)) || mayBeOtherScript(before.text.charCodeAt(before.text.length - 1))) {
    if (isRightToLeft(before.text) || isRightToLeft(after.text)) return gap > WORD_GAP;
    if (isUnspaced(before.text.slice(-1)) || isUnspaced(after.text.charAt(0)))
      return gap > MIN_UNSPACED_GAP || after.followsSpace;
  }
  return gap > WORD_GAP || (after.followsSpace && gap > -WORD_GAP);
}

/** 1 for left to right, -1 for right to left, and 0 for marks that go with their neighbours. */
const directionOf = ({ text }: StyledWord): number => (isRightToLeft(text) ? -1 : /[\p{L}\p{N}]/u.test(text) ? 1 : 0);

/** Each space stays with the word that now comes after it. */
const reversed = (stretch: Spoken[]): Spoken[] =>
  stretch.toReversed().map(({ word }, at) => ({
    word,
    followsSpace: stretch[at === 0 ? 0 : stretch.length - at]?.followsSpace ?? false,
  }));

function withStretchesReversed(line: Spoken[], direction: number): Spoken[] {
  const directions = line.map(({ word }) => directionOf(word));
  const result = [...line];
  for (let start = directions.indexOf(direction); start >= 0;) {
    const stop = directions.indexOf(-direction, start);
    const end = directions.lastIndexOf(direction, stop < 0 ? line.length : stop) + 1;
    result.splice(start, end - start, ...reversed(line.slice(start, end)));
    start = directions.indexOf(direction, end);
  }
  return result;
}

/** Files disagree on whether a mirrored bracket is the opening or the closing one; the space beside it tells. */
function withBracketTurned(spoken: Spoken, next: Spoken | undefined, isFirst: boolean): Spoken {
  const { word, followsSpace } = spoken;
  const opens = (followsSpace || isFirst) && next?.followsSpace === false;
  const [from, to] = opens ? [CLOSING, OPENING] : [OPENING, CLOSING];
  if (/[\p{L}\p{N}]/u.test(word.text) || (followsSpace && !opens)) return spoken;
  return {
    followsSpace,
    word: changed(word, { text: [...word.text].map((mark) => to[from.indexOf(mark)] ?? mark).join('') }),
  };
}

/** The words in the order in which they are read, which on a line of two directions is not their order across it. */
function inSpokenOrder(words: StyledWord[], isMirrored: boolean): Spoken[] {
  const across = words.map((word, at) => ({ word, followsSpace: at > 0 && isSpaced(words[at - 1] ?? word, word) }));
  const lean = words.reduce((sum, word) => sum + word.text.length * directionOf(word), 0);
  const letters = words.reduce((sum, word) => sum + word.text.length, 0);
  const isRtl = words.some(startsRightToLeft) && lean < (isMirrored ? letters / 3 : 0);
  const spoken = withStretchesReversed(isRtl === isMirrored ? across : reversed(across), isRtl ? 1 : -1);
  if (!isRtl) return spoken;
  return spoken.map((one, at) => {
    // Word processors leave the space on the wrong side of a foreign word.
    const followsForeignWord = startsRightToLeft(one.word) && /\p{LC}$/u.test(spoken[at - 1]?.word.text ?? '');
    return followsForeignWord ? { ...one, followsSpace: true } : withBracketTurned(one, spoken[at + 1], at === 0);
  });
}

export const readsOneWay = (words: StyledWord[], isMirrored: boolean): boolean =>
  !isMirrored && !words.some(startsRightToLeft);

/** In the order of `spokenText`. */
export const spokenWords = (words: StyledWord[], isMirrored: boolean): StyledWord[] =>
  readsOneWay(words, isMirrored) ? words : inSpokenOrder(words, isMirrored).map(({ word }) => word);

export function textAcross(words: StyledWord[]): string {
  // Joined at once, since a string that is added to is a tree of pieces until it is searched.
  const pieces: string[] = [];
  let before: StyledWord | undefined;
  for (const word of words) {
    if (before && isSpaced(before, word)) pieces.push(' ');
    pieces.push((before = word).text);
  }
  return pieces.join('');
}

export function spokenText(words: StyledWord[], isMirrored: boolean): string {
  if (readsOneWay(words, isMirrored)) return textAcross(words);
  return inSpokenOrder(words, isMirrored)
    .map(({ word, followsSpace }) => (followsSpace ? ` ${word.text}` : word.text))
    .join('');
}

import { isProseWord } from '../formulas/maths';
import { holdsCentre, overlapX, type Rect } from '../geometry';
import { startsAsCaption, startsAsFigureCaption } from '../layout/wording';
import { WORD_GAP } from '../page/read-words';
import { boxOfWords, type PlacedPicture, type StyledWord } from '../page/studio-page';
import { onPage } from '../pdf-page';

/**
 * A `sign` is a letter, a number or a short formula, and a `label` is a few words. A `part` is the caption of one part
 * of a figure. `text` is the page's own, which no drawing may take.
 */
export type PhraseKind = 'sign' | 'label' | 'part' | 'caption' | 'text';

/** Words that are drawn one after another along a line. Its box is on the page as displayed. */
export interface Phrase extends Rect {
  words: StyledWord[];
  size: number;
  kind: PhraseKind;
  proseWords: number;
}

const MAY_BE_CAPTION = /^(?:[([<]|fig|abb|tab|photo|foto|image|bild|plate)/i;
const MIN_WORDS_OF_TEXT = 5;
const MIN_LINES_OF_TEXT = 3;
const FIRST_CJK = 0x2e80;
const HEADING_SIZE = 1.25;
// In ems.
const MAX_GAP = 1;
const MAX_STEP = 0.6;
const MAX_LABEL_WIDTH = 16;
const MAX_LINE_GAP = 0.75;
const DESCENT = 0.22;

export const textOf = ({ words, size }: Phrase, count = words.length): string =>
  words
    .slice(0, count)
    .map(({ text, left }, at) =>
      at > 0 && left - (words[at - 1] as StyledWord).right > WORD_GAP * size ? ` ${text}` : text,
    )
    .join('');

/** Chinese and Japanese have a word in every two characters. */
const proseIn = (word: StyledWord): number =>
  word.text.charCodeAt(0) < FIRST_CJK
    ? Number(isProseWord(word))
    : /^[\u2E80-\u9FFF]/.test(word.text)
      ? word.text.length / 2
      : Number(isProseWord(word) || /^[가-힣]{2}/.test(word.text));

function boxOf(words: StyledWord[]): Rect {
  const { fontSize, angle } = words[0] as StyledWord;
  const box = boxOfWords(words);
  box.bottom -= DESCENT * fontSize;
  return onPage(box, angle);
}

function phraseOf(words: StyledWord[]): Phrase {
  let size = 0;
  let proseWords = 0;
  for (const word of words) {
    size = Math.max(size, word.fontSize);
    if (proseWords < MIN_WORDS_OF_TEXT) proseWords += proseIn(word);
  }
  const { left, bottom, right, top } = boxOf(words);
  const isText =
    proseWords >= MIN_WORDS_OF_TEXT ||
    (Math.max(right - left, top - bottom) > MAX_LABEL_WIDTH * size && proseWords > 0);
  const kind = isText ? 'text' : proseWords > 0 ? 'label' : 'sign';
  const phrase: Phrase = { left, bottom, right, top, words, size, kind, proseWords };
  if (!MAY_BE_CAPTION.test((words[0] as StyledWord).text)) return phrase;
  const start = textOf(phrase, 4);
  if (/^\([a-h]\) /.test(start)) phrase.kind = 'part';
  if (startsAsCaption(start)) phrase.kind = 'text';
  if (startsAsFigureCaption(start)) phrase.kind = 'caption';
  return phrase;
}

function follows(previous: StyledWord, word: StyledWord): boolean {
  const em = Math.max(word.fontSize, previous.fontSize);
  return (
    previous.angle === word.angle &&
    Math.abs(word.bottom - previous.bottom) < MAX_STEP * em &&
    Math.max(word.left, previous.left) - Math.min(word.right, previous.right) < MAX_GAP * em
  );
}

function stretchesOf(words: StyledWord[]): StyledWord[][] {
  const stretches: StyledWord[][] = [];
  let previous: StyledWord | undefined;
  for (const word of words) {
    if (previous && follows(previous, word)) stretches[stretches.length - 1]?.push(word);
    else stretches.push([word]);
    previous = word;
  }
  return stretches;
}

function isNextLine(upper: Phrase, lower: Phrase): boolean {
  const gap = (upper.bottom - lower.top) / lower.size;
  const isInLine = overlapX(upper, lower) > 0 && lower.left < upper.left + 3 * lower.size;
  return Math.abs(upper.size - lower.size) < 0.5 && gap > -0.5 && gap < MAX_LINE_GAP && isInLine;
}

/** A drawing's labels as one text. */
export function listOf(labels: Phrase[]): string {
  return labels.reduce((list, label, at) => {
    const previous = labels[at - 1];
    if (!previous) return textOf(label);
    if (
      previous.proseWords === 0 ||
      !isNextLine(previous, label) ||
      (!/^\p{Ll}/u.test(textOf(label, 1)) && label.kind !== 'part')
    )
      return `${list}, ${textOf(label)}`;
    return list.endsWith('-') ? list.slice(0, -1) + textOf(label) : `${list} ${textOf(label)}`;
  }, '');
}

function bodySizeOf(phrases: Phrase[]): number {
  const text = phrases.filter(({ kind }) => kind === 'text' || kind === 'caption');
  const sizes = (text.length > 0 ? text : phrases).map(({ size }) => size).sort((a, b) => a - b);
  return sizes[Math.floor((sizes.length - 1) / 2)] ?? 0;
}

export function phrasesOf(words: StyledWord[]): Phrase[] {
  const phrases = stretchesOf(words).map(phraseOf);
  const bodySize = bodySizeOf(phrases);
  // The lines of a paragraph are of one kind.
  for (let start = 0, end = 1; start < phrases.length; start = end++) {
    while (end < phrases.length && isNextLine(phrases[end - 1] as Phrase, phrases[end] as Phrase)) end++;
    const lines = phrases.slice(start, end);
    const first = lines[0] as Phrase;
    const isLong = lines.some(({ kind }) => kind === 'text' || kind === 'caption');
    const isWordy = lines.filter(({ proseWords }) => proseWords > 1).length >= MIN_LINES_OF_TEXT;
    const isHeading = first.size > HEADING_SIZE * bodySize && first.words.some(({ text }) => text.length > 1);
    const isPart =
      first.kind === 'part' && (first.size < 0.95 * bodySize || (!isLong && first.proseWords < MIN_WORDS_OF_TEXT));
    if (!isPart && !isLong && !isWordy && !isHeading && first.kind !== 'part') continue;
    for (const line of lines) if (line.kind !== 'caption') line.kind = isPart ? 'part' : 'text';
  }
  return phrases;
}

/** The words that are no part of a drawn picture. */
export function wordsOutside(pictures: PlacedPicture[], words: StyledWord[]): StyledWord[] {
  const drawn = pictures.filter((picture) => picture.drawn);
  if (drawn.length === 0) return words;
  const outside: StyledWord[] = [];
  for (const stretch of stretchesOf(words)) {
    const box = boxOf(stretch);
    if (!drawn.some((picture) => holdsCentre(picture, box))) for (const word of stretch) outside.push(word);
  }
  return outside;
}

export const mayHaveCaption = (words: StyledWord[]): boolean =>
  words.some(({ text }) => text.length > 2 && /^(?:Fig|FIG|Abb|Bild|Plate)/.test(text));

export const isText = ({ kind }: Phrase): boolean => kind === 'text' || kind === 'caption';

import { isStyled, type StyledWord } from './page/studio-page';
import type { Word } from './pdf-page';

/** Words as columns, which pass between processes several times faster than objects do. */
export interface WordTable {
  /** Apart, since a slice of a string with one wide letter is wide too, and patterns compile slowly for those. */
  texts: string[];
  /** For each word, its four edges, its place in `looks`, and whether it follows a space. */
  numbers: Float64Array;
  /** The first word of each stretch in one style. */
  looks: Word[];
}

const NUMBERS_PER_WORD = 6;

const sharesFont = (a: Word, b: Word): boolean =>
  a.fontSize === b.fontSize && a.angle === b.angle && a.fontName === b.fontName && a.color === b.color;

const sharesStyle = (a: StyledWord, b: StyledWord): boolean =>
  a.isBold === b.isBold &&
  a.isItalic === b.isItalic &&
  a.isMonospaced === b.isMonospaced &&
  a.link === b.link &&
  a.tag === b.tag &&
  a.isArtifact === b.isArtifact;

const sharesLook = (a: Word, b: Word): boolean => sharesFont(a, b) && (!isStyled(a) || sharesStyle(a, b as StyledWord));

/** Mathematics changes font at every word, but among a few. */
const RECENT_LOOKS = 16;

export function tableOfWords(words: Word[]): WordTable {
  const numbers = new Float64Array(words.length * NUMBERS_PER_WORD);
  const looks: Word[] = [];
  let at = 0;
  for (const word of words) {
    const oldest = Math.max(0, looks.length - RECENT_LOOKS);
    let look = looks.length - 1;
    while (look >= oldest && !sharesLook(looks[look] as Word, word)) look--;
    numbers[at++] = word.left;
    numbers[at++] = word.right;
    numbers[at++] = word.bottom;
    numbers[at++] = word.top;
    numbers[at++] = look < oldest ? looks.push(word) - 1 : look;
    numbers[at++] = Number((word as Partial<StyledWord>).followsSpace ?? false);
  }
  return { texts: words.map((word) => word.text), numbers, looks };
}

export function wordsOfTable({ texts, numbers, looks }: WordTable): Word[] {
  const words: (Word | StyledWord)[] = [];
  let at = 0;
  for (const text of texts) {
    const left = numbers[at++] as number;
    const right = numbers[at++] as number;
    const bottom = numbers[at++] as number;
    const top = numbers[at++] as number;
    const look = looks[numbers[at++] as number] as Word;
    const followsSpace = numbers[at++] === 1;
    const { angle, fontName, fontSize, color } = look;
    if (!isStyled(look)) {
      words.push({ text, left, bottom, right, top, angle, fontName, fontSize, color });
      continue;
    }
    const { isBold, isItalic, isMonospaced, link, tag, isArtifact } = look;
    // prettier-ignore
    words.push({
      text, left, right, bottom, top, angle, fontName, fontSize, color,
      isBold, isItalic, isMonospaced, followsSpace, link, tag, isArtifact,
    });
  }
  return words;
}

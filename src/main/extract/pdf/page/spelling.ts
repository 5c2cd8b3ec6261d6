import { memoise } from '../../../../shared/memoise';

/** Letters and signs that need no mending: most of Latin, Greek, punctuation, mathematics and Korean. */
const PLAIN = /^[ -~¡-§©-¬®-³µ-ſΑ-ω‐-‧′←-⋿가-힣]*$/;
/** Latin ligatures, and the shapes that Hebrew and Arabic letters take beside others. */
const PRESENTATION_FORMS = /[\uFB00-\uFDFF\uFE70-\uFEFC\u2F00-\u2FD5]/g;
const UNSEEN =
  /[\u200B\u200E\u200F\u202A-\u202E\u2060\uFEFF\uFFFE\uFFFF\x7F-\x9F]|\u00AD(?!$)|(?<![\u0600-\u0DFF])\u200C/g;
/** TeX draws an accent and then the letter under it. */
const LOOSE_ACCENT = /([¨´ˆ˜ˇ˘˚])(\p{L})/gu;
const COMBINING: Record<string, string> = {
  '¨': '\u0308',
  '´': '\u0301',
  ˆ: '\u0302',
  '˜': '\u0303',
  ˇ: '\u030C',
  '˘': '\u0306',
  '˚': '\u030A',
};
const MAX_REMEMBERED_WORDS = 5000;

function accented(written: string, accent: string, letter: string): string {
  const composed = ((letter === 'ı' ? 'i' : letter) + COMBINING[accent]).normalize();
  // An acute before an s or a t is someone's apostrophe.
  return composed.length === 1 && !/´[st]/.test(written) ? composed : written;
}

const mended = memoise(
  (text) =>
    text
      .replace(PRESENTATION_FORMS, (form) => form.normalize('NFKC'))
      .replace(UNSEEN, '')
      .replace(LOOSE_ACCENT, accented)
      .normalize(),
  MAX_REMEMBERED_WORDS,
);

/** As most words are, and looking costs less than starting a pattern. */
function isAscii(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) < 0x20 || text.charCodeAt(at) > 0x7e) return false;
  return true;
}

/** A word as one would type it. A soft hyphen stays at its end, where a line may have been broken. */
export const spelling = (text: string): string => (isAscii(text) || PLAIN.test(text) ? text : mended(text));

/** Hebrew, Arabic and their neighbours, but not their digits, which run from the left. */
export const isRightToLeft = (text: string): boolean =>
  /[\u0590-\u065F\u066E-\u06EF\u06FA-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]/.test(text);

/** Scripts that put no spaces between words. Korean does. */
export const isUnspaced = (character: string): boolean =>
  /[\u0E00-\u0EFF\u2E80-\u30FF\u3400-\u9FFF\uF900-\uFAFF\uFF00-\uFF9F]/.test(character);

export const isMark = (character: string): boolean => /\p{M}/u.test(character);

export interface PlacedLetter {
  text: string;
  x: number;
}

/** A right-to-left word from its letters' places. Each vowel mark follows the letter that it sits on. */
export function fromTheRight(letters: PlacedLetter[]): string {
  if (letters.every(({ x }) => x === letters[0]?.x)) return letters.reduce((word, { text }) => text + word, '');
  const bases = letters.filter((letter) => !isMark(letter.text)).map(({ x }) => x);
  const placeOf = (letter: PlacedLetter): number =>
    Math.max(...bases.filter((x) => x <= letter.x + 0.01), Math.min(...bases));
  // The letters of a ligature share one place, and PDFium gives them backwards.
  return letters
    .map((letter) => ({ ...letter, place: isMark(letter.text) ? placeOf(letter) : letter.x }))
    .reverse()
    .sort((a, b) => b.place - a.place || Number(isMark(a.text)) - Number(isMark(b.text)))
    .map(({ text }) => text)
    .join('');
}

import { memoise } from '../../../../shared/memoise';
import { MAX_REMEMBERED_FONTS } from '../page/fonts';
import type { Word } from '../pdf-page';

const MATHS_FONT =
  /^(?:CMMI|CMB?SY|CMEX|MS[AB]M|EU[FS][MB]|RSFS|r?[tp]x(?:sy|ex|mi)|NewTXMI|MT-?(?:MI|SY|EX))|Math|^(?:Open)?Symbol/i;
/** The first half of each of Unicode's mathematical letters. */
const MATHS_LETTER = 0xd835;
const BULLET = /^[•\uE000-\uF8FF]$/;
const FUNCTION =
  /^(?:arc|ar)?(?:sin|cos|tan|cot|sec|csc)h?$|^(?:log|exp|lim|max|min|sup|inf|det|dim|ker|deg|arg|mod|gcd)$/;
const WORD = /^\P{L}?\p{L}{3,}[^\p{L}(]*$/u;

const isMathsFont = memoise((name) => MATHS_FONT.test(name), MAX_REMEMBERED_FONTS);

/** Word processors take their bullets from the same fonts. */
export const isMaths = ({ fontName, text }: Word): boolean =>
  isMathsFont(fontName) ? !BULLET.test(text) : text.charCodeAt(0) === MATHS_LETTER;

/** A word of a sentence, and not a variable or the name of a function. */
export const isProseWord = (word: Word): boolean =>
  word.text.length > 2 && WORD.test(word.text) && (word.text.length > 6 || !FUNCTION.test(word.text)) && !isMaths(word);

export const hasRelation = (text: string): boolean => /[=<>≠≤≥≈≡∼≅∈⊂⊆→↦⇒⇔⟶⟹]/.test(text);

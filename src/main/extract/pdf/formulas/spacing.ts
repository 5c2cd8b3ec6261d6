import { WORD_GAP } from '../page/read-words';
import type { StyledWord } from '../page/studio-page';
import { isMaths } from './maths';
import { runsInto, wordOf, type Term } from './term';

/** In ems: the room that is left after a slanted letter or a script, which is no space. */
const MAX_CORRECTION = 0.33;
/** An operator such as + has a little more room after it. */
const MAX_CORRECTION_BEFORE_BRACKET = 0.21;
const MAX_CORRECTION_BEFORE_LETTER = 0.24;
const END_OF_PROOF = /^[■□∎]$/;
const CLINGING = ',.;)](';

/** Mathematics is spaced by rules of its own, which are not those of a line of text. */
export function setSpace(before: Term, term: Term): void {
  const gap = (term.left - before.right) / term.size;
  if (gap < -0.5 || Math.abs(term.baseline - before.baseline) > term.size / 2) return;
  const word = wordOf(term);
  if (runsInto(before, term)) word.followsSpace = true;
  else if (gap > 1 && END_OF_PROOF.test(word.text)) {
    word.left = before.right + term.size / 3;
    word.right = word.left + term.right - term.left;
  } else if (gap <= MAX_CORRECTION && (gap > WORD_GAP || word.followsSpace) && clings(before, word, gap)) {
    word.left = before.right;
    word.followsSpace = false;
  }
}

function clings({ words }: Term, word: StyledWord, gap: number): boolean {
  const last = words[words.length - 1] as StyledWord;
  if (last.text.endsWith(',')) return false;
  if (last.isItalic && word.isItalic && last.fontSize === word.fontSize)
    return gap < MAX_CORRECTION_BEFORE_LETTER && isMaths(last) && isMaths(word);
  if (last.text.endsWith('(')) return isMaths(word);
  const sign = word.text.charAt(0);
  if (!CLINGING.includes(sign) || (words.length === 1 && !isMaths(last))) return false;
  return sign !== '(' || (last.isItalic && gap < MAX_CORRECTION_BEFORE_BRACKET);
}

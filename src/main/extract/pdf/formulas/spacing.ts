import { WORD_GAP } from '../page/read-words';
import type { StyledWord } from '../page/studio-page';
import { isMaths } from './maths';
import { runsInto, wordOf, type Term } from './term';

/** In ems: the room that is left after a slanted letter or a script, which is no space. */
const MAX_CORRECTION = 0.33;
const END_OF_PROOF = /^[■□∎]$/;

function changeFirst(term: Term, change: Partial<StyledWord>): void {
  term.words = [{ ...wordOf(term), ...change }, ...term.words.slice(1)];
}

/** Mathematics is spaced by rules of its own, which are not those of a line of text. */
export function setSpace(before: Term, term: Term): void {
  const gap = (term.left - before.right) / term.size;
  if (gap < -0.5 || Math.abs(term.baseline - before.baseline) > term.size / 2) return;
  if (runsInto(before, term)) return changeFirst(term, { followsSpace: true });
  if (gap <= WORD_GAP && !wordOf(term).followsSpace) return;
  const [last, { text }] = [before.words[before.words.length - 1] as StyledWord, wordOf(term)];
  if (gap > 1 && END_OF_PROOF.test(text)) {
    const left = before.right + term.size / 3;
    return changeFirst(term, { left, right: left + term.right - term.left });
  }
  if (gap > MAX_CORRECTION || !(isMaths(last) || before.words.length > 1)) return;
  const clings = /^[,.;)\]]/.test(text)
    ? !last.text.endsWith(',')
    : last.isItalic && gap < 0.21 && text.startsWith('(');
  if (clings) changeFirst(term, { left: before.right, followsSpace: false });
}

import { centreY, widthOf, type Rect } from '../geometry';
import type { StyledWord } from '../page/studio-page';
import type { Frame } from './line';

// In ems.
const MIN_LENGTH = 1;
const MAX_END_GAP = 1.2;
const MAX_OFFSET = 0.2;

function isLedTo(word: StyledWord, next: StyledWord, rules: Rect[]): boolean {
  const em = word.fontSize;
  if (next.bottom !== word.bottom || next.left - word.right < MIN_LENGTH * em || !/^\d+$/.test(next.text)) return false;
  return rules.some(
    (rule) =>
      Math.abs(centreY(rule) - word.bottom) < MAX_OFFSET * em &&
      widthOf(rule) > em / 2 &&
      Math.abs(rule.left - word.right) < MAX_END_GAP * em &&
      Math.abs(rule.right - next.left) < MAX_END_GAP * em,
  );
}

/** Spells the dotted line that is drawn from an entry to its page number as the dots that other files type there. */
export function withDrawnLeaders(words: StyledWord[], { rules }: Frame): StyledWord[] {
  const spelt: StyledWord[] = [];
  for (const word of words) {
    const previous = spelt[spelt.length - 1];
    if (previous && isLedTo(previous, word, rules)) {
      const margin = previous.fontSize / 4;
      spelt.push({ ...previous, text: '.....', left: previous.right + margin, right: word.left - margin });
    }
    spelt.push(word);
  }
  return spelt;
}

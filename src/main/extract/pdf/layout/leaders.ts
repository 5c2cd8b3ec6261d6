import { centreY, widthOf } from '../geometry';
import type { StyledWord } from '../studio/studio-page';
import type { Frame } from './line';

// In ems.
const MIN_LENGTH = 1;
const MAX_END_GAP = 1.2;
const MAX_OFFSET = 0.2;

/** Spells the dotted line that is drawn from an entry to its page number as the dots that other files type there. */
export function withDrawnLeaders(words: StyledWord[], { rules }: Frame): StyledWord[] {
  if (rules.length === 0) return [...words];
  return words.flatMap((word, at) => {
    const next = words[at + 1];
    const em = word.fontSize;
    if (!next || next.bottom !== word.bottom || next.left - word.right < MIN_LENGTH * em || !/^\d+$/.test(next.text))
      return word;
    const isLed = rules.some(
      (rule) =>
        Math.abs(centreY(rule) - word.bottom) < MAX_OFFSET * em &&
        widthOf(rule) > em / 2 &&
        Math.abs(rule.left - word.right) < MAX_END_GAP * em &&
        Math.abs(rule.right - next.left) < MAX_END_GAP * em,
    );
    return isLed ? [word, { ...word, text: '.....', left: word.right + em / 4, right: next.left - em / 4 }] : word;
  });
}

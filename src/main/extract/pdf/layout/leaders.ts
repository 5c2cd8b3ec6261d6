import { centreY, widthOf, type Rect } from '../geometry';
import type { StyledWord } from '../page/studio-page';
import type { Frame } from './line';

const MIN_ENTRIES = 3;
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

const isDots = (word: StyledWord | undefined): boolean => word !== undefined && /^[.·…]+$/.test(word.text);

/** Where the page numbers of a table of contents end, if the page has one. */
function edgeOfPageNumbers(words: StyledWord[]): number | undefined {
  const edges: number[] = [];
  for (let at = 3; at < words.length; at++) {
    const [dots, number] = [words[at - 1], words[at]] as [StyledWord, StyledWord];
    const isLed =
      dots.text.endsWith('.') && (dots.text.endsWith('....') || (isDots(words[at - 2]) && isDots(words[at - 3])));
    if (isLed && /^\d+$/.test(number.text)) edges.push(number.right);
  }
  return edges.length >= MIN_ENTRIES ? edges.at(-1) : undefined;
}

/**
 * Spells the way from an entry to its page number as the dots that most files type there. Some draw a dotted line,
 * and some leave it blank after a chapter's title.
 */
export function withDrawnLeaders(words: StyledWord[], { rules }: Frame): StyledWord[] {
  const edge = edgeOfPageNumbers(words);
  const isBlankTo = (word: StyledWord, next: StyledWord): boolean =>
    edge !== undefined &&
    Math.abs(next.right - edge) < 1 &&
    next.bottom === word.bottom &&
    next.left - word.right > MIN_LENGTH * word.fontSize &&
    /^\d+$/.test(next.text) &&
    !word.text.endsWith('.');
  const spelt: StyledWord[] = [];
  for (const word of words) {
    const previous = spelt[spelt.length - 1];
    if (previous && (isLedTo(previous, word, rules) || isBlankTo(previous, word))) {
      const margin = previous.fontSize / 4;
      spelt.push({ ...previous, text: '.....', left: previous.right + margin, right: word.left - margin });
    }
    spelt.push(word);
  }
  return spelt;
}

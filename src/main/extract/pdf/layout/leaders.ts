import { centreY, widthOf, type Rect } from '../geometry';
import { changed, type StyledWord } from '../page/studio-page';
import type { Frame } from './line';

const MIN_ENTRIES = 3;
const FULL_STOP = 0x2e;
// In ems.
const MIN_LENGTH = 1;
const MAX_END_GAP = 1.2;
const MAX_OFFSET = 0.2;

const rulesAlong = ({ bottom, fontSize: em }: StyledWord, rules: Rect[]): Rect[] =>
  rules.filter((rule) => Math.abs(centreY(rule) - bottom) < MAX_OFFSET * em && widthOf(rule) > em / 2);

const leads = (rule: Rect, { right, fontSize: em }: StyledWord, { left }: StyledWord): boolean =>
  Math.abs(rule.left - right) < MAX_END_GAP * em && Math.abs(rule.right - left) < MAX_END_GAP * em;

/** A table's row asks about each of its cells, so the rules along it are kept. */
function leaderTest(rules: Rect[]): (entry: StyledWord, number: StyledWord) => boolean {
  let row: { word: StyledWord; rules: Rect[] } | undefined;
  return (entry, number) => {
    if (row?.word.bottom !== entry.bottom || row.word.fontSize !== entry.fontSize)
      row = { word: entry, rules: rulesAlong(entry, rules) };
    return row.rules.some((rule) => leads(rule, entry, number));
  };
}

const isNumber = ({ text }: StyledWord): boolean => text.charCodeAt(0) <= 0x39 && /^\d+$/.test(text);

const isDots = (word: StyledWord | undefined): boolean => word !== undefined && /^[.·…]+$/.test(word.text);

/** Where the page numbers of a table of contents end, if the page has one. */
function edgeOfPageNumbers(words: StyledWord[]): number | undefined {
  let entries = 0;
  for (let at = 3; at < words.length; at++) {
    const number = words[at] as StyledWord;
    const { text } = words[at - 1] as StyledWord;
    if (text.charCodeAt(text.length - 1) !== FULL_STOP || !isNumber(number)) continue;
    const isLed = text.endsWith('....') || (isDots(words[at - 2]) && isDots(words[at - 3]));
    if (isLed && ++entries === MIN_ENTRIES) return number.right;
  }
  return undefined;
}

/**
 * Spells the way from an entry to its page number as the dots that most files type there. Some draw a dotted line,
 * and some leave it blank after a chapter's title.
 */
export function withDrawnLeaders(words: StyledWord[], { rules }: Frame): StyledWord[] {
  const edge = edgeOfPageNumbers(words);
  const isLedTo = leaderTest(rules);
  const spelt: StyledWord[] = [];
  let previous: StyledWord | undefined;
  for (const word of words) {
    if (
      previous !== undefined &&
      previous.bottom === word.bottom &&
      word.left - previous.right >= MIN_LENGTH * previous.fontSize &&
      isNumber(word)
    ) {
      const isBlank = edge !== undefined && Math.abs(word.right - edge) < 1 && !previous.text.endsWith('.');
      const margin = previous.fontSize / 4;
      if (isBlank || isLedTo(previous, word))
        spelt.push(changed(previous, { text: '.....', left: previous.right + margin, right: word.left - margin }));
    }
    spelt.push((previous = word));
  }
  return spelt;
}

import { widthOf } from '../geometry';
import { hasSameSize, pitchBetween, type Line } from './line';
import type { Seam } from './seams';
import { endsInPageNumbers, hasAddress, startsMidSentence } from './wording';

type Mend = (upper: Line, lower: Line, seam: Seam) => Seam;

const MIN_ENTRIES = 3;
const MAX_ADDRESS_LINES = 7;
const USUAL_SHARE = 0.6;
// In ems.
const MAX_INDEX_PITCH = 1.6;
const MAX_ADDRESS_WIDTH = 20;

const isIndexEntry = ({ text }: Line): boolean => endsInPageNumbers(text);
const startsWithTerm = ({ words }: Line): boolean => words[0]?.isBold === true && words.at(-1)?.isBold === false;
const isCarriedOver = ({ text }: Line): boolean => text.endsWith(',') || text.endsWith('-');

const asFound: Mend = (_upper, _lower, seam) => seam;

const inIndex: Mend = (upper, lower, seam) => {
  const isTight = hasSameSize(upper.size, lower.size) && pitchBetween(upper, lower) < MAX_INDEX_PITCH * lower.size;
  if (!isTight || lower.marker || (!isIndexEntry(upper) && !isIndexEntry(lower) && !isCarriedOver(upper))) return seam;
  return isCarriedOver(upper) ? 'wrap' : 'break';
};

const inGlossary: Mend = (_upper, lower, seam) => (startsWithTerm(lower) ? 'end' : seam);

const inAddress: Mend = (upper, _lower, seam) => (seam === 'wrap' && !isCarriedOver(upper) ? 'break' : seam);

/** In an index, a glossary or an address, the longest line is full without running on. Only the whole stack shows that. */
export function entrySeams(stack: Line[]): Mend {
  if (stack.length < MIN_ENTRIES) return asFound;
  const isUsual = (has: (line: Line) => boolean): boolean => stack.filter(has).length > USUAL_SHARE * stack.length;
  if (isUsual(isIndexEntry)) return inIndex;
  if (isUsual(startsWithTerm)) return inGlossary;
  const { words, text } = stack.at(-1) as Line;
  const isAddress =
    stack.length <= MAX_ADDRESS_LINES &&
    words.length === 1 &&
    hasAddress(text) &&
    stack.every((line) => widthOf(line) < MAX_ADDRESS_WIDTH * line.size) &&
    stack.filter((line) => startsMidSentence(line.text)).length <= 1 &&
    stack.length > MIN_ENTRIES;
  return isAddress ? inAddress : asFound;
}

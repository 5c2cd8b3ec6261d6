import { centreX, centreY, extend, holdsCentre, unionOf, widthOf, type Rect } from '../geometry';
import { AXIS } from '../page/hanging-glyph';
import { isMaths, isProseWord } from './maths';
import {
  grouped,
  mainOf,
  replace,
  sign,
  signOf,
  SMALLER,
  spelt,
  spread,
  stretchAround,
  tokensOf,
  wordOf,
  type Term,
  type Token,
} from './term';

// In ems.
const MAX_OVERHANG = 0.35;
const MAX_CLEARANCE = 0.7;
const MAX_REACH = 2.6;
/** An underline is nearer to its text. */
const MIN_NUMERATOR_RISE = 0.17;
/** The parts of a smaller fraction are within a script. */
const MIN_INLINE_SIZE = 0.65;
const OVERLINE = '\u0305';

const hasMaths = (terms: Term[]): boolean => terms.some(({ words }) => words.some(isMaths));

function spellFraction(
  terms: Term[],
  bar: Rect,
  over: Term[],
  under: Term[],
  beside: Term[],
  bodySize: number,
): boolean {
  const [numerator, y] = [mainOf(over), centreY(bar)];
  const isCentred = (row: Term[]): boolean =>
    Math.abs(centreX(unionOf(row)) - centreX(bar)) < MAX_OVERHANG * numerator.size;
  if (!isCentred(over) || !isCentred(under)) return false;
  const parts = [...over, ...under];
  if (!hasMaths(parts) && !hasMaths(beside)) return false;
  const line = beside.find(({ baseline, size }) => Math.abs(baseline + AXIS * size - y) < size / 6);
  if (!line && numerator.baseline - y < MIN_NUMERATOR_RISE * numerator.size) return false;
  const size = Math.max(numerator.size, line?.size ?? (numerator.size > MIN_INLINE_SIZE * bodySize ? bodySize : 0));
  const [top, bottom] = [grouped(tokensOf(over)), grouped(tokensOf(under))];
  const tokens = [...top, sign('/', top[0] as Token), ...bottom];
  const place = { baseline: line?.baseline ?? y - AXIS * size, size };
  const fraction = spelt(tokens, parts, place, numerator.size > SMALLER * size);
  fraction.standsApart = true;
  extend(fraction, bar);
  spread(fraction.words, fraction.left, fraction.right);
  replace(terms, parts, fraction);
  return true;
}

function spellRoot(terms: Term[], root: Term, under: Term[]): boolean {
  const index = terms.filter((term) => term.size < SMALLER * root.size && holdsCentre(root, term));
  const tokens = [...(index.length > 0 ? tokensOf(index, 1) : []), ...tokensOf([root], 0), ...grouped(tokensOf(under))];
  const parts = [...new Set([root, ...index, ...under])];
  replace(terms, parts, spelt(tokens, parts, mainOf(under), false));
  return true;
}

function spellOverline(under: Term[], bar: Rect): boolean {
  const { baseline, size, top } = mainOf(under);
  if (
    !hasMaths(under) ||
    under.some((term) => isProseWord(wordOf(term))) ||
    centreY(bar) < baseline + size / 2 ||
    centreY(bar) > top + size / 3
  )
    return false;
  for (const term of under) {
    if (term.size < SMALLER * size) continue;
    for (const word of term.words) word.text = word.text.replace(/[^\s,.;]\p{M}*/gu, `$&${OVERLINE}`);
    term.top = Math.max(term.top, bar.top);
  }
  return true;
}

/** What lies beyond a longer bar belongs to that one. */
function roomAround(bar: Rect, bars: Rect[]): { floor: number; ceiling: number } {
  const y = centreY(bar);
  const { left, right } = bar;
  const room = { floor: -Infinity, ceiling: Infinity };
  for (const other of bars) {
    if (!(other.left < left - 0.1 && other.right > right - 0.1)) continue;
    if (centreY(other) < y) room.floor = Math.max(room.floor, centreY(other));
    if (centreY(other) > y) room.ceiling = Math.min(room.ceiling, centreY(other));
  }
  return room;
}

function firstUnder(terms: Term[], y: number, isWithin: (term: Term) => boolean): number {
  for (let at = 0; at < terms.length; at++) {
    const term = terms[at] as Term;
    if (term.baseline < y && term.top > y - MAX_CLEARANCE * term.size && isWithin(term)) return at;
  }
  return -1;
}

/** Spells out the fraction, root or overline that a level rule is the bar of, if it is one. */
export function spellBar(terms: Term[], bar: Rect, bars: Rect[], bodySize: number): boolean {
  const y = centreY(bar);
  const { floor, ceiling } = roomAround(bar, bars);
  const isWithin = ({ left, right, baseline, size }: Term): boolean =>
    baseline > floor &&
    baseline < ceiling &&
    left > bar.left - size / 5 &&
    left + right < 2 * bar.right &&
    right < bar.right + MAX_OVERHANG * size &&
    Math.abs(baseline - y) < MAX_REACH * size;
  const seed = firstUnder(terms, y, isWithin);
  if (seed < 0) return false;
  const [start, end] = stretchAround(terms, seed, isWithin);
  const parts = terms.slice(start, end);
  const [over, under] = [parts.filter((term) => term.baseline > y), parts.filter((term) => term.baseline <= y)];
  const beside = [terms[start - 1], terms[end]].filter((term) => term !== undefined);
  const { size } = mainOf(parts);
  const root = terms
    .slice(Math.max(0, start - 3), end + 1)
    .find(
      (term) =>
        signOf(term).endsWith('√') && Math.abs(term.right - bar.left) < size / 3 && Math.abs(term.top - y) < size / 2,
    );
  if (root) return spellRoot(terms, root, under);
  const spans = (row: Term[]): boolean => widthOf(bar) - widthOf(unionOf(row)) < 2 * MAX_OVERHANG * size;
  if (!spans(parts) || wordOf(parts[0] as Term).angle !== 0) return false;
  return (
    (over.length > 0 && spellFraction(terms, bar, over, under, beside, bodySize)) ||
    (spans(under) && spellOverline(under, bar))
  );
}

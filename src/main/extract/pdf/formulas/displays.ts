import { flatMap } from '../../../../shared/flatten';
import { heightOf, overlapX, unionOf, type Rect } from '../geometry';
import { WORD_GAP } from '../page/read-words';
import type { StyledWord } from '../page/studio-page';
import { hasRelation, isMaths, isProseWord } from './maths';
import { levelOf, mainOf, signOf, SMALLER, wordOf, type Term } from './term';

/** Terms that are drawn one after another along a baseline. */
interface Row extends Rect {
  terms: Term[];
  size: number;
  proseWords: number;
}

export interface Display extends Rect {
  text: string;
}

const MAX_PROSE_WORDS = 3;
const MIN_TERMS = 3;
/** How many rows before and after a formula show where the margin is. */
const NEIGHBOURS = 6;
// In ems.
const MIN_INDENT = 1.4;
const MIN_INDENT_WITH_WORDS = 4;
/** What stands further to the left is in another column. */
const MAX_INDENT = 22;
const MIN_HEIGHT_AT_MARGIN = 2.9;
const MAX_ROW_GAP = 1.1;
const MAX_QUAD = 2.4;
const SPACE = 0.3;
const ITEM_NUMBER = /^(?:\(?(?:\d{1,2}|[a-z]|[ivx]+)\)|\d{1,2}\.|•)$/;
const EQUATION_NUMBER = /^\([A-Z]?[\d.]+[a-z]?\)$/;

function rowOf(terms: Term[]): Row {
  const { left, bottom, right, top } = unionOf(terms);
  let proseWords = 0;
  for (let at = 0; at < terms.length && proseWords <= MAX_PROSE_WORDS; at++) {
    const { words } = terms[at] as Term;
    if (words.length === 1 && isProseWord(words[0] as StyledWord)) proseWords++;
  }
  return { left, bottom, right, top, terms, size: mainOf(terms).size, proseWords };
}

function rowsAlong(terms: Term[]): Row[] {
  const rows: Term[][] = [];
  let main = terms[0] as Term;
  let previous = main;
  for (const term of terms) {
    const em = Math.max(main.size, term.size);
    const isNew =
      rows.length === 0 || Math.abs(term.baseline - main.baseline) > 0.6 * em || term.right < previous.left - em;
    if (isNew) rows.push([]);
    if (isNew || SMALLER * term.size > main.size) main = term;
    rows[rows.length - 1]?.push((previous = term));
  }
  return rows.map(rowOf);
}

/** It starts where a line of prose does, or the text of a list's item. */
const isInLineWith = ({ left, size }: Row, other: Row): boolean =>
  other.proseWords > 1 && [other, other.terms[1]].some((start) => start && Math.abs(start.left - left) < size / 20);

/** A row of little but mathematics that is set apart from the text, and is neither a list's item nor a table's row. */
function isDisplayed(row: Row, near: Row[], followsDisplay: boolean): boolean {
  const { terms, left, size, proseWords } = row;
  const first = terms[0] as Term;
  const isStacked = terms.some((term) => term.isStacked);
  const hasMaths = isStacked || terms.some((term) => isMaths(wordOf(term)));
  if (!hasMaths && !(followsDisplay && hasRelation(signOf(first)))) return false;
  // A few letters on their own are the labels of a drawing.
  if (!isStacked && terms.length < MIN_TERMS && !terms.some((term) => hasRelation(wordOf(term).text))) return false;
  if (ITEM_NUMBER.test(signOf(first)) || wordOf(first).angle !== 0) return false;
  const isTab = (term: Term, at: number): boolean =>
    at > 0 && term.left - (terms[at - 1] as Term).right > MAX_QUAD * size && !EQUATION_NUMBER.test(signOf(term));
  if (terms.filter(isTab).length > 1) return false;
  if (isStacked && proseWords === 0 && heightOf(row) > MIN_HEIGHT_AT_MARGIN * size) return true;
  if (near.some((other) => other !== row && isInLineWith(row, other))) return false;
  const margin = Math.min(...near.map((other) => (left - other.left < MAX_INDENT * size ? other.left : left)));
  return left - margin > (proseWords > 0 ? MIN_INDENT_WITH_WORDS : isStacked ? -1 : MIN_INDENT) * size;
}

/** With scripts as x^2 and x_(i+1). */
function plainTextOf({ terms }: Row): string {
  const main = mainOf(terms);
  const stretches: { level: number; text: string }[] = [];
  let reach = Infinity;
  for (const word of flatMap(terms, (term) => term.words)) {
    const level = levelOf(word, main);
    const space = word.followsSpace || word.left - reach > WORD_GAP * main.size ? ' ' : '';
    const open = stretches.at(-1);
    if (open?.level === level) open.text += space + word.text;
    else stretches.push({ level, text: (level === 0 ? space : '') + word.text });
    reach = word.right;
  }
  const scripted = ({ level, text }: { level: number; text: string }): string =>
    level === 0 ? text : (level > 0 ? '^' : '_') + ([...text].length > 1 ? `(${text})` : text);
  return stretches.map(scripted).join('').trim();
}

/** The wide spaces of a formula, and the one before its number, would part it as they part columns. */
function closeGaps({ terms, size }: Row): void {
  const lastRelation = terms.findLastIndex(({ words }) => words.some((word) => hasRelation(word.text)));
  if (lastRelation < 0) return;
  terms.forEach((term, at) => {
    const last = term.words.at(-1);
    const next = terms[at + 1];
    const gap = ((next?.left ?? -Infinity) - term.right) / size;
    if (!last || !next || gap <= SPACE || (gap > MAX_QUAD && at >= lastRelation && !EQUATION_NUMBER.test(signOf(next))))
      return;
    last.right = next.left - SPACE * size;
  });
}

/** The displayed formulas that need a picture. The others are left as text, each row in one piece. */
export function stackedDisplays(terms: Term[]): Display[] {
  const rows = rowsAlong(terms);
  const displays: Row[][] = [];
  rows.forEach((row, at) => {
    if (row.proseWords > MAX_PROSE_WORDS) return;
    const open = displays.at(-1);
    const box = open && open.at(-1) === rows[at - 1] ? unionOf(open) : undefined;
    if (!isDisplayed(row, rows.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS), box !== undefined)) return;
    const isUnder = open && box && box.bottom - row.top < MAX_ROW_GAP * row.size && row.bottom < box.top;
    if (isUnder && overlapX(box, row) > -2 * row.size) open.push(row);
    else displays.push([row]);
  });
  return flatMap(displays, (display) => {
    const isStacked = display.some((row) => row.terms.some((term) => term.isStacked));
    if (!isStacked) display.forEach(closeGaps);
    return isStacked
      ? {
          ...unionOf(display),
          text: display.map(plainTextOf).reduce((text, row) => text + (/^[=<>≤≥≈+−]/.test(row) ? ' ' : '; ') + row),
        }
      : [];
  });
}

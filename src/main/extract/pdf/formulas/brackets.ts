import { flat, flatMap } from '../../../../shared/flatten';
import { centreY, heightOf } from '../geometry';
import { AXIS } from '../page/hanging-glyph';
import { replace, mainOf, rowsOf, sign, signOf, spaced, spelt, tokensOf, type Term, type Token } from './term';

const OPENING = '([{|‖⟨';
const CLOSING = ')]}|‖⟩';
// In ems of what they hold.
const MIN_HEIGHT = 1.15;
const MIN_COLUMN_GAP = 0.65;
const MAX_TERMS = 400;

export interface Brackets {
  opening: Term;
  /** A brace before a list of cases has none. */
  closing: Term | undefined;
  right: number;
}

const isWithin = ({ baseline, left, size }: Term, opening: Term): boolean =>
  baseline > opening.bottom - size / 3 && baseline < opening.top && left > opening.left;

/** With the term at `at`, if that opens any. */
function bracketsFrom(terms: Term[], at: number): Brackets | undefined {
  const opening = terms[at] as Term;
  const kind = signOf(opening).length === 1 ? OPENING.indexOf(signOf(opening)) : -1;
  if (kind < 0) return undefined;
  const height = heightOf(opening);
  let [end, right] = [at + 1, opening.right];
  for (let term = terms[end]; term && end < at + MAX_TERMS && isWithin(term, opening); term = terms[++end]) {
    right = Math.max(right, term.right);
    if (signOf(term) === CLOSING[kind] && Math.abs(heightOf(term) - height) <= height / 20)
      return { opening, closing: term, right };
  }
  return signOf(opening) === '{' ? { opening, closing: undefined, right } : undefined;
}

/** The brackets that are taller than a line, in pairs. */
export function tallBrackets(terms: Term[]): Brackets[] {
  const found: Brackets[] = [];
  const closed = new Set<Term | undefined>();
  for (let at = 0; at + 1 < terms.length; at++) {
    const term = terms[at] as Term;
    const isTall = term.top - term.bottom >= MIN_HEIGHT * (terms[at + 1] as Term).size;
    const brackets = isTall && !closed.has(term) && bracketsFrom(terms, at);
    if (!brackets) continue;
    found.push(brackets);
    closed.add(brackets.closing);
  }
  return found;
}

function cellsOf(row: Term[], hasCommas: boolean): Token[] {
  const cells: Term[][] = [];
  let reach = -Infinity;
  const { size } = mainOf(row);
  for (const term of row.toSorted((a, b) => a.left - b.left)) {
    if (term.left - reach > MIN_COLUMN_GAP * size) cells.push([]);
    cells.at(-1)?.push(term);
    reach = Math.max(reach, term.right);
  }
  return joined(
    cells.map((cell) => tokensOf(cell)),
    hasCommas ? ',' : '',
  );
}

const joined = (items: Token[][], mark: string): Token[] =>
  flatMap(items, (tokens, at) =>
    at === 0 ? tokens : [...(mark ? [sign(mark, tokens[0] as Token)] : []), ...spaced(tokens)],
  );

/** A matrix becomes (a, b; c, d), and a list of cases {a if b; c if d}. */
export function spellRows(terms: Term[], { opening, closing, right }: Brackets): void {
  const start = terms.indexOf(opening) + 1;
  let end = start;
  for (let term = terms[end]; term && term !== closing && term.left < right && isWithin(term, opening);)
    term = terms[++end];
  if (start === 0 || end === start || (closing && terms[end] !== closing)) return;
  const rows = rowsOf(terms.slice(start, end));
  const { size } = mainOf(terms.slice(start, end));
  // TeX's brackets keep the size of the text. Other programs blow theirs up.
  const isBlownUp = opening.size > 1.5 * size;
  if (rows.length < 2 && !isBlownUp) return;
  const inner = joined(
    rows.map((row) => (rows.length > 1 ? cellsOf(row, closing !== undefined) : tokensOf(row))),
    ';',
  );
  const [first] = inner as [Token];
  const parts = terms.slice(start - 1, closing ? end + 1 : end);
  const tokens = [sign(signOf(opening), first), ...inner, sign(closing ? signOf(closing) : '}', first)];
  const middle = rows.length > 1 ? centreY(opening) - AXIS * size : mainOf(flat(rows)).baseline;
  const place = isBlownUp ? { baseline: middle, size } : opening;
  replace(terms, parts, spelt(tokens, parts, place, rows.length > 1 && heightOf(opening) > 2 * place.size));
}

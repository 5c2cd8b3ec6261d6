import { flat, flatMap } from '../../../../shared/flatten';
import { centreX, heightOf, unionOf, type Rect } from '../geometry';
import { LEVEL_BRACE } from '../page/tex-glyphs';
import { hasRelation } from './maths';
import {
  mainOf,
  replace,
  rowsOf,
  sign,
  signOf,
  SMALLER,
  spaced,
  spelt,
  spread,
  stretchAround,
  tokensOf,
  type Term,
  type Token,
} from './term';

const OPERATORS = new Set('∑∏∐∫∬∮⋃⋂⋀⋁⨁⨂⨀⨄⨆');
const TAKES_LIMITS = new Set([...OPERATORS, ...'=≤≥<>∼≅≈⊆→⇒⇔⟶⟹⟺', 'lim', 'max', 'min', 'sup', 'inf']);
// In ems.
const MIN_OFFSET = 0.45;
const MAX_OFFSET = 2.8;
const MAX_OFF_CENTRE = 0.45;
const MAX_SCRIPT_GAP = 0.25;
const TIPS_OF_BRACE = 4;

/** Several rows are parted by commas. */
function scriptOf(terms: Term[], level: number): Token[] {
  if (terms.length === 0) return [];
  return flatMap(rowsOf(terms, Math.min(...terms.map(({ size }) => size))), (row, at) => {
    const tokens = tokensOf(row, level);
    return at === 0 ? tokens : [sign(',', tokens[0] as Token, level), ...spaced(tokens)];
  });
}

function spellScripts(terms: Term[], base: Term, scripts: Term[], isStacked: boolean): void {
  const tokens = [
    ...tokensOf([base]),
    ...scriptOf(
      scripts.filter(({ baseline }) => baseline <= base.baseline),
      -1,
    ),
    ...scriptOf(
      scripts.filter(({ baseline }) => baseline > base.baseline),
      1,
    ),
  ];
  const whole = spelt(tokens, [base, ...scripts], base, isStacked);
  replace(terms, [base, ...scripts], whole);
  if (whole.left < base.left) keepClear(whole, terms);
}

/** Wide limits may reach under what stands beside their operator, and the words would then change places. */
function keepClear(whole: Term, terms: Term[]): void {
  const at = terms.indexOf(whole);
  const [before, after] = [terms[at - 1], terms[at + 1]].map((term) =>
    term && Math.abs(term.baseline - whole.baseline) < whole.size / 2 ? term : undefined,
  );
  const left = Math.max(whole.left, (before?.right ?? -Infinity) + whole.size / 6);
  const right = Math.min(whole.right, (after?.left ?? Infinity) - whole.size / 6);
  if (right > left) spread(whole.words, left, right);
}

/** The small terms that are centred over and under the one at `at`. */
function limitsOf(terms: Term[], at: number): Term[] {
  const base = terms[at] as Term;
  const offsetOf = (term: Term): number => (term.baseline - base.baseline) / base.size;
  const isOff = (term: Term): boolean =>
    term.size < SMALLER * base.size && Math.abs(offsetOf(term)) > MIN_OFFSET && Math.abs(offsetOf(term)) < MAX_OFFSET;
  const [start, end] = stretchAround(terms, at, isOff);
  // The limits of the next operator may follow straight on, but on the other side.
  const sides: Term[][] = [];
  for (const term of terms.slice(start, end)) {
    const open = sides.at(-1);
    if (term === base) continue;
    if (open && offsetOf(open[0] as Term) > 0 === offsetOf(term) > 0) open.push(term);
    else sides.push([term]);
  }
  return flat(sides.filter((side) => Math.abs(centreX(unionOf(side)) - centreX(base)) < MAX_OFF_CENTRE * base.size));
}

/** The small terms that follow the one at `at` closely, at whatever height. */
function scriptsAfter(terms: Term[], at: number): Term[] {
  const base = terms[at] as Term;
  let end = at + 1;
  let reach = base.right;
  for (let term = terms[end]; term && term.size < SMALLER * base.size; term = terms[++end]) {
    const isBeside = term.baseline < base.top + base.size / 4 && term.top > base.bottom;
    if (!isBeside || term.left < base.left || term.left > reach + MAX_SCRIPT_GAP * base.size) break;
    reach = Math.max(reach, term.right);
  }
  return terms.slice(at + 1, end);
}

function isBesideSmall(terms: Term[], at: number): boolean {
  const small = SMALLER * (terms[at] as Term).size;
  return (
    (at > 0 && (terms[at - 1] as Term).size < small) || (at + 1 < terms.length && (terms[at + 1] as Term).size < small)
  );
}

/** What stands over or under a sum, a limit or an arrow becomes its scripts. */
export function spellLimits(terms: Term[]): void {
  for (let at = 0; at < terms.length; at++) {
    const base = terms[at] as Term;
    if (!isBesideSmall(terms, at) || !TAKES_LIMITS.has(signOf(base))) continue;
    const limits = limitsOf(terms, at);
    const scripts = limits.length === 0 && OPERATORS.has(signOf(base)) ? scriptsAfter(terms, at) : limits;
    if (scripts.length === 0) continue;
    at -= scripts.filter((term) => terms.indexOf(term) < at).length;
    spellScripts(
      terms,
      base,
      scripts,
      !hasRelation(signOf(base)) && (limits.length > 0 || heightOf(base) > 2 * base.size),
    );
  }
}

/** Scripts that stand one over the other would be mixed up along a line, and those of a tall bracket are off it. */
export function spellStackedScripts(terms: Term[]): void {
  for (let at = 0; at + 1 < terms.length; at++) {
    const base = terms[at] as Term;
    if ((terms[at + 1] as Term).size >= SMALLER * base.size) continue;
    const scripts = scriptsAfter(terms, at);
    if (scripts.length === 0) continue;
    let lowest = Infinity;
    let highest = -Infinity;
    for (const { baseline } of scripts) {
      lowest = Math.min(lowest, (baseline - base.baseline) / base.size);
      highest = Math.max(highest, (baseline - base.baseline) / base.size);
    }
    const isOnBothSides = lowest < -0.1 && highest > 0.2;
    if (isOnBothSides || Math.max(-lowest, highest) > MIN_OFFSET) spellScripts(terms, base, scripts, false);
  }
}

/** The tips of each brace that lies over or under a formula. */
export function levelBraces(terms: Term[]): Term[][] {
  const braces: Term[][] = [];
  const tips: Term[] = [];
  for (const term of terms)
    if (signOf(term) === LEVEL_BRACE && tips.push(term) === TIPS_OF_BRACE) braces.push(tips.splice(0));
  return braces;
}

/** The remark at a brace's point becomes a script of what the brace spans. */
export function spellLevelBrace(terms: Term[], tips: Term[]): void {
  const [end, middle] = tips as [Term, Term];
  const brace: Rect = unionOf(tips);
  const level = middle.baseline > end.baseline ? 1 : -1;
  const at = terms.indexOf(end);
  if (at < 0) return;
  const isRemark = (term: Term): boolean =>
    level * (term.baseline - brace.bottom) > 0 &&
    Math.abs(term.baseline - brace.bottom) < 2.2 * end.size &&
    term.size < SMALLER * end.size;
  const isSpanned = (term: Term): boolean =>
    level * (term.baseline - brace.bottom) < 0 &&
    centreX(term) > brace.left &&
    centreX(term) < brace.right &&
    Math.abs(term.baseline - brace.bottom) < 4 * end.size;
  const near = terms.slice(
    ...stretchAround(terms, at, (term) => tips.includes(term) || isRemark(term) || isSpanned(term)),
  );
  const rest = near.filter((term) => !tips.includes(term));
  const [remark, spanned] = [rest.filter(isRemark), rest.filter(isSpanned)];
  if (spanned.length === 0) return;
  const tokens = [...tokensOf(spanned), ...spaced(scriptOf(remark, level))];
  replace(terms, near, spelt(tokens, near, mainOf(spanned), true));
}

import { centreX, centreY, overlapX, overlapY, widthOf } from '../geometry';
import { AXIS } from '../page/hanging-glyph';
import type { StyledWord } from '../page/studio-page';
import { BRACE_PIECE, MAPS_FROM, NEGATION } from '../page/tex-glyphs';
import { isMaths } from './maths';
import { copyOf, isMeasured, signOf, termOf, wordOf, type Term } from './term';

const ACCENTS = new Map([
  ['ˆ', '\u0302'],
  ['˜', '\u0303'],
  ['¯', '\u0304'],
  ['˙', '\u0307'],
  ['¨', '\u0308'],
  ['\u20D7', '\u20D7'],
]);
const CIRCLED = new Map([
  ['c', '©'],
  ['R', '®'],
]);
const ACCENT_AT_END = /^[ˆ˜¯˙]|[ˆ˜¯˙]$/;
const FIRST_ACCENT = 0xaf;
const MAX_TERMS_IN_ROW = 60;
const PIECES = `()[]{}|‖√${BRACE_PIECE}`;
const BUILT_UP = new RegExp(`${NEGATION}[=∈≡∼≅⊂⊆⊃⊇≤≥<>∃|‖⇐⇒⇔→]|${MAPS_FROM}−*→|−+→|←−+|=+⇒|⇐=*⇒|⇐=+`, 'g');
const LONG_ARROWS: Record<string, string> = { '−→': '⟶', '←−': '⟵', '=⇒': '⟹', '⇐⇒': '⟺', '⇐=': '⟸' };

function builtUp(pieces: string): string {
  if (pieces.startsWith(NEGATION)) return (pieces.slice(1) + NEGATION).normalize();
  return LONG_ARROWS[pieces.charAt(0) + pieces.slice(-1)] ?? MAPS_FROM;
}

function widened(word: StyledWord, other: StyledWord, text: string): StyledWord {
  word.text = text;
  word.left = Math.min(word.left, other.left);
  word.right = Math.max(word.right, other.right);
  return word;
}

/** The accent goes on the letter that it stands over. */
function accented(base: StyledWord, accent: StyledWord): StyledWord {
  const letters = [...base.text];
  const at = Math.floor(((centreX(accent) - base.left) / widthOf(base)) * letters.length);
  letters.splice(Math.min(letters.length, Math.max(0, at) + 1), 0, ACCENTS.get(accent.text) ?? '');
  base.text = letters.join('').normalize();
  return base;
}

/** The one symbol that two words make by being drawn over one another. */
function overprinted(first: StyledWord, second: StyledWord): StyledWord | undefined {
  const em = first.fontSize;
  const rise = (first.bottom - second.bottom) / em;
  if (Math.abs(rise) > (ACCENTS.has(rise > 0 ? first.text : second.text) ? 0.95 : 0.7)) return undefined;
  if (Math.abs(rise) < 0.1 && first.text.endsWith(NEGATION)) return widened(first, second, first.text + second.text);
  if (overlapX(first, second) < em / 10) return undefined;
  if (second.text === NEGATION || (second.text === '/' && first.text.endsWith('∈')))
    return widened(first, second, (first.text + NEGATION).normalize());
  if (first.text.endsWith(',') && second.text === '→') return widened(first, second, `${first.text.slice(0, -1)}↪`);
  if (first.text === '/' && second.text === '∈') return widened(second, first, '∉');
  if (ACCENTS.has(second.text) && second.left < first.right - em / 5) return accented(first, second);
  const both = first.text + second.text;
  if (ACCENTS.has(first.text) || both === '∼=') second.followsSpace = first.followsSpace;
  if (ACCENTS.has(first.text)) return accented(second, first);
  if (both === '∼=') return widened(second, first, '≅');
  const circled = CIRCLED.get(both.replace('◯', ''));
  if (circled) return widened(first, second, circled);
  if (both === '=∼') return widened(first, second, '≅');
  const isArrow = rise === 0 && /[=−←⇐]$/.test(first.text) && /^[=−→⇒]/.test(second.text);
  return isArrow ? widened(first, second, both) : undefined;
}

/** A tall bracket is drawn in pieces, and so are ⋮ and ⋱. Gives the sign that two pieces make. */
function piledSign(pile: Term, next: Term): string | undefined {
  const { size } = pile;
  const step = Math.abs(pile.baseline - next.baseline) / size;
  if (step < 0.2 || overlapX(pile, next) < -size / 3) return undefined;
  const upper = signOf(pile);
  const lower = signOf(next);
  if (upper.length !== 1 || lower.length !== 1) return undefined;
  if (lower === '.' && '.⋮⋱'.includes(upper) && step < 0.45)
    return overlapX(pile, next) > size / 10 && upper !== '⋱' ? '⋮' : '⋱';
  const isSameSign = upper === lower || upper === BRACE_PIECE || lower === BRACE_PIECE;
  if (!isSameSign || !PIECES.includes(upper) || !PIECES.includes(lower)) return undefined;
  if (overlapX(pile, next) <= 0 || overlapY(pile, next) < -size / 10) return undefined;
  return upper === BRACE_PIECE ? lower : upper;
}

function pileUp(pile: Term, next: Term, text: string): void {
  const word = widened(wordOf(pile), wordOf(next), text);
  pile.left = word.left;
  pile.right = word.right;
  pile.bottom = Math.min(pile.bottom, next.bottom);
  word.top = pile.top = Math.max(pile.top, next.top);
  word.bottom = pile.baseline = signOf(next) === '.' ? next.baseline : centreY(pile) - AXIS * pile.size;
}

/** PDFium sorts what is on one line from left to right, so a bracket's top may come a row before the rest of it. */
function addToPile(terms: Term[], term: Term): boolean {
  const reach = isMeasured(wordOf(term)) ? MAX_TERMS_IN_ROW : Number(signOf(term) === '.');
  for (let at = terms.length - 1; at >= Math.max(0, terms.length - reach); at--) {
    const pile = terms[at] as Term;
    const text = piledSign(pile, term);
    if (!text) continue;
    pileUp(pile, term, text);
    if (')]}'.includes(text)) terms.push(...terms.splice(at, 1));
    return true;
  }
  return false;
}

function startsWithLatin(text: string): boolean {
  const small = text.charCodeAt(0) | 0x20;
  return small >= 0x61 && small <= 0x7a;
}

function tidy(word: StyledWord): void {
  const { text } = word;
  if (text.length > 1 && /[→←⇒⇐]|\u0338/.test(text)) word.text = text.replace(BUILT_UP, builtUp);
  // The font of the variables has the comma and some signs too.
  if (word.isItalic && !startsWithLatin(text) && isMaths(word)) word.isItalic = /\p{L}/u.test(text);
}

const hasAccentAtEnd = ({ text }: StyledWord): boolean =>
  text.length > 1 &&
  Math.max(text.charCodeAt(0), text.charCodeAt(text.length - 1)) >= FIRST_ACCENT &&
  ACCENT_AT_END.test(text);

/** An accent that is set over a letter of another font may be read as part of the word beside it. Gives the second part. */
function partAtAccent(word: StyledWord): StyledWord {
  const { text, left, right, fontSize } = word;
  const isFirst = ACCENTS.has(text.charAt(0));
  const rest = copyOf(word, isFirst ? text.slice(1) : text.slice(-1));
  word.text = text.slice(0, -rest.text.length);
  word.right = rest.left = isFirst ? left + fontSize / 2 : right - fontSize / 2;
  return rest;
}

/** A page's words as terms, with each symbol that is drawn in pieces made whole. It changes the words. */
export function termsOf(words: StyledWord[]): Term[] {
  const whole: StyledWord[] = [];
  function add(word: StyledWord): void {
    const previous = whole.length > 0 ? whole[whole.length - 1] : undefined;
    const both = previous && word.left < previous.right + 0.01 && overprinted(previous, word);
    if (both) whole[whole.length - 1] = both;
    else whole.push(word);
  }
  for (const word of words) {
    const rest = hasAccentAtEnd(word) && partAtAccent(word);
    add(word);
    if (rest) add(rest);
  }
  const terms: Term[] = [];
  for (const word of whole) {
    tidy(word);
    const term = termOf(word);
    if (!addToPile(terms, term)) terms.push(term);
  }
  return terms;
}

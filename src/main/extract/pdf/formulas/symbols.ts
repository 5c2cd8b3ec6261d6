import { centreX, centreY, overlapX, overlapY, unionOf, widthOf } from '../geometry';
import { AXIS } from '../page/hanging-glyph';
import { ASCENT } from '../page/read-words';
import type { StyledWord } from '../page/studio-page';
import { BRACE_PIECE, MAPS_FROM, NEGATION } from '../page/tex-glyphs';
import { isMaths } from './maths';
import { signOf, termOf, wordOf, type Term } from './term';

const ACCENTS: Record<string, string> = {
  ˆ: '\u0302',
  '˜': '\u0303',
  '¯': '\u0304',
  '˙': '\u0307',
  '¨': '\u0308',
  '\u20D7': '\u20D7',
};
const ACCENT_AT_END = /^[ˆ˜¯˙]|[ˆ˜¯˙]$/;
const MAX_TERMS_IN_ROW = 60;
const PIECES = `()[]{}|‖√${BRACE_PIECE}`;
const BUILT_UP = new RegExp(`${NEGATION}[=∈≡∼≅⊂⊆⊃⊇≤≥<>∃|‖⇐⇒⇔→]|${MAPS_FROM}−*→|−+→|←−+|=+⇒|⇐=*⇒|⇐=+`, 'g');
const LONG_ARROWS: Record<string, string> = { '−→': '⟶', '←−': '⟵', '=⇒': '⟹', '⇐⇒': '⟺', '⇐=': '⟸' };

function builtUp(pieces: string): string {
  if (pieces.startsWith(NEGATION)) return (pieces.slice(1) + NEGATION).normalize();
  return LONG_ARROWS[pieces.charAt(0) + pieces.slice(-1)] ?? MAPS_FROM;
}

const withText = (word: StyledWord, other: StyledWord, text: string): StyledWord => ({
  ...word,
  text,
  left: Math.min(word.left, other.left),
  right: Math.max(word.right, other.right),
});

/** The accent goes on the letter that it stands over. */
function accented(base: StyledWord, accent: StyledWord): StyledWord {
  const letters = [...base.text];
  const at = Math.floor(((centreX(accent) - base.left) / widthOf(base)) * letters.length);
  letters.splice(Math.min(letters.length, Math.max(0, at) + 1), 0, ACCENTS[accent.text] ?? '');
  return { ...base, text: letters.join('').normalize() };
}

/** The one symbol that two words make by being drawn over one another. */
function overprinted(first: StyledWord, second: StyledWord): StyledWord | undefined {
  const em = first.fontSize;
  const rise = (first.bottom - second.bottom) / em;
  if (first.text.endsWith(NEGATION) && Math.abs(rise) < 0.1) return withText(first, second, first.text + second.text);
  if (overlapX(first, second) < em / 10 || Math.abs(rise) > 0.7) return undefined;
  if (second.text === NEGATION) return withText(first, second, (first.text + NEGATION).normalize());
  if (first.text.endsWith(',') && second.text === '→') return withText(first, second, `${first.text.slice(0, -1)}↪`);
  if (second.text in ACCENTS && second.left < first.right - em / 5) return accented(first, second);
  if (first.text in ACCENTS) return { ...accented(second, first), followsSpace: first.followsSpace };
  if (/^[∼=]{2}$/.test(first.text + second.text) && first.text !== second.text) {
    return { ...withText(rise > 0 ? second : first, first, '≅'), followsSpace: first.followsSpace };
  }
  const isArrow = rise === 0 && /[=−←⇐]$/.test(first.text) && /^[=−→⇒]/.test(second.text);
  return isArrow ? withText(first, second, first.text + second.text) : undefined;
}

/** A tall bracket is drawn in pieces, and so are ⋮ and ⋱. */
function piledUp(above: Term, next: Term): Term | undefined {
  const [upper, lower] = [signOf(above), signOf(next)];
  const { size } = above;
  const step = Math.abs(above.baseline - next.baseline) / size;
  if (step < 0.2 || upper.length !== 1 || lower.length !== 1) return undefined;
  const box = unionOf([above, next]);
  if (lower === '.' && '.⋮⋱'.includes(upper) && step < 0.45 && overlapX(above, next) > -size / 3) {
    const text = overlapX(above, next) > size / 10 && upper !== '⋱' ? '⋮' : '⋱';
    return { ...next, ...box, words: [withText(wordOf(next), wordOf(above), text)] };
  }
  const isSameSign = upper === lower || upper === BRACE_PIECE || lower === BRACE_PIECE;
  if (!isSameSign || !PIECES.includes(upper) || !PIECES.includes(lower)) return undefined;
  if (overlapX(above, next) <= 0 || overlapY(above, next) < -size / 10) return undefined;
  const text = upper === BRACE_PIECE ? lower : upper;
  const baseline = centreY(box) - AXIS * size;
  return { ...above, ...box, baseline, words: [{ ...wordOf(above), ...box, bottom: baseline, text }] };
}

function tidied(word: StyledWord): StyledWord {
  if (!isMaths(word) && !/⇒|→|\u0338/.test(word.text)) return word;
  const text = word.text.length > 1 ? word.text.replace(BUILT_UP, builtUp) : word.text;
  // The font of the variables has the comma and some signs too.
  const isItalic = word.isItalic && /\p{L}/u.test(text);
  return text === word.text && isItalic === word.isItalic ? word : { ...word, text, isItalic };
}

/** PDFium sorts what is on one line from left to right, so a bracket's top may come a row before the rest of it. */
function addToPile(terms: Term[], term: Term): boolean {
  const { text, top, bottom, fontSize } = wordOf(term);
  const isMeasured = top !== bottom + ASCENT * fontSize;
  const reach = isMeasured ? MAX_TERMS_IN_ROW : Number(text === '.');
  for (let at = terms.length - 1; at >= Math.max(0, terms.length - reach); at--) {
    const pile = piledUp(terms[at] as Term, term);
    if (!pile) continue;
    if (')]}'.includes(signOf(pile))) terms.copyWithin(at, at + 1)[terms.length - 1] = pile;
    else terms[at] = pile;
    return true;
  }
  return false;
}

/** An accent that is set over a letter of another font may be read as part of the word beside it. */
function partedAtAccent(word: StyledWord): StyledWord[] {
  const { text, left, right, fontSize } = word;
  const [at, edge] = text.charAt(0) in ACCENTS ? [1, left + fontSize / 2] : [text.length - 1, right - fontSize / 2];
  return [
    { ...word, text: text.slice(0, at), right: edge },
    { ...word, text: text.slice(at), left: edge, followsSpace: false },
  ];
}

/** A page's words as terms, with each symbol that is drawn in pieces made whole. */
export function termsOf(words: StyledWord[]): Term[] {
  const whole: StyledWord[] = [];
  function add(word: StyledWord): void {
    const previous = whole[whole.length - 1];
    const both = previous && word.left < previous.right + 0.01 && overprinted(previous, word);
    if (both) whole[whole.length - 1] = both;
    else whole.push(word);
  }
  for (const word of words) {
    if (word.text.length > 1 && ACCENT_AT_END.test(word.text)) partedAtAccent(word).forEach(add);
    else add(word);
  }
  const terms: Term[] = [];
  for (const word of whole) {
    const term = termOf(tidied(word));
    if (!addToPile(terms, term)) terms.push(term);
  }
  return terms;
}

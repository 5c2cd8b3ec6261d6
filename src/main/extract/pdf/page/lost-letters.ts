import { groupBy } from '../../group-by';
import type { Draft } from './read-words';

/** A glyph that the file maps to the letter f. */
export interface LetterF {
  draft: Draft;
  /** Its place in the draft's text. */
  at: number;
  /** In ems. */
  width: number;
}

/** In widths of the font's plain f. */
const MIN_LIGATURE = 1.35;
// In ems.
const MIN_TRIPLE_WIDTH = 0.72;
const MIN_LIGATURE_WIDTH = 0.48;
const FIRST_UNCOMMON = 0x180;
const FIRST_JOINING = 0x590;

const isModifier = (text: string): boolean => /^[\p{Sk}\p{Lm}]$/u.test(text);

/** Which ligature one glyph is, by the letters that it stands between wherever it is used. */
function ligatureOf(uses: LetterF[]): string {
  const follows = (pattern: RegExp): boolean => uses.some(({ draft, at }) => pattern.test(draft.text.slice(at + 1)));
  const isInner = uses.every(({ draft, at }) => /[aeiou]$/i.test(draft.text.slice(0, at)));
  if (follows(/^[bcdfgklmnpqtvxz]|^[rs]\p{L}/u)) return 'fi';
  if (isInner && !follows(/^e[ds]\b/)) return 'ff';
  return follows(/^(?:[aiouy]|e[cwxe])/) ? 'fl' : 'fi';
}

/** Some programs map each of the ligatures fi, fl, ff and ffi to a lone f. They are wider than the font's real one. */
export function restoreLigatures(all: LetterF[]): void {
  if (!all.some(({ width, draft }) => width >= MIN_LIGATURE_WIDTH && !draft.style.isMonospaced)) return;
  for (const inFont of groupBy(all, ({ draft }) => draft.style.fontName).values()) {
    const plain = inFont.reduce((least, { width }) => Math.min(least, width), Infinity);
    const wide = inFont.filter(({ width }) => plain > 0 && width >= Math.max(MIN_LIGATURE_WIDTH, MIN_LIGATURE * plain));
    const glyphOf = ({ width }: LetterF): number => Math.round(width * 200);
    const spellings = new Map([...groupBy(wide, glyphOf)].map(([glyph, uses]) => [glyph, ligatureOf(uses)]));
    for (const use of wide.reverse()) {
      const { draft, at, width } = use;
      const letters = width >= MIN_TRIPLE_WIDTH ? 'ffi' : spellings.get(glyphOf(use));
      draft.text = draft.text.slice(0, at) + letters + draft.text.slice(at + 1);
    }
  }
}

/** No word lies within one of the other direction: a glyph of one was mapped to both. */
const liesWithin = (draft: Draft, other: Draft | undefined): boolean =>
  other?.style === draft.style &&
  other.baseline === draft.baseline &&
  !other.letters !== !draft.letters &&
  draft.left >= other.left &&
  draft.right < other.right &&
  (draft.letters ? draft.left === other.left : isModifier(draft.text));

/**
 * Where letters join, a file may map a whole word to one of its glyphs and the rest to nothing. PDFium gives those
 * their numbers in the font, which read as stray letters.
 */
export function withoutGlyphNumbers(drafts: Draft[], isUnmapped: (index: number) => boolean): Draft[] {
  const joiningFonts = new Set<string>();
  for (const { letters, style, index } of drafts)
    if (letters && !joiningFonts.has(style.fontName) && !isUnmapped(index)) joiningFonts.add(style.fontName);
  if (joiningFonts.size === 0) return drafts;
  return drafts.filter((draft, at) => {
    const { text, style, index } = draft;
    if (liesWithin(draft, drafts[at - 1])) return false;
    const code = text.charCodeAt(0);
    return code < FIRST_UNCOMMON || code >= FIRST_JOINING || !joiningFonts.has(style.fontName) || !isUnmapped(index);
  });
}

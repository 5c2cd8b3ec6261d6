import { holdsPoint, type Rect } from '../geometry';
import type { Pdfium } from '../pdfium';
import { readHangingGlyph } from './hanging-glyph';
import { restoreLigatures, withoutGlyphNumbers, type LetterF } from './lost-letters';
import { fromTheRight, isMark, isRightToLeft, spelling, type PlacedLetter } from './spelling';
import type { StyledWord } from './studio-page';
import { styleReader, type PageContext, type TextStyle } from './text-style';
import { LAST_CODE_POINT, LINE_END_HYPHEN, textOfCode } from '../letters';

export interface Link extends Rect {
  url: string;
}

/** A word while it is being read. */
export interface Draft {
  text: string;
  left: number;
  right: number;
  baseline: number;
  /** Only a hanging glyph's is measured. */
  top: number | undefined;
  /** PDFium's number for its first character. */
  index: number;
  style: TextStyle;
  link: string | undefined;
  /** A space that PDFium inferred is weaker evidence than one that the file has. */
  space: 'none' | 'inferred' | 'written';
  /** Right-to-left letters, each with its place: files draw them in either order. */
  letters: PlacedLetter[] | undefined;
}

// In ems.
export const WORD_GAP = 0.14;
const MAX_OVERLAP = 0.6;
const MAX_BASELINE_STEP = 0.1;
const MID_HEIGHT = 0.3;
export const ASCENT = 0.75;

const LETTER_F = 0x66;
const ROOT = 0x221a;
const FIRST_MARK = 0x300;
const FIRST_CJK = 0x2e80;
const isSpace = (code: number): boolean =>
  code === 32 ||
  code === 9 ||
  code === 0xa0 ||
  code === 0x202f ||
  code === 0x3000 ||
  (code >= 0x2000 && code <= 0x200a);

const looksSame = (a: TextStyle, b: TextStyle): boolean =>
  a === b ||
  (a.fontName === b.fontName &&
    a.fontSize === b.fontSize &&
    a.color === b.color &&
    a.angle === b.angle &&
    a.isBold === b.isBold &&
    a.isInvisible === b.isInvisible &&
    a.tag === b.tag);

const linkAt = (links: Link[], x: number, y: number): string | undefined =>
  links.find((link) => holdsPoint(link, x, y))?.url;

/** The page's words in the order in which it draws them, without the letters that are cut off. */
export function readDrafts(pdfium: Pdfium, textPage: number, page: PageContext, links: Link[]): Draft[] {
  const { raw, out } = pdfium;
  // Looked up once, since they are called for every letter.
  const { FPDFText_GetUnicode, FPDFText_GetTextObject, FPDFText_GetCharOrigin, FPDFText_GetLooseCharBox } = raw;
  const readStyle = styleReader(pdfium, textPage, page);
  const drafts: Draft[] = [];
  let object = 0;
  let space: Draft['space'] = 'none';
  let style: TextStyle | undefined;
  let open: Draft | undefined;
  let lastLeft = 0;
  let lastCode = 0;
  let hasTexGlyphs = false;
  const lettersF: LetterF[] = [];

  for (let index = 0, count = raw.FPDFText_CountChars(textPage); index < count; index++) {
    const code = FPDFText_GetUnicode(textPage, index);
    const isBlank = isSpace(code) || (code < 32 && code !== LINE_END_HYPHEN);
    if (isSpace(code) && space !== 'written')
      space = raw.FPDFText_IsGenerated(textPage, index) === 1 ? 'inferred' : 'written';
    // TeX's symbol fonts have glyphs at the codes of the space and the control characters.
    const mayBeGlyph =
      isBlank &&
      (hasTexGlyphs || (code > 13 && code < 32)) &&
      (code === 32 ? space === 'written' : raw.FPDFText_IsGenerated(textPage, index) !== 1);
    if ((isBlank && !mayBeGlyph) || code > LAST_CODE_POINT) continue;
    const handle = FPDFText_GetTextObject(textPage, index);
    if (!handle) continue;
    if (handle !== object || !style) style = readStyle(handle, index);
    object = handle;

    const { toUpright: m, fontSize: em, glyphs } = style;
    const meaning = glyphs?.meanings.get(code);
    if (meaning === '' || (isBlank && meaning === undefined)) continue;
    hasTexGlyphs ||= glyphs !== undefined;
    if (glyphs && (glyphs.areHanging || code === ROOT)) {
      const glyph = readHangingGlyph(pdfium, textPage, index, code, style);
      if (holdsPoint(style.window, glyph.left, glyph.baseline)) drafts.push(glyph);
      open = undefined;
      space = 'none';
      continue;
    }
    FPDFText_GetCharOrigin(textPage, index, out, out + 8);
    FPDFText_GetLooseCharBox(textPage, index, out + 16);
    const { doubles: origin, floats: box } = pdfium.views();
    const left = m[0] * origin[0] + m[2] * origin[1] + m[4];
    const text = meaning ?? textOfCode(code);
    // A vowel mark or an accent may be raised onto its letter.
    const baseline =
      open && code >= FIRST_MARK && isMark(text) ? open.baseline : m[1] * origin[0] + m[3] * origin[1] + m[5];
    const right = Math.max(m[0] * box[4], m[0] * box[6]) + Math.max(m[2] * box[5], m[2] * box[7]) + m[4];
    const x = (left + right) / 2;
    const y = baseline + MID_HEIGHT * em;
    const { window } = style;
    if (!(em > 0 && x >= window.left && x <= window.right && y >= window.bottom && y <= window.top)) continue;

    const link = links.length > 0 && style.angle === 0 ? linkAt(links, x, y) : undefined;
    const isRtl = code >= 0x590 && isRightToLeft(text);
    // PDFium takes the gaps of justified Chinese and Japanese for spaces.
    if (space === 'inferred' && Math.max(code, lastCode) >= FIRST_CJK) space = 'none';
    if (
      open &&
      space === 'none' &&
      open.link === link &&
      isRtl === (open.letters !== undefined) &&
      Math.abs(baseline - open.baseline) <= MAX_BASELINE_STEP * em &&
      left - open.right <= WORD_GAP * em &&
      (isRtl ? open.left - right <= WORD_GAP * em : left >= lastLeft - MAX_OVERLAP * em) &&
      looksSame(open.style, style)
    ) {
      open.text += text;
      open.left = Math.min(open.left, left);
      open.right = Math.max(open.right, right);
    } else {
      const letters = isRtl ? [] : undefined;
      drafts.push((open = { text, left, right, baseline, top: undefined, index, style, link, space, letters }));
    }
    // The letters of a ligature that is mapped rightly share one origin.
    if (left === lastLeft && lettersF.at(-1)?.draft === open && lettersF.at(-1)?.at === open.text.length - 2)
      lettersF.pop();
    if (code === LETTER_F && left !== lastLeft)
      lettersF.push({ draft: open, at: open.text.length - 1, width: (right - left) / em });
    open.letters?.push({ text, x: left });
    lastLeft = left;
    lastCode = code;
    space = 'none';
  }
  restoreLigatures(lettersF);
  return withoutGlyphNumbers(drafts, (index) => raw.FPDFText_HasUnicodeMapError(textPage, index) === 1);
}

export function toWord({ text, left, right, baseline, top, style, link, space, letters }: Draft): StyledWord {
  return {
    text: spelling(letters ? fromTheRight(letters) : text),
    left,
    right: Math.max(left, right),
    bottom: baseline,
    top: top ?? baseline + ASCENT * style.fontSize,
    angle: style.angle,
    fontName: style.fontName,
    fontSize: style.fontSize,
    color: style.color,
    isBold: style.isBold,
    isItalic: style.isItalic,
    isMonospaced: style.isMonospaced,
    followsSpace: space !== 'none',
    link,
    tag: style.tag,
    isArtifact: style.isArtifact,
  };
}

import { BLACK } from '../measures';
import { combine, rotation, type Matrix } from './geometry';
import type { Pdfium } from './pdfium';

/** What the letters of one text object share. */
export interface LetterStyle {
  fontName: string;
  /** In points, as seen. */
  fontSize: number;
  /** As the file states it, before any scaling. */
  rawFontSize: number;
  color: string;
  /** Degrees anticlockwise from upright, on the page as it is displayed. */
  angle: number;
  /** From PDFium's coordinates to those in which the text is upright. */
  toUpright: Matrix;
}

/** Measured with the page turned until the letter is upright. */
export interface Letter {
  text: string;
  x: number;
  baseline: number;
  /** Where the next letter would start. */
  advanceEnd: number;
  glyphTop: number;
  glyphHeight: number;
  style: LetterStyle;
}

export const LINE_END_HYPHEN = 2;
export const LAST_CODE_POINT = 0x10ffff;
/** The text layer of a scan leans a little, and differently on each line. */
const MAX_LEAN_DEGREES = 10;

export const textOfCode = (code: number): string =>
  code === LINE_END_HYPHEN ? '-' : code < 0x10000 ? String.fromCharCode(code) : String.fromCodePoint(code);

export function angleOf(matrix: Matrix, rawFontSize: number): number {
  const degrees = (Math.atan2(matrix[1], matrix[0]) * 180) / Math.PI + (rawFontSize < 0 ? 180 : 0);
  const quarterTurn = Math.round(degrees / 90) * 90;
  const angle = Math.abs(degrees - quarterTurn) <= MAX_LEAN_DEGREES ? quarterTurn : Math.round(degrees);
  // As an integer, which unlike other numbers takes no room of its own in each word.
  return ((angle | 0) + 360) % 360;
}

const readFontName = (pdfium: Pdfium, textPage: number, index: number): string =>
  pdfium.name((buffer, size) => pdfium.raw.FPDFText_GetFontInfo(textPage, index, buffer, size, 0));

function readStyle(pdfium: Pdfium, textPage: number, index: number, toDisplay: Matrix, fontName: string): LetterStyle {
  const { raw, out } = pdfium;
  const rawFontSize = raw.FPDFText_GetFontSize(textPage, index);
  raw.FPDFText_GetMatrix(textPage, index, out);
  const matrix = pdfium.matrix();
  const angle = angleOf(combine(matrix, toDisplay), rawFontSize);
  return {
    fontName,
    fontSize: Math.abs(rawFontSize) * Math.hypot(matrix[2], matrix[3]),
    rawFontSize,
    color: pdfium.color(raw.FPDFPageObj_GetFillColor, raw.FPDFText_GetTextObject(textPage, index)) ?? BLACK,
    angle,
    toUpright: angle === 0 ? toDisplay : combine(toDisplay, rotation(-angle)),
  };
}

/** The matrix is applied by hand, as objects for each letter's boxes would cost more than PDFium's calls. */
function readLetter(pdfium: Pdfium, textPage: number, index: number, text: string, style: LetterStyle): Letter {
  const { raw, out, double, float } = pdfium;
  const m = style.toUpright;
  raw.FPDFText_GetCharOrigin(textPage, index, out, out + 8);
  const x = m[0] * double(0) + m[2] * double(1) + m[4];
  const baseline = m[1] * double(0) + m[3] * double(1) + m[5];
  // Left, right, bottom, top.
  raw.FPDFText_GetCharBox(textPage, index, out, out + 8, out + 16, out + 24);
  const glyphTop = Math.max(m[1] * double(0), m[1] * double(1)) + Math.max(m[3] * double(2), m[3] * double(3)) + m[5];
  const bottom = Math.min(m[1] * double(0), m[1] * double(1)) + Math.min(m[3] * double(2), m[3] * double(3)) + m[5];
  // Left, top, right, bottom.
  raw.FPDFText_GetLooseCharBox(textPage, index, out);
  const advanceEnd = Math.max(m[0] * float(0), m[0] * float(2)) + Math.max(m[2] * float(1), m[2] * float(3)) + m[4];
  return { text, x, baseline, advanceEnd, glyphTop, glyphHeight: glyphTop - bottom, style };
}

export const isSpace = (letter: Letter): boolean => letter.text.trim() === '';

/** PDFium spells out a ligature as several characters at one origin. */
const continues = (previous: Letter, next: Letter): boolean =>
  previous.x === next.x && previous.baseline === next.baseline && !isSpace(previous) && !isSpace(next);

/** The first character may have no size of its own, as with InDesign's soft hyphens. */
function absorb(letter: Letter, next: Letter): void {
  letter.text += next.text;
  letter.advanceEnd = Math.max(letter.advanceEnd, next.advanceEnd);
  letter.glyphTop = Math.max(letter.glyphTop, next.glyphTop);
  letter.glyphHeight = Math.max(letter.glyphHeight, next.glyphHeight);
}

/** The letters that the file itself draws, in PDFium's order. */
export function readLetters(pdfium: Pdfium, textPage: number, toDisplay: Matrix): Letter[] {
  const { raw } = pdfium;
  const letters: Letter[] = [];
  const styles = new Map<number, LetterStyle>();
  const fontNames = new Map<number, string>();
  const count = raw.FPDFText_CountChars(textPage);
  for (let index = 0; index < count; index++) {
    if (raw.FPDFText_IsGenerated(textPage, index) === 1) continue;
    const code = raw.FPDFText_GetUnicode(textPage, index);
    if (code <= 0 || code > LAST_CODE_POINT) continue;
    const object = raw.FPDFText_GetTextObject(textPage, index);
    let style = styles.get(object);
    if (!style) {
      const font = raw.FPDFTextObj_GetFont(object);
      const fontName = fontNames.get(font) ?? readFontName(pdfium, textPage, index);
      fontNames.set(font, fontName);
      styles.set(object, (style = readStyle(pdfium, textPage, index, toDisplay, fontName)));
    }
    const letter = readLetter(pdfium, textPage, index, textOfCode(code), style);
    const previous = letters.at(-1);
    if (previous && continues(previous, letter)) absorb(previous, letter);
    else letters.push(letter);
  }
  return letters;
}

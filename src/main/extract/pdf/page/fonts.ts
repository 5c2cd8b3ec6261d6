import { memoise } from '../../../../shared/memoise';
import type { Pdfium } from '../pdfium';
import { texGlyphsOf, type TexGlyphs } from './tex-glyphs';

export interface Font {
  fontName: string;
  isBold: boolean;
  isItalic: boolean;
  isMonospaced: boolean;
  glyphs: TexGlyphs | undefined;
}

const SUBSET_PREFIX = /^[A-Z]{6}\+/;
// After the words come the abbreviations that foundries and TeX use.
const BOLD = [
  /bold|black|heavy|demi(?!light)|-medi(?:ital)?$/i,
  /[-,.](?:Bd|Blk|Hv|Sb|B)(?![a-z])|^(?:CM|SF|EC)(?:SS)?[BS]X|^CMB\d|T[BZ]I?$/,
];
const ITALIC = [/ital|obli|slant|kursiv/i, /It$|[-,.]B?I$|^(?:CM|SF|EC)(?:BX)?(?:TI|SL|BI)|T[BZ]?I$/];
const SLANTED_SYMBOLS = /^CMB?SY|^LMMathSymbols|^[tp]xsy/i;
const MONOSPACED = /courier|mono(?!type)|consol|menlo|typewriter|NimbusMon|^(?:CM|SF|EC)TT/i;
/** Some printer drivers number their fonts. */
const NAMELESS = /^(?:CIDFont\+)?[A-Z]{0,2}\d+(?:_\d+)?$|^TT[\dA-F]+t\d+$/;
const ITALIC_FLAG = 1 << 6;
const BOLD_FLAG = 1 << 18;
const MAC_STYLE_OFFSET = 44;
export const MAX_REMEMBERED_FONTS = 1000;

/** The style bits in the `head` table of a TrueType font: 1 is bold, 2 italic. */
function macStyleOf(bytes: Uint8Array): number {
  const font = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const entry = font.subarray(0, 512).indexOf('head');
  if (entry < 0 || entry + 12 > font.length) return 0;
  return font[font.readUInt32BE(entry + 8) + MAC_STYLE_OFFSET + 1] ?? 0;
}

/** What a font's name says of it. Every page asks again. */
const lookByName = memoise((name): Font & { isNameless: boolean; isUpright: boolean } => {
  const fontName = name.replace(SUBSET_PREFIX, '');
  return {
    fontName,
    isNameless: NAMELESS.test(fontName),
    isBold: BOLD.some((sign) => sign.test(fontName)),
    isItalic: ITALIC.some((sign) => sign.test(fontName)),
    isUpright: SLANTED_SYMBOLS.test(fontName),
    isMonospaced: MONOSPACED.test(fontName),
    glyphs: texGlyphsOf(fontName),
  };
}, MAX_REMEMBERED_FONTS);

/** PDFium's weight is a guess from the stem width, so it is not asked. */
export function readFont(pdfium: Pdfium, font: number): Font {
  const { raw } = pdfium;
  const name = pdfium.name((buffer, size) => raw.FPDFFont_GetBaseFontName(font, buffer, size));
  const { fontName, isNameless, isBold, isItalic, isUpright, isMonospaced, glyphs } = lookByName(name);
  const flags = Math.max(0, raw.FPDFFont_GetFlags(font));
  const fontData = (buffer: number, size: number): number =>
    raw.FPDFFont_GetFontData(font, buffer, size, pdfium.sizeOut) ? pdfium.size() : 0;
  const macStyle = isNameless ? macStyleOf(pdfium.bytes(fontData)) : 0;
  return {
    fontName,
    isBold: isBold || (flags & BOLD_FLAG) !== 0 || (macStyle & 1) !== 0,
    isItalic: (isItalic || (flags & ITALIC_FLAG) !== 0 || (macStyle & 2) !== 0) && !isUpright,
    isMonospaced,
    glyphs,
  };
}

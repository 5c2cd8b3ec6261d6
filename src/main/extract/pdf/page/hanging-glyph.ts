import { centreY, transformRect } from '../geometry';
import type { Pdfium } from '../pdfium';
import type { Draft } from './read-words';
import type { TextStyle } from './text-style';

/** In ems: the height of a fraction's bar, on which brackets and operators are centred. */
export const AXIS = 0.25;
/** Where a file maps the font, these are themselves. Where it does not, they are the codes of other glyphs. */
const BRACKETS = '()[]{}/\\|';

/** One of TeX's tall brackets, roots and operators, on the baseline of the formula that it is centred on. */
export function readHangingGlyph(
  { raw, out, double }: Pdfium,
  textPage: number,
  index: number,
  code: number,
  style: TextStyle,
): Draft {
  const written = String.fromCodePoint(code);
  const isMapped = BRACKETS.includes(written) && raw.FPDFText_HasUnicodeMapError(textPage, index) !== 1;
  const text = isMapped ? written : (style.glyphs?.meanings.get(code) ?? written);
  raw.FPDFText_GetCharBox(textPage, index, out, out + 8, out + 16, out + 24);
  const ink = transformRect({ left: double(0), right: double(1), bottom: double(2), top: double(3) }, style.toUpright);
  const baseline = centreY(ink) - AXIS * style.fontSize;
  const { left, right, top } = ink;
  return { text, left, right, baseline, top, index, style, link: undefined, space: 'none', letters: undefined };
}

import { BLACK } from '../../measures';
import { combine, intersectionOf, rotation, transformRect, type Matrix, type Rect } from '../geometry';
import { angleOf } from '../letters';
import type { PageObject } from '../page-objects';
import type { Pdfium } from '../pdfium';
import { readFont, type Font } from './fonts';
import { clipOf, contentIdOf, isArtifact } from './object-marks';
import { NO_TAG } from './studio-page';

/** What the letters of one text object share. */
export interface TextStyle extends Font {
  fontSize: number;
  color: string;
  angle: number;
  /** From PDFium's coordinates to those in which the text is upright. */
  toUpright: Matrix;
  /** Upright. Letters outside it are cut off. */
  window: Rect;
  isInvisible: boolean;
  tag: number;
  isArtifact: boolean;
}

export interface PageContext {
  toDisplay: Matrix;
  bounds: Rect;
  objects: PageObject[];
  /** Tags by the id of the content that they hold. */
  tagOf: Map<number, number>;
}

const STROKE = 1;
const FILL_AND_STROKE = 2;
const INVISIBLE = 3;
/** A font with no italic of its own is sheared by about 0.2. */
const MIN_SHEAR = 0.12;

/** Gives the style of the text object that holds the character at `index`. */
export function styleReader(
  pdfium: Pdfium,
  textPage: number,
  page: PageContext,
): (handle: number, index: number) => TextStyle {
  const { raw, out, integer } = pdfium;
  const { toDisplay, bounds, tagOf } = page;
  const objects = new Map(page.objects.map((object) => [object.handle, object]));
  const fonts = new Map<number, Font>();

  return (handle, index) => {
    const fontHandle = raw.FPDFTextObj_GetFont(handle);
    let font = fonts.get(fontHandle);
    if (!font) fonts.set(fontHandle, (font = readFont(pdfium, fontHandle)));
    const object = objects.get(handle) ?? { handle, type: 0, toDisplay };
    const rawSize = raw.FPDFText_GetFontSize(textPage, index);
    raw.FPDFText_GetMatrix(textPage, index, out);
    const matrix = combine(pdfium.matrix(), toDisplay);
    const [a, b, c, d] = matrix;
    const height = Math.abs(a * d - b * c) / (Math.sqrt(a * a + b * b) || 1);
    const angle = angleOf(matrix, rawSize);
    const mode = raw.FPDFTextObj_GetTextRenderMode(handle);
    const readColor = mode === STROKE ? raw.FPDFPageObj_GetStrokeColor : raw.FPDFPageObj_GetFillColor;
    const color = pdfium.color((red, green, blue, alpha) => readColor(handle, red, green, blue, alpha));
    const isInvisible = mode === INVISIBLE || (color !== undefined && integer(3) === 0 && mode !== FILL_AND_STROKE);
    const clip = clipOf(pdfium, object);
    const window = clip ? intersectionOf(clip, bounds) : bounds;
    const tag = tagOf.size > 0 ? (tagOf.get(contentIdOf(pdfium, object)) ?? NO_TAG) : NO_TAG;
    return {
      fontName: font.fontName,
      isBold: font.isBold || mode === FILL_AND_STROKE,
      isItalic: font.isItalic || (a * c + b * d) / Math.abs(a * d - b * c) > MIN_SHEAR,
      isMonospaced: font.isMonospaced,
      glyphs: font.glyphs,
      fontSize: Math.round(Math.abs(rawSize) * height * 100) / 100,
      color: color ?? BLACK,
      angle,
      toUpright: angle === 0 ? toDisplay : combine(toDisplay, rotation(-angle)),
      window: angle === 0 ? window : transformRect(window, rotation(-angle)),
      isInvisible,
      tag,
      isArtifact: tagOf.size > 0 && tag === NO_TAG && isArtifact(pdfium, object),
    };
  };
}

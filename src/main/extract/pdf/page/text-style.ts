import { BLACK } from '../../measures';
import { combine, intersectionOf, rotation, transformRect, type Matrix, type Rect } from '../geometry';
import { angleOf } from '../letters';
import { TEXT_OBJECT, type PageObject } from '../page-objects';
import type { Pdfium } from '../pdfium';
import { readFont, type Font } from './fonts';
import { clipReader, contentIdOf, isArtifact } from './object-marks';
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

/** All that decides a style. Mathematics and justified text draw thousands of objects in a few of these. */
interface Setting {
  rawSize: number;
  matrix: Matrix;
  mode: number;
  color: string | undefined;
  isClear: boolean;
  clip: Rect | undefined;
  tag: number;
  isArtifact: boolean;
}

function styleOf(font: Font, setting: Setting, { toDisplay, bounds }: PageContext): TextStyle {
  const { rawSize, mode, color, isClear, clip, tag, isArtifact } = setting;
  const matrix = combine(setting.matrix, toDisplay);
  const { 0: a, 1: b, 2: c, 3: d } = matrix;
  const height = Math.abs(a * d - b * c) / (Math.sqrt(a * a + b * b) || 1);
  const angle = angleOf(matrix, rawSize);
  const window = clip ? intersectionOf(clip, bounds) : bounds;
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
    isInvisible: mode === INVISIBLE || (isClear && mode !== FILL_AND_STROKE),
    tag,
    isArtifact,
  };
}

/** Gives the style of the text object that holds the character at `index`. Objects that look alike may share one. */
export function styleReader(
  pdfium: Pdfium,
  textPage: number,
  page: PageContext,
): (handle: number, index: number) => TextStyle {
  const { raw, out, integer } = pdfium;
  const { toDisplay, tagOf } = page;
  const inForms = new Map<number, PageObject>();
  for (const object of page.objects) if (object.form) inForms.set(object.handle, object);
  const fonts = new Map<number, { font: Font; last?: { setting: Setting; style: TextStyle } }>();
  const readClip = clipReader(pdfium);

  return (handle, index) => {
    const fontHandle = raw.FPDFTextObj_GetFont(handle);
    let known = fonts.get(fontHandle);
    if (!known) fonts.set(fontHandle, (known = { font: readFont(pdfium, fontHandle), last: undefined }));
    const object = (inForms.size > 0 && inForms.get(handle)) || {
      handle,
      type: TEXT_OBJECT,
      toDisplay,
      form: undefined,
    };
    const rawSize = raw.FPDFText_GetFontSize(textPage, index);
    const mode = raw.FPDFTextObj_GetTextRenderMode(handle);
    const color = pdfium.color(mode === STROKE ? raw.FPDFPageObj_GetStrokeColor : raw.FPDFPageObj_GetFillColor, handle);
    const isClear = color !== undefined && integer(3) === 0;
    const clip = readClip(object);
    const tag = tagOf.size > 0 ? (tagOf.get(contentIdOf(pdfium, object)) ?? NO_TAG) : NO_TAG;
    const isLeftOut = tagOf.size > 0 && tag === NO_TAG && isArtifact(pdfium, object);
    raw.FPDFText_GetMatrix(textPage, index, out);

    const { floats: matrix } = pdfium.views();
    const last = known.last?.setting;
    const isAsBefore =
      last?.rawSize === rawSize &&
      last.mode === mode &&
      last.color === color &&
      last.isClear === isClear &&
      last.clip === clip &&
      last.tag === tag &&
      last.isArtifact === isLeftOut &&
      last.matrix[0] === matrix[0] &&
      last.matrix[1] === matrix[1] &&
      last.matrix[2] === matrix[2] &&
      last.matrix[3] === matrix[3];
    if (!known.last || !isAsBefore) {
      const setting = { rawSize, matrix: pdfium.matrix(), mode, color, isClear, clip, tag, isArtifact: isLeftOut };
      known.last = { setting, style: styleOf(known.font, setting, page) };
    }
    return known.last.style;
  };
}

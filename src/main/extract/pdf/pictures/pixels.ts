import { encode } from 'fast-png';
import { widthOf, type Matrix, type Rect } from '../geometry';
import { displayOf } from '../open-document';
import type { Pdfium } from '../pdfium';
import { renderedSize } from './picture-ref';

export interface Pixels {
  width: number;
  height: number;
  rgba: Uint8Array;
}

const WHITE = 0xffffffff;

/** An image with its mask applied. PDFium renders at one pixel a point, so `matrix` sets the resolution. */
export function renderImage(
  pdfium: Pdfium,
  document: number,
  page: number,
  image: number,
  matrix: Matrix,
): Pixels | undefined {
  pdfium.raw.FPDFImageObj_SetMatrix(image, ...matrix);
  const bitmap = pdfium.raw.FPDFImageObj_GetRenderedBitmap(document, page, image);
  return bitmap ? takePixels(pdfium, bitmap) : undefined;
}

/** A part of the displayed page, on white. */
export function renderRegion(pdfium: Pdfium, page: number, region: Rect): Pixels | undefined {
  const { raw } = pdfium;
  const { width, height } = renderedSize(region);
  const bitmap = raw.FPDFBitmap_Create(width, height, 1);
  if (!bitmap) return undefined;
  raw.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, WHITE);
  const shown = displayOf(pdfium, page);
  const scaled = (points: number): number => Math.round((points * width) / widthOf(region));
  const [x, y] = [-scaled(region.left), -scaled(shown.height - region.top)];
  raw.FPDF_RenderPageBitmap(bitmap, page, x, y, scaled(shown.width), scaled(shown.height), 0, 0);
  return takePixels(pdfium, bitmap);
}

function takePixels({ raw, wrapped }: Pdfium, bitmap: number): Pixels {
  const [width, height] = [raw.FPDFBitmap_GetWidth(bitmap), raw.FPDFBitmap_GetHeight(bitmap)];
  const start = raw.FPDFBitmap_GetBuffer(bitmap);
  const rgba = wrapped.pdfium.HEAPU8.slice(start, start + width * height * 4);
  raw.FPDFBitmap_Destroy(bitmap);
  // PDFium's order is blue, green, red, alpha.
  for (let at = 0; at < rgba.length; at += 4) {
    const blue = rgba[at] ?? 0;
    rgba[at] = rgba[at + 2] ?? 0;
    rgba[at + 2] = blue;
  }
  return { width, height, rgba };
}

export const toPng = ({ width, height, rgba }: Pixels): Uint8Array => encode({ width, height, data: rgba });

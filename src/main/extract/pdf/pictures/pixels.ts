import { encode } from 'fast-png';
import type { Matrix } from '../geometry';
import type { Pdfium } from '../pdfium';

export interface Pixels {
  width: number;
  height: number;
  rgba: Uint8Array;
}

/** An image with its mask applied. PDFium renders at one pixel a point, so `matrix` sets the resolution. */
export function renderImage(
  { raw, wrapped }: Pdfium,
  document: number,
  page: number,
  image: number,
  matrix: Matrix,
): Pixels | undefined {
  raw.FPDFImageObj_SetMatrix(image, ...matrix);
  const bitmap = raw.FPDFImageObj_GetRenderedBitmap(document, page, image);
  if (!bitmap) return undefined;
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

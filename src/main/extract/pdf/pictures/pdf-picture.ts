import type { ParseOptions, PictureFile } from '../../parsed-source';
import { bufferOf, type SourceInput } from '../../source-input';
import { unreadable } from '../../unreadable';
import { centreX, centreY, combine, holdsCentre, rotation, type Matrix, type Rect } from '../geometry';
import { displayOf, withDocument, withPage } from '../open-document';
import { boundsOf, IMAGE_OBJECT, pixelSizeOf, readPageObjects, TEXT_OBJECT, type PageObject } from '../page-objects';
import { loadPdfium, type Pdfium } from '../pdfium';
import { clipOf } from '../page/object-marks';
import { parsePictureRef, parseRegionRef } from './picture-ref';
import { renderImage, renderRegion, toPng, type Pixels } from './pixels';

const MAX_MEGAPIXELS = 50;
/** A rendering this small is enough to tell whether a mask hides anything. */
const PROBE_SIDE = 64;
const FRAME_GROWTH = 1000;
const NEARLY_OPAQUE = 250;
/** Browsers show grey and RGB JPEGs as a PDF does, but not CMYK ones. */
const PLAIN_BITS_PER_PIXEL = [8, 24];
const CMYK_SPACE = 3;
/** How a JPEG's frame header starts when it has one channel or three. */
const PLAIN_FRAMES = ['ffc0', 'ffc1', 'ffc2'].flatMap((marker) => [`${marker}000b08`, `${marker}001108`]);

function originalJpeg(pdfium: Pdfium, page: number, { handle }: PageObject): Uint8Array | undefined {
  const { raw, out, integer } = pdfium;
  const last = raw.FPDFImageObj_GetImageFilterCount(handle) - 1;
  const filter = pdfium.name((buffer, size) => raw.FPDFImageObj_GetImageFilter(handle, last, buffer, size));
  if (!filter.startsWith('DCT')) return undefined;
  raw.FPDFImageObj_GetImageMetadata(handle, page, out);
  if (!PLAIN_BITS_PER_PIXEL.includes(integer(4)) || integer(5) === CMYK_SPACE) return undefined;
  // "Decoded" undoes only the filters that are wrapped round the JPEG.
  const bytes = pdfium.bytes((buffer, size) => raw.FPDFImageObj_GetImageDataDecoded(handle, buffer, size));
  return PLAIN_FRAMES.some((frame) => bufferOf(bytes).includes(frame, 0, 'hex')) ? bytes : undefined;
}

const isOpaque = ({ rgba }: Pixels): boolean => rgba.every((value, at) => at % 4 !== 3 || value >= NEARLY_OPAQUE);

/** The nearest quarter turn or flip to the way the page shows the image, at one point a pixel. */
function orientation([a, b, c, d]: Matrix, width: number, height: number): Matrix {
  const sign = (value: number): number => (value < 0 ? -1 : 1);
  return Math.abs(a * d) >= Math.abs(b * c)
    ? [sign(a) * width, 0, 0, sign(d) * height, 0, 0]
    : [0, sign(b) * width, sign(c) * height, 0, 0, 0];
}

/** PDFium would cut the image to its frame on the page. A frame that is blown up cuts nothing. */
function removeFrame(pdfium: Pdfium, { handle, type }: PageObject): void {
  const frame = clipOf(pdfium, { handle, type, toDisplay: rotation(0) });
  if (!frame) return;
  const [x, y] = [centreX(frame) * (1 - FRAME_GROWTH), centreY(frame) * (1 - FRAME_GROWTH)];
  pdfium.raw.FPDFPageObj_TransformClipPath(handle, FRAME_GROWTH, 0, 0, FRAME_GROWTH, x, y);
}

function fileOf(pdfium: Pdfium, document: number, page: number, image: PageObject, name: string): PictureFile {
  const { width, height } = pixelSizeOf(pdfium, image);
  if (width * height > MAX_MEGAPIXELS * 1e6) {
    const reason = `a picture of ${width} × ${height} pixels is over the limit of ${MAX_MEGAPIXELS} megapixels`;
    throw unreadable('picture-too-large', name, reason);
  }
  removeFrame(pdfium, image);
  pdfium.raw.FPDFPageObj_GetMatrix(image.handle, pdfium.out);
  const shown = orientation(combine(pdfium.matrix(), image.toDisplay), width, height);
  function render(matrix: Matrix): Pixels {
    const pixels = renderImage(pdfium, document, page, image.handle, matrix);
    if (!pixels) throw unreadable('picture-damaged', name, 'one of its pictures is damaged');
    return pixels;
  }
  const jpeg = shown[0] > 0 && shown[3] > 0 ? originalJpeg(pdfium, page, image) : undefined;
  if (jpeg && isOpaque(render([PROBE_SIDE, 0, 0, PROBE_SIDE, 0, 0]))) return { bytes: jpeg, mediaType: 'image/jpeg' };
  return { bytes: toPng(render(shown)), mediaType: 'image/png' };
}

function fileOfRegion(pdfium: Pdfium, page: number, region: Rect, name: string): PictureFile | undefined {
  const { width, height, toDisplay } = displayOf(pdfium, page);
  if (region.left >= width || region.bottom >= height) return undefined;
  // The text round a drawing may reach into its box.
  for (const object of readPageObjects(pdfium, page, toDisplay))
    if (object.type === TEXT_OBJECT && !holdsCentre(region, boundsOf(pdfium, object)))
      pdfium.raw.FPDFPageObj_SetIsActive(object.handle, 0);
  const pixels = renderRegion(pdfium, page, region);
  if (!pixels) throw unreadable('picture-damaged', name, 'one of its drawings could not be rendered');
  return { bytes: toPng(pixels), mediaType: 'image/png' };
}

/** The original JPEG where that looks as the page shows it, and otherwise a PNG at the image's own resolution. */
export async function pdfPicture(
  input: SourceInput,
  ref: string,
  { password }: ParseOptions,
): Promise<PictureFile | undefined> {
  const named = parsePictureRef(ref) ?? parseRegionRef(ref);
  const pdfium = await loadPdfium();
  return withDocument(pdfium, input, password, (document) => {
    if (!named || named.page < 1 || named.page > pdfium.raw.FPDF_GetPageCount(document)) return undefined;
    return withPage(pdfium, document, named.page, input.name, (page) => {
      if ('region' in named) return fileOfRegion(pdfium, page, named.region, input.name);
      const objects = readPageObjects(pdfium, page, displayOf(pdfium, page).toDisplay);
      const image = objects.filter(({ type }) => type === IMAGE_OBJECT)[named.place - 1];
      return image && fileOf(pdfium, document, page, image, input.name);
    });
  });
}

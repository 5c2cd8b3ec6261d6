import { emptyRect, extendTo, intersectionOf, type Rect } from '../geometry';
import type { PageObject } from '../page-objects';
import type { Pdfium } from '../pdfium';

/** A more elaborate path is outlined text or artwork, and its box says little. */
const MAX_CLIP_SEGMENTS = 64;

/** The box outside which the object is cut off, if there is one. */
export function clipOf(pdfium: Pdfium, { handle, toDisplay, form }: PageObject): Rect | undefined {
  const { raw, out, float } = pdfium;
  let clip = form && clipOf(pdfium, form);
  const paths = raw.FPDFPageObj_GetClipPath(handle);
  for (let path = raw.FPDFClipPath_CountPaths(paths) - 1; path >= 0; path--) {
    const length = raw.FPDFClipPath_CountPathSegments(paths, path);
    if (length < 1 || length > MAX_CLIP_SEGMENTS) continue;
    const box = emptyRect();
    for (let index = 0; index < length; index++) {
      raw.FPDFPathSegment_GetPoint(raw.FPDFClipPath_GetPathSegment(paths, path, index), out, out + 4);
      extendTo(box, float(0), float(1), toDisplay);
    }
    clip = clip ? intersectionOf(clip, box) : box;
  }
  return clip;
}

/** As `clipOf`, for a page's objects in turn. Neighbours nearly always share their clip, and get the same box. */
export function clipReader(pdfium: Pdfium): (object: PageObject) => Rect | undefined {
  const { raw } = pdfium;
  let last: { form: PageObject | undefined; count: number; start: number; clip: Rect | undefined } | undefined;
  return (object) => {
    const paths = raw.FPDFPageObj_GetClipPath(object.handle);
    const count = raw.FPDFClipPath_CountPaths(paths);
    // Clips only narrow, so the address of the innermost stands for them all.
    const start = count > 0 ? raw.FPDFClipPath_GetPathSegment(paths, count - 1, 0) : 0;
    if (!last || last.form !== object.form || last.count !== count || last.start !== start)
      last = { form: object.form, count, start, clip: clipOf(pdfium, object) };
    return last.clip;
  };
}

/** The number by which the page's tags know the object, or -1. */
export function contentIdOf(pdfium: Pdfium, { handle, form }: PageObject): number {
  const id = pdfium.raw.FPDFPageObj_GetMarkedContentID(handle);
  return id < 0 && form ? contentIdOf(pdfium, form) : id;
}

export function isArtifact(pdfium: Pdfium, { handle, form }: PageObject): boolean {
  const { raw } = pdfium;
  for (let index = raw.FPDFPageObj_CountMarks(handle) - 1; index >= 0; index--) {
    const mark = raw.FPDFPageObj_GetMark(handle, index);
    const name = pdfium.text((buffer, size) =>
      raw.FPDFPageObjMark_GetName(mark, buffer, size, pdfium.sizeOut) ? pdfium.size() : 0,
    );
    if (name === 'Artifact') return true;
  }
  return form !== undefined && isArtifact(pdfium, form);
}

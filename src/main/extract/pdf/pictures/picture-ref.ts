import { heightOf, widthOf, type Rect } from '../geometry';

/** In points. */
const MARGIN = 2;
const PIXELS_PER_POINT = 3;
const BROWSER_PIXELS_PER_POINT = 96 / 72;
const MAX_SIDE_PIXELS = 2400;

/** `place` counts the page's images in drawing order, from 1. */
export const pictureRef = (page: number, place: number): string => `p${page}-i${place}`;

export function parsePictureRef(ref: string): { page: number; place: number } | undefined {
  const [, page, place] = /^p(\d{1,7})-i(\d{1,7})$/.exec(ref) ?? [];
  return page && place ? { page: Number(page), place: Number(place) } : undefined;
}

const withMargin = ({ left, bottom, right, top }: Rect): Rect => ({
  left: Math.max(0, Math.floor(left - MARGIN)),
  bottom: Math.max(0, Math.floor(bottom - MARGIN)),
  right: Math.ceil(right + MARGIN),
  top: Math.ceil(top + MARGIN),
});

/** Names the part of the displayed page that shows `drawn`, so that it can be rendered without reading the page. */
export function regionRef(page: number, drawn: Rect): string {
  const { left, bottom, right, top } = withMargin(drawn);
  return `p${page}-r${left}-${bottom}-${right}-${top}`;
}

export function parseRegionRef(ref: string): { page: number; region: Rect } | undefined {
  const numbers = /^p(\d{1,7})-r(\d{1,6})-(\d{1,6})-(\d{1,6})-(\d{1,6})$/.exec(ref)?.slice(1).map(Number) ?? [];
  const [page = 0, left = 0, bottom = 0, right = 0, top = 0] = numbers;
  return right > left && top > bottom ? { page, region: { left, bottom, right, top } } : undefined;
}

export function renderedSize(region: Rect): { width: number; height: number } {
  const scale = Math.min(PIXELS_PER_POINT, MAX_SIDE_PIXELS / Math.max(widthOf(region), heightOf(region)));
  return { width: Math.ceil(widthOf(region) * scale - 0.01), height: Math.ceil(heightOf(region) * scale - 0.01) };
}

export const regionPixels = (drawn: Rect): { width: number; height: number } => renderedSize(withMargin(drawn));

/** For a drawing or formula, the width in a browser's pixels that it has on its page. Its file is finer than that. */
export function printedWidthOf(ref: string): number | undefined {
  const rendered = parseRegionRef(ref);
  return rendered && Math.round(widthOf(rendered.region) * BROWSER_PIXELS_PER_POINT);
}

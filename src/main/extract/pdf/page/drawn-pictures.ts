import { findDrawings } from '../drawings/find-drawings';
import { readFormulas } from '../formulas/read-formulas';
import { areaOf, holdsCentre, type Rect } from '../geometry';
import { regionPixels, regionRef } from '../pictures/picture-ref';
import type { Shape } from './read-drawing';
import type { PlacedPicture, StudioPage, Tag } from './studio-page';

function pictureOf(page: number, found: Rect & { text: string }, drawn: PlacedPicture['drawn']): PlacedPicture {
  const { left, right, bottom, top, text } = found;
  return { left, right, bottom, top, ref: regionRef(page, found), pixels: regionPixels(found), alt: text, drawn };
}

/** Makes pictures of a page's drawings and stacked formulas, and spells its other formulas out. */
export function withDrawnPictures(read: StudioPage, shapes: Shape[], tags: Tag[]): StudioPage {
  const { words, rules, displays } = readFormulas(read.words, read.rules, shapes);
  const page = { ...read, words, rules };
  const drawings = findDrawings(page, shapes, tags);
  if (drawings.length + displays.length === 0) return page;
  const isOutside = (rect: Rect): boolean =>
    !drawings.some((drawing) => holdsCentre(drawing, rect) && areaOf(rect) < 1.5 * areaOf(drawing));
  return {
    ...page,
    rules: rules.filter(isOutside),
    boxes: page.boxes.filter(isOutside),
    dots: page.dots.filter(isOutside),
    pictures: [
      ...page.pictures.filter(isOutside),
      ...drawings.map((drawing) => pictureOf(page.number, drawing, 'drawing')),
      ...displays.filter(isOutside).map((display) => pictureOf(page.number, display, 'formula')),
    ],
  };
}

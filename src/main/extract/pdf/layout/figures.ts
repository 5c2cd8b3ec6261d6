import { flatMap } from '../../../../shared/flatten';
import { groupBy } from '../../group-by';
import { areaOf, centreX, heightOf, intersectionOf, overlapX, overlapY, widthOf, type Rect } from '../geometry';
import type { PlacedPicture } from '../page/studio-page';
import type { Frame } from './line';
import { firstLine, tagOf, type Part, type TextPart, type WrittenPart } from './parts';
import { pictureUnder } from './stacks';
import { endsSentence, startsAsCaption } from './wording';

const MAX_CAPTION_LINES = 4;
/** A larger picture is the page's background, and the text on it is the page's text. */
const MAX_SHARE_OF_PAGE = 0.6;
const MAX_COVERED_SHARE = 0.45;
/** In points: a formula may reach this far into the box of the line over it. */
const OVERLAP = 2;
// In ems of the body text.
const MAX_CAPTION_SIZE = 1.25;
const MAX_CAPTION_GAP = 1.5;
const MAX_BANNER_HEIGHT = 4;
const NEAR = 3;

/** The picture that the whole of a part lies on. */
function groundOf(part: TextPart): Rect | undefined {
  const ground = pictureUnder(firstLine(part));
  return ground && part.lines.every((line) => pictureUnder(line) === ground) ? ground : undefined;
}

function captionsOver(picture: Rect, over: TextPart[], bodySize: number): TextPart[] {
  const { width, height } = over[0]?.frame.page ?? { width: 0, height: 0 };
  const lines = flatMap(over, (part) => part.lines);
  const isSlight =
    lines.length <= MAX_CAPTION_LINES &&
    lines.every(({ size, marker }) => size <= MAX_CAPTION_SIZE * bodySize && !marker);
  return isSlight && areaOf(picture) <= MAX_SHARE_OF_PAGE * width * height ? over : [];
}

/** As in "Figure 2.", or in "(a) Spring (b) Autumn" under several pictures. */
function namesFigure(part: TextPart): boolean {
  const { text } = firstLine(part);
  return startsAsCaption(text) || (part.lines.length === 1 && /^\(a\) .+ \(b\) /.test(text));
}

function isCaptionUnder(picture: PlacedPicture, part: TextPart, bodySize: number): boolean {
  const line = firstLine(part);
  const gap = (picture.bottom - part.top) / bodySize;
  if (picture.drawn === 'formula' || gap < -0.5 || overlapX(picture, part) <= 0) return false;
  if (namesFigure(part) || tagOf(line)?.role === 'caption') return gap < 2 * NEAR;
  // As in "(a) The harbour", under one part of a figure.
  const isItem = line.marker && !(/^\([a-h]\)$/.test(line.marker.text) && line.size < 0.95 * bodySize);
  if (gap > MAX_CAPTION_GAP || isItem || part.lines.length > MAX_CAPTION_LINES || tagOf(line)?.role === 'heading')
    return false;
  if (overlapX(picture, part) < 0.8 * widthOf(part) || line.size > 1.05 * bodySize) return false;
  if (line.size < 0.95 * bodySize || line.style.isItalic) return true;
  const isCentred = Math.abs(centreX(picture) - centreX(line)) < line.size && line.left > picture.left + line.size;
  return (
    !line.style.isBold &&
    part.lines.length === 1 &&
    (isCentred || (gap < 1 && !endsSentence(line.text) && !part.isOpen) || (gap < 0.6 && !endsSentence(line.text)))
  );
}

/** A banner or a panel that is there only to lie behind its text. */
function isBackdrop(picture: Rect, over: TextPart[], bodySize: number): boolean {
  const covered = over.reduce((sum, part) => sum + areaOf(part), 0) / areaOf(picture);
  const isStrip = heightOf(picture) < MAX_BANNER_HEIGHT * bodySize && widthOf(picture) > 4 * heightOf(picture);
  return covered > MAX_COVERED_SHARE || (covered > 0 && isStrip);
}

/** A picture that a later one hides, such as its own shadow. */
const isCovered = (picture: Rect, later: Rect[]): boolean =>
  later.some(
    (other) =>
      overlapX(picture, other) > 0 &&
      areaOf(intersectionOf(picture, other)) > 0.98 * areaOf(picture) &&
      areaOf(other) < 1.1 * areaOf(picture),
  );

/** Where a picture goes among the text: next to the nearest part in its column, or else to the part beside it. */
function placeOf(picture: Rect, text: WrittenPart[], bodySize: number): number {
  let best = { place: text.findIndex((part) => part.top < picture.top), distance: Infinity };
  text.forEach((part, at) => {
    const [across, down] = [-overlapX(picture, part), -overlapY(picture, part)];
    const isInColumn = across < 0;
    if (!isInColumn && down > 0) return;
    const distance = isInColumn
      ? Math.max(0, down)
      : NEAR * bodySize + across / 10 + Math.abs(picture.top - part.top) / 2;
    const isAfter = isInColumn ? part.top > picture.top - bodySize : true;
    if (distance < best.distance) best = { place: isAfter ? at + 1 : at, distance };
  });
  return best.place < 0 ? text.length : settled(best.place, picture, text);
}

/** Short lines need not reach under or over a picture to be in its column. Nor does it part the lines of an address. */
function settled(start: number, picture: Rect, text: WrittenPart[]): number {
  const follows = (at: number): boolean => {
    const [upper, lower] = [text[at - 1], text[at]];
    return upper !== undefined && lower !== undefined && lower.top < upper.top && overlapX(upper, lower) > 0;
  };
  const isCrowded = (part: WrittenPart | undefined): boolean => part?.kind === 'text' && part.isCrowded === true;
  let place = start;
  while (follows(place) && (text[place - 1] as WrittenPart).top < picture.bottom + OVERLAP) place--;
  while (
    follows(place) &&
    ((text[place] as WrittenPart).bottom > picture.top - OVERLAP ||
      (isCrowded(text[place - 1]) && isCrowded(text[place])))
  )
    place++;
  return place;
}

/** Takes the captions out of `parts`, has the rest put in order, and sets each picture among them with its captions. */
export function withFigures(
  frame: Frame,
  parts: WrittenPart[],
  bodySize: number,
  order: (parts: WrittenPart[]) => WrittenPart[],
): Part[] {
  const texts = parts.filter((part) => part.kind === 'text');
  const over = groupBy(texts, groundOf);
  const pictures = frame.pictures.filter(
    (picture, at) =>
      picture.drawn ||
      (!isCovered(picture, frame.pictures.slice(at + 1)) && !isBackdrop(picture, over.get(picture) ?? [], bodySize)),
  );
  pictures.sort((a, b) => (overlapY(a, b) > 0 ? a.left - b.left : b.top - a.top));
  const figures = pictures.map((picture, at) => {
    const under =
      over.get(undefined)?.filter((part) => !part.isCaption && isCaptionUnder(picture, part, bodySize)) ?? [];
    const later = pictures.slice(at + 1);
    const captions = [
      ...captionsOver(picture, over.get(picture) ?? [], bodySize),
      ...under
        .filter((part) => !namesFigure(part))
        .sort((a, b) => b.top - a.top)
        .slice(0, 1),
      // One that pictures share follows the last of them.
      ...under
        .filter((part) => namesFigure(part) && !later.some((other) => isCaptionUnder(other, part, bodySize)))
        .sort((a, b) => b.top - a.top),
    ];
    for (const caption of captions) caption.isCaption = true;
    return { picture, captions };
  });
  const text = order(parts.filter((part) => part.kind !== 'text' || !part.isCaption));
  for (const part of texts)
    part.isCaption ||= startsAsCaption(firstLine(part).text) || tagOf(firstLine(part))?.role === 'caption';

  const placed = groupBy(figures, ({ picture }) => placeOf(picture, text, bodySize));
  const figuresAt = (place: number): Part[] =>
    flatMap(placed.get(place) ?? [], ({ picture, captions }) => {
      const { left, right, bottom, top } = picture;
      return [{ kind: 'picture' as const, left, right, bottom, top, frame, picture }, ...captions];
    });
  return [...flatMap(text, (part, at) => [...figuresAt(at), part]), ...figuresAt(text.length)];
}

import { flatMap } from '../../../../shared/flatten';
import {
  areaOf,
  encloses,
  extend,
  gapBetween,
  heightOf,
  holdsCentre,
  intersectionOf,
  unionOf,
  widthOf,
  type Rect,
} from '../geometry';
import { isRule, type Shape } from '../page/read-drawing';
import { NO_TAG, type StudioPage } from '../page/studio-page';
import { pageRect } from '../pdf-page';
import { holdsText, partCaptionsOf, piecesOver } from './captioned';
import { clustersOf, type Cluster } from './clusters';
import { barsAmong, isDrawing, isMostlyBlank, isPictureSized, pathsIn, runsOff } from './is-drawing';
import { addLabels, joinBySigns, MIN_SIGNS_OF_PLOT, signsNear } from './labels';
import { isText, listOf, mayHaveCaption, phrasesOf, type Phrase } from './phrases';

export interface FoundDrawing extends Rect {
  /** The author's description, or else its labels. */
  text: string;
}

interface Sketch extends Rect {
  figure: number;
  /** A caption or a tag says that it is a figure. */
  isCertain: boolean;
}

const MIN_PATHS_OVER_PHOTOS = 3;
const MAX_PHOTO_SHARE = 0.25;
const MAX_ART_COMPARED = 500;
const MIN_SHARE_OF_FRAME = 0.3;
/** A larger picture is the page's background. */
const MAX_SHARE_OF_PAGE = 0.6;

const heldBy = (box: Rect, phrases: Phrase[]): Phrase[] => phrases.filter((phrase) => holdsCentre(box, phrase));

const sharedArea = (box: Rect, photos: Rect[]): number =>
  photos.reduce((sum, photo) => sum + (gapBetween(box, photo) < 0 ? areaOf(intersectionOf(box, photo)) : 0), 0);

function captionedSketch(caption: Phrase, free: Set<Cluster>, photos: Rect[], phrases: Phrase[]): Sketch | undefined {
  const solid = [...free].filter((cluster) => !isRule(cluster) && heightOf(cluster) > 2);
  const pieces = piecesOver<Rect>(caption, [...solid, ...photos], phrases);
  const clusters = solid.filter((cluster) => pieces.includes(cluster));
  const art = flatMap(clusters, ({ shapes }) => shapes.filter(({ isArt }) => isArt));
  const box = unionOf(pieces);
  if (clusters.length === 0 || !isPictureSized(box)) return undefined;
  if (clusters.length < pieces.length && pathsIn(art) < MIN_PATHS_OVER_PHOTOS) return undefined;
  const held = heldBy(box, phrases);
  // It may be a table, over the caption of the figure that follows.
  const isTable = !isMostlyBlank(box, held) || held.filter(({ kind }) => kind === 'label').length > 3;
  if (
    art.length === 0 &&
    isTable &&
    barsAmong(
      flatMap(clusters, ({ shapes }) => shapes),
      held,
    ).length === 0
  )
    return undefined;
  for (const cluster of clusters) free.delete(cluster);
  const figure = Math.max(...clusters.map((cluster) => cluster.figure));
  return { ...unionOf([box, ...partCaptionsOf(box, caption, phrases)]), figure, isCertain: true };
}

function loneSketch(cluster: Cluster, photos: Rect[], phrases: Phrase[], page: Rect): Sketch | undefined {
  const { left, right, bottom, top, figure, hasArt } = cluster;
  if (!isPictureSized(cluster, true) || holdsText(cluster, phrases)) return undefined;
  const signs = signsNear(cluster, phrases);
  if (!isPictureSized(cluster, signs > MIN_SIGNS_OF_PLOT)) return undefined;
  const held = heldBy(cluster, phrases);
  const isCertain =
    figure !== NO_TAG && hasArt && isMostlyBlank(cluster, held) && (held.length === 0 || cluster.shapes.length > 2);
  // What is drawn on or round a photo is its ornament. A tagged figure may be a logo that lies on one.
  const covering = photos.filter((photo) => !isCertain || areaOf(photo) < 4 * areaOf(cluster));
  if (sharedArea(cluster, covering) > MAX_PHOTO_SHARE * areaOf(cluster)) return undefined;
  if (!isCertain && !isDrawing(cluster, held, signs, page)) return undefined;
  return { left, right, bottom, top, figure, isCertain: false };
}

function withOverlapsJoined(sketches: Sketch[], text: Phrase[]): Sketch[] {
  const joined: Sketch[] = [];
  for (const sketch of sketches) {
    const other = joined.find((one) => gapBetween(one, sketch) < 0 && !holdsText(unionOf([one, sketch]), text));
    if (other) extend(other, sketch);
    else joined.push(sketch);
  }
  return joined.length < sketches.length ? withOverlapsJoined(joined, text) : joined;
}

/** The diagrams, charts and logos that a page draws with shapes. None of them holds a heading or a line of prose. */
export function findDrawings(page: StudioPage, shapes: Shape[], tags: StudioPage['tags']): FoundDrawing[] {
  const mayBeDrawing =
    shapes.some(({ isArt }) => isArt) ||
    barsAmong(shapes, []).length > 0 ||
    (shapes.length > 2 && mayHaveCaption(page.words));
  if (!mayBeDrawing) return [];
  const bounds = pageRect(page);
  const phrases = phrasesOf(page.words);
  const text = phrases.filter(isText);
  const photos = page.pictures.filter((picture) => areaOf(picture) < MAX_SHARE_OF_PAGE * areaOf(bounds));
  const isRoomy = (shape: Shape): boolean => widthOf(shape) > 30 && heightOf(shape) > 8;
  const clear = shapes.filter((shape) => !isRoomy(shape) || !text.some((phrase) => holdsCentre(shape, phrase)));
  const art = clear.filter(({ isArt }) => isArt).slice(0, MAX_ART_COMPARED);
  // A panel does not make one drawing of the icons on it.
  const frames = new Set(
    clear.filter(
      (shape) =>
        isRoomy(shape) &&
        (!shape.isArt || runsOff(shape, bounds)) &&
        art.some((inner) => inner !== shape && encloses(shape, inner)),
    ),
  );
  const free = new Set(clustersOf(clear.filter((shape) => !frames.has(shape))));

  const captions = text.filter(({ kind }) => kind === 'caption');
  const sketches = flatMap(captions, (caption) => captionedSketch(caption, free, photos, phrases) ?? []);
  joinBySigns(free, phrases);
  for (const cluster of free) {
    const sketch = loneSketch(cluster, photos, phrases, bounds);
    if (sketch && free.delete(cluster)) sketches.push(sketch);
  }
  for (const sketch of sketches) {
    addLabels(sketch, sketch.isCertain, phrases, [...free]);
    for (const frame of frames) {
      const isFilledBy =
        (sketch.isCertain ? gapBetween(frame, sketch) < 0 : holdsCentre(frame, sketch)) &&
        areaOf(sketch) > MIN_SHARE_OF_FRAME * areaOf(frame);
      if (isFilledBy && !runsOff(frame, bounds) && !holdsText(unionOf([sketch, frame]), text)) extend(sketch, frame);
    }
  }
  return withOverlapsJoined(sketches, text)
    .filter((sketch) => !text.some((phrase) => holdsCentre(sketch, phrase)))
    .map((sketch) => ({
      ...intersectionOf(sketch, bounds),
      text: tags[sketch.figure]?.alt || listOf(heldBy(sketch, phrases)),
    }));
}

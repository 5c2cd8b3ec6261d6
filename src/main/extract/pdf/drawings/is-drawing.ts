import { flat } from '../../../../shared/flatten';
import { groupBy } from '../../group-by';
import { areaOf, encloses, gapBetween, heightOf, holdsCentre, widthOf, type Rect } from '../geometry';
import { isRule, MAX_SIMPLE_TURNS, type Shape } from '../page/read-drawing';
import type { Cluster } from './clusters';
import type { Phrase } from './phrases';

// In points.
const MIN_SHORT_SIDE = 18;
const MIN_LONG_SIDE = 50;
const MAX_ARROWHEAD = 16;
const MIN_BAR_WIDTH = 3.5;
const MIN_PATHS = 3;
/** Times the area of the words on it. */
const MAX_BADGE_AREA = 16;
const MIN_BARS = 3;
const MAX_ASPECT = 8;
/** What runs off the page is decoration, unless it has this many paths. */
const MIN_PATHS_OF_ILLUSTRATION = 40;
const MAX_WRITTEN_SHARE = 0.2;
/** More labels than this could be the cells of a table with icons in it. */
const MAX_LOOSE_LABELS = 2;
const MIN_SPAN_OF_MAIN_SHAPE = 0.25;

const longSide = (rect: Rect): number => Math.max(widthOf(rect), heightOf(rect));
const shortSide = (rect: Rect): number => Math.min(widthOf(rect), heightOf(rect));

const areaOfAll = (rects: Rect[]): number => rects.reduce((sum, rect) => sum + areaOf(rect), 0);

/** Anything smaller is an icon. A diagram's labels will add to its size. */
export const isPictureSized = (rect: Rect, isLabelled = false): boolean =>
  shortSide(rect) >= MIN_SHORT_SIDE && (isLabelled || longSide(rect) >= MIN_LONG_SIDE);

export const runsOff = (rect: Rect, page: Rect): boolean => !encloses(page, rect, -1);

export const pathsIn = (shapes: Shape[]): number => shapes.reduce((sum, { paths }) => sum + paths, 0);

export const isMostlyBlank = (box: Rect, held: Phrase[]): boolean => areaOfAll(held) < MAX_WRITTEN_SHARE * areaOf(box);

/** Filled boxes of one thickness and several lengths, which start from one line and have no words in them. */
export function barsAmong(shapes: Shape[], held: Phrase[]): Shape[] {
  const boxes = shapes.filter(
    (shape) =>
      shape.isFilled &&
      !shape.isArt &&
      shortSide(shape) > MIN_BAR_WIDTH &&
      !held.some((phrase) => phrase.kind !== 'sign' && holdsCentre(shape, phrase)),
  );
  if (boxes.length < MIN_BARS) return [];
  const series = (foot: (rect: Rect) => number, thickness: typeof foot, length: typeof foot): Shape[][] =>
    [...groupBy(boxes, (box) => `${Math.round(foot(box))} ${Math.round(thickness(box))}`).values()]
      .filter((bars) => new Set(bars.map((bar) => Math.round(length(bar) / 2))).size >= MIN_BARS)
      // The shaded rows of a table differ in height too, but they touch.
      .filter((bars) => bars.some((bar) => length(bar) > thickness(bar)));
  return flat([...series((box) => box.bottom, widthOf, heightOf), ...series((box) => box.left, heightOf, widthOf)]);
}

function hasArrows(art: Shape[], shapes: Shape[]): boolean {
  const lines = shapes.filter(
    (shape) => isRule(shape) || (shape.isArt && !shape.isFilled && longSide(shape) > MAX_ARROWHEAD),
  );
  const isAtEnd = (head: Rect, line: Rect): boolean =>
    gapBetween(head, line) < 1 &&
    (widthOf(line) > heightOf(line)
      ? head.left <= line.left + 1 || head.right >= line.right - 1
      : head.bottom <= line.bottom + 1 || head.top >= line.top - 1);
  const heads = art.filter((shape) => shape.isFilled && longSide(shape) < MAX_ARROWHEAD && shape.turns <= 4);
  return heads.slice(0, 50).filter((head) => lines.some((line) => isAtEnd(head, line))).length >= 2;
}

/** A button, a ribbon or a starburst, which is there for the words on it. */
function isBadge(shape: Shape, held: Phrase[]): boolean {
  const on = held.filter((phrase) => encloses(shape, phrase));
  if (on.length === 0 || shape.paths > 1) return false;
  const isSimple = shape.turns <= MAX_SIMPLE_TURNS && on.every(({ kind }) => kind !== 'sign');
  return isSimple || areaOf(shape) < MAX_BADGE_AREA * areaOfAll(on);
}

/** Whether shapes with no caption or tag are a drawing, and not a table, a row of buttons or an ornament. */
export function isDrawing(cluster: Cluster, held: Phrase[], signsNear: number, page: Rect): boolean {
  const labels = held.filter(({ kind }) => kind !== 'sign');
  const art = cluster.shapes.filter((shape) => shape.isArt && !isBadge(shape, held));
  if (!isMostlyBlank(cluster, held) || (runsOff(cluster, page) && pathsIn(art) < MIN_PATHS_OF_ILLUSTRATION))
    return false;
  const hasAxis = cluster.shapes.some((shape) => !shape.isFilled || isRule(shape));
  if (hasAxis && signsNear >= MIN_BARS && barsAmong(cluster.shapes, held).length > 0) return true;
  if (held.length > MAX_LOOSE_LABELS && hasArrows(art, cluster.shapes)) return true;
  if (art.length === 0 || (signsNear < 2 && longSide(cluster) > MAX_ASPECT * shortSide(cluster))) return false;
  const hasMainShape = art.some((shape) => longSide(shape) > MIN_SPAN_OF_MAIN_SHAPE * longSide(cluster));
  if (!hasMainShape && held.length > MAX_LOOSE_LABELS) return false;
  const isElaborate =
    pathsIn(art) >= MIN_PATHS || (labels.length === 0 && art.some(({ turns }) => turns > MAX_SIMPLE_TURNS));
  return isElaborate || (labels.length === 0 && signsNear >= 2);
}

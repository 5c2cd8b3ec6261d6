import { encloses, extend, gapBetween, type Rect } from '../geometry';
import type { Shape } from '../page/read-drawing';
import { NO_TAG } from '../page/studio-page';

/** Shapes that touch one another, or that are tagged as one figure. */
export interface Cluster extends Rect {
  shapes: Shape[];
  hasArt: boolean;
  figure: number;
}

// In points.
const TOUCH = 2;
/** The letters of a logo stand apart. */
const ART_GAP = 7;
/** A page with more is patterned all over. */
const MAX_CLUSTERS = 400;

export function absorb(cluster: Cluster, other: Cluster): void {
  extend(cluster, other);
  for (const shape of other.shapes) cluster.shapes.push(shape);
  cluster.hasArt ||= other.hasArt;
  cluster.figure = Math.max(cluster.figure, other.figure);
}

const meets = (cluster: Cluster, other: Rect & { figure: number }, isArt: boolean): boolean =>
  (cluster.figure !== NO_TAG && cluster.figure === other.figure) ||
  gapBetween(cluster, other) < (cluster.hasArt && isArt ? ART_GAP : TOUCH);

export function clustersOf(shapes: Shape[]): Cluster[] {
  const clusters: Cluster[] = [];
  for (const shape of shapes) {
    const { left, right, bottom, top, isArt, figure } = shape;
    const home = clusters.findLast((cluster) => meets(cluster, shape, isArt));
    if (!home) {
      if (clusters.push({ left, right, bottom, top, shapes: [shape], hasArt: isArt, figure }) > MAX_CLUSTERS) return [];
      continue;
    }
    home.shapes.push(shape);
    home.hasArt ||= isArt;
    home.figure = Math.max(home.figure, figure);
    if (encloses(home, shape, 0)) continue;
    extend(home, shape);
    for (let at = clusters.length - 1; at >= 0; at--) {
      const other = clusters[at] as Cluster;
      if (other === home || !meets(home, other, other.hasArt)) continue;
      absorb(home, other);
      clusters.splice(at, 1);
      at = clusters.length;
    }
  }
  return clusters;
}

import type { AreaEdge, DrawnArea } from '../../../shared/files/area-template-file';
import { warning, type Outcome, type Problem } from '../../../shared/problem';
import { heightOf, overlapX, type Rect } from '../../extract/pdf/geometry';
import type { DocumentLayout } from '../../extract/pdf/layout/document-layout';
import type { PdfPage } from '../../extract/pdf/pdf-page';
import { findAnchor, type Found } from './anchors';
import { rectOfArea } from './drawn-areas';

/** Where an area lies on one page of this document. */
export interface Placement {
  page: number;
  rect: Rect;
}

/** In points, so that an edge does not run through the text that it hangs on. */
const CLEARANCE = 0.5;

function edgeAt(edge: AreaEdge, found: Rect, isIncluded: boolean): number {
  const opposite = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;
  const outward = edge === 'top' || edge === 'right' ? CLEARANCE : -CLEARANCE;
  return isIncluded ? found[edge] + outward : found[opposite[edge]] - outward;
}

/**
 * Hangs an area's edges on its anchors. It starts on `own` unless its top anchor is on another of `pages`, and
 * if it continues, it takes the full height of each page down to its bottom anchor.
 */
export function placeArea(
  layout: DocumentLayout,
  area: DrawnArea,
  own: number,
  pages: PdfPage[],
): Outcome<Placement[]> {
  const problems: Problem[] = [];
  const rect = rectOfArea(area);
  const numbers = pages.map((page) => page.number);

  function hang(edge: AreaEdge, within: number[], after?: Found): Found | undefined {
    const anchor = area.anchors?.[edge];
    if (!anchor) return undefined;
    const found = findAnchor(layout, anchor, { pages: within, column: rect, after });
    if (found) rect[edge] = edgeAt(edge, found, anchor.include);
    else {
      const instead =
        edge === 'bottom' && area.extent === 'continues'
          ? 'the area runs to the end'
          : 'the edge stays where it was drawn';
      const message = `The ${edge} of the area “${area.name}” hangs on “${anchor.text}”, which was not found, so ${instead}.`;
      problems.push(warning('anchor-missing', message, { area: area.name, page: within[0] ?? own }));
    }
    return found;
  }

  const drawnHeight = heightOf(rect);
  const top = hang('top', [...numbers.filter((page) => page === own), ...numbers.filter((page) => page !== own)]);
  const start = top?.page ?? own;
  if (!numbers.includes(start)) return { value: [], problems };
  if (top && overlapX(top, rect) <= 0 && !area.anchors?.left && !area.anchors?.right) {
    // The heading has moved to another column, and its text with it.
    const shift = top.left - CLEARANCE - rect.left;
    [rect.left, rect.right] = [rect.left + shift, rect.right + shift];
  }
  // An area whose heading has moved down keeps its height, so that it does not lose its last lines.
  if (top) rect.bottom = Math.max(0, Math.min(rect.bottom, rect.top - drawnHeight));
  hang('left', [start]);
  hang('right', [start]);

  const reach = area.extent === 'continues' ? numbers.filter((page) => page >= start) : [start];
  const end = hang('bottom', reach, { ...rect, bottom: rect.top, page: start })?.page;
  const last = end ?? reach.at(-1) ?? start;
  const value = pages
    .filter(({ number }) => number >= start && number <= last)
    .map(({ number, height }) => {
      const bottom = number === end || area.extent !== 'continues' ? rect.bottom : 0;
      return { page: number, rect: { ...rect, top: number === start ? rect.top : height, bottom } };
    });
  return { value, problems };
}

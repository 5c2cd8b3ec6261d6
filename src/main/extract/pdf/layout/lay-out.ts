import { flat, flatMap } from '../../../../shared/flatten';
import type { PlacedPicture, StudioPage } from '../page/studio-page';
import { findTables } from '../tables/find-tables';
import { bodyStylesOf, type BodyStyles } from './body-style';
import { withFigures } from './figures';
import { markNotes } from './footnotes';
import { framedLines, type FramedLines } from './frames';
import { markCrowds } from './headings';
import type { Line } from './line';
import { markItems } from './markers';
import { markPanelFigures, withPanelsLast } from './panel-order';
import { paragraphsOf } from './paragraphs';
import type { Part, WrittenPart } from './parts';
import { findRunningPictures, findRunningText } from './running-text';

/** The layout of whole pages. It is plain data, so that the parser process can work it out within its limits. */
export interface LaidOutPages {
  /** For each page, its lines, with the running text. */
  lines: Line[][];
  /** For each page, its parts in reading order, without the running text. */
  parts: Part[][];
  running: Set<Line>;
  logos: Set<PlacedPicture>;
  bodies: BodyStyles;
}

/** Lines are compared in pairs, so a page with more, such as a map, is laid out in pieces. */
const MAX_LINES_AT_ONCE = 3000;

function inOrder(parts: WrittenPart[], bodySize: number): WrittenPart[] {
  markNotes(parts, bodySize);
  const ordered = withPanelsLast(parts);
  markCrowds(ordered);
  return ordered;
}

export function partsOf({ frame, lines }: FramedLines, bodySize: number): Part[] {
  if (lines.length > MAX_LINES_AT_ONCE) {
    const half = Math.ceil(lines.length / 2);
    const rest = { frame: { ...frame, pictures: [] }, lines: lines.slice(half) };
    return [...partsOf({ frame, lines: lines.slice(0, half) }, bodySize), ...partsOf(rest, bodySize)];
  }
  markItems(lines);
  const { tables, rest } = findTables(frame, lines, bodySize);
  const parts = withFigures(frame, [...tables, ...paragraphsOf(rest)], bodySize, (text) => inOrder(text, bodySize));
  markPanelFigures(parts);
  return parts;
}

export function layOut(pages: StudioPage[]): LaidOutPages {
  const logos = findRunningPictures(pages);
  const framed = pages.map((page) =>
    framedLines(
      page,
      page.words,
      page.pictures.filter((picture) => !logos.has(picture)),
    ),
  );
  const lines = framed.map((directions) => flatMap(directions, (direction) => direction.lines));
  const bodies = bodyStylesOf(flat(lines));
  const bodySize = bodies[0].fontSize;
  const running = findRunningText(
    flatMap(framed, (directions) => directions.slice(0, 1)),
    bodySize,
  );
  const parts = framed.map((directions) =>
    flatMap(directions, ({ frame, lines: all }) =>
      partsOf({ frame, lines: all.filter((line) => !running.has(line)) }, bodySize),
    ),
  );
  return { lines, parts, running, logos, bodies };
}

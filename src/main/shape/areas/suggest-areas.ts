import type { DrawnArea } from '../../../shared/files/area-template-file';
import type { ParsedSource } from '../../extract/parsed-source';
import {
  areaOf,
  holdsCentre,
  intersectionOf,
  overlapX,
  overlapY,
  toBox,
  unionOf,
  widthOf,
  type Rect,
} from '../../extract/pdf/geometry';
import { onPage, pageRect, type PdfPage } from '../../extract/pdf/pdf-page';
import { isStudioPage } from '../../extract/pdf/page/studio-page';

export type SuggestedArea = Pick<DrawnArea, 'name' | 'page' | 'bounds'>;

// In points.
const PADDING = 4;
const MIN_GUTTER = 10;
const MIN_COLUMN_WIDTH = 50;
const MIN_PANEL_WORDS = 3;
const MIN_COLUMN_WORDS = 8;
const MIN_PANEL_SHARE = 0.015;
const MAX_PANEL_SHARE = 0.7;
const MAX_BAND_SHARE = 0.35;

/** Groups of rectangles that a white gap of at least `gap` parts, along one axis. */
function split(rects: Rect[], start: (rect: Rect) => number, end: (rect: Rect) => number, gap: number): Rect[][] {
  const groups: Rect[][] = [];
  let reach = -Infinity;
  for (const rect of rects.toSorted((a, b) => start(a) - start(b))) {
    if (start(rect) - reach >= gap) groups.push([]);
    groups.at(-1)?.push(rect);
    reach = Math.max(reach, end(rect));
  }
  return groups;
}

function columnsOf(words: Rect[]): Rect[][] {
  const columns = split(
    words,
    (rect) => rect.left,
    (rect) => rect.right,
    MIN_GUTTER,
  );
  const areReal = columns.every(
    (column) => column.length >= MIN_COLUMN_WORDS && widthOf(unionOf(column)) >= MIN_COLUMN_WIDTH,
  );
  return areReal ? columns : [words];
}

function panelsOf(page: PdfPage, words: Rect[]): Rect[] {
  const panels: Rect[] = [];
  const shapes = (isStudioPage(page) ? page.boxes : page.panels).map((shape) => intersectionOf(shape, pageRect(page)));
  for (const shape of shapes.sort((a, b) => areaOf(b) - areaOf(a))) {
    const share = areaOf(shape) / areaOf(pageRect(page));
    if (
      share < MIN_PANEL_SHARE ||
      share > MAX_PANEL_SHARE ||
      panels.some((panel) => overlapX(panel, shape) > 1 && overlapY(panel, shape) > 1)
    )
      continue;
    if (words.filter((word) => holdsCentre(shape, word)).length >= MIN_PANEL_WORDS) panels.push(shape);
  }
  return panels.sort((a, b) => b.top - a.top || a.left - b.left);
}

/** The fewest rows at the top and the bottom that must be set aside for the rest to fall into columns. */
function bandsOf(words: Rect[], height: number): { header: Rect[]; columns: Rect[][]; footer: Rect[] } {
  const rows = split(
    words,
    (rect) => -rect.top,
    (rect) => -rect.bottom,
    PADDING * 2,
  );
  const { top, bottom } = unionOf(words);
  const maxHead = rows.filter((row) => top - unionOf(row).bottom < MAX_BAND_SHARE * height).length;
  const maxFoot = Math.min(2, rows.filter((row) => unionOf(row).top - bottom < (MAX_BAND_SHARE * height) / 2).length);
  for (let head = 0; head <= maxHead; head++) {
    for (let foot = 0; foot <= maxFoot && head + foot < rows.length; foot++) {
      const columns = columnsOf(rows.slice(head, rows.length - foot).flat());
      const [header, footer] = [rows.slice(0, head).flat(), rows.slice(rows.length - foot).flat()];
      if (columns.length > 1 && header.length + footer.length < words.length / 2) return { header, columns, footer };
    }
  }
  // With one column, the header ends with the row that has the largest type.
  const tallest = rows.map((row) => row.reduce((most, word) => Math.max(most, word.top - word.bottom), 0));
  const head = tallest.indexOf(Math.max(...tallest)) + 1;
  const count =
    head <= maxHead && head < rows.length && (tallest[head - 1] ?? 0) > 1.3 * (tallest.at(-1) ?? 0) ? head : 0;
  return { header: rows.slice(0, count).flat(), columns: [rows.slice(count).flat()], footer: [] };
}

/** Areas that someone would draw on a page: its panels, a header band, and its columns. */
export function suggestAreas(parsed: ParsedSource, pageNumber: number): SuggestedArea[] {
  const page = parsed.type === 'pdf' ? parsed.pages[pageNumber - 1] : undefined;
  if (!page) return [];
  const words = page.words.map((word) => onPage(word, word.angle));
  const panels = panelsOf(page, words);
  const { header, columns, footer } = bandsOf(
    words.filter((word) => !panels.some((panel) => holdsCentre(panel, word))),
    page.height,
  );

  function around(name: string, held: Rect[]): [string, Rect][] {
    const { left, right, bottom, top } = unionOf(held);
    const padded = { left: left - PADDING, right: right + PADDING, bottom: bottom - PADDING, top: top + PADDING };
    return held.length > 0 ? [[name, intersectionOf(padded, pageRect(page as PdfPage))]] : [];
  }
  const named: [string, Rect][] = [
    ...around('Header', header),
    ...columns.flatMap((column, at) => around(columns.length > 1 ? `Column ${at + 1}` : 'Main text', column)),
    ...panels.map((panel, at): [string, Rect] => [panels.length > 1 ? `Panel ${at + 1}` : 'Panel', panel]),
    ...around('Footer', footer),
  ];
  return named.map(([name, rect]) => {
    const { left, width, height } = toBox(rect);
    return { name, page: pageNumber, bounds: { x: left, y: Math.round(rect.bottom * 10) / 10, width, height } };
  });
}

import type { Anchor } from '../../../shared/files/area-template-file';
import { overlapX, transformRect, unionOf, type Rect } from '../../extract/pdf/geometry';
import type { DocumentLayout } from '../../extract/pdf/layout/document-layout';
import type { Line } from '../../extract/pdf/layout/line';

export interface Found extends Rect {
  page: number;
}

interface Search {
  /** In order of preference. */
  pages: number[];
  /** Text in line with this is preferred to text in another column. */
  column: Rect;
  /** Only text after this counts. */
  after?: Found;
}

/** A heading that only contains the anchor's words is no longer than this. */
const MAX_HEADING_LENGTH = 80;
const MAX_HEADING_LINES = 3;

const bare = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[‘’]/g, "'")
    .replace(/\s+/g, ' ')
    .replace(/^ |[\s:.]+$/g, '');

const isWordEdge = (text: string, at: number): boolean =>
  !/[\p{L}\p{N}]{2}/u.test(text.slice(Math.max(0, at - 1), at + 1));

/** 3 for the whole of a heading or label, 2 for its start, 1 for words within one, and 0 for no match. */
function fitOf(wanted: string, text: string, standsAlone: boolean): number {
  const at = text.indexOf(wanted);
  if (at < 0 || !isWordEdge(text, at) || !isWordEdge(text, at + wanted.length)) return 0;
  const isLabel = at === 0 && /^ ?:/.test(text.slice(wanted.length));
  if (isLabel || (standsAlone && text === wanted)) return 3;
  if (!standsAlone) return 0;
  return at === 0 ? 2 : text.length <= MAX_HEADING_LENGTH ? 1 : 0;
}

/** Whatever could be a heading or label: each short paragraph as a whole, and each line. */
function candidatesOn(layout: DocumentLayout, page: number): { lines: Line[]; standsAlone: boolean }[] {
  return layout.partsOn(page).flatMap((part) => {
    if (part.kind === 'picture') return [];
    const isShort = part.kind === 'text' && part.lines.length <= MAX_HEADING_LINES && part.breaks.size === 0;
    const lines = part.lines.map((line, at) => ({
      lines: [line],
      standsAlone: part.kind === 'table' || part.breaks.has(line) || (at === 0 && !isShort),
    }));
    return isShort ? [{ lines: part.lines, standsAlone: true }, ...lines] : lines;
  });
}

function rectOf(lines: Line[], wanted: string): Rect {
  const [line] = lines as [Line];
  const words = line.words.slice(0, wanted.split(' ').length);
  // The value that follows a label on its line is not part of it.
  const right = lines.length === 1 && bare(line.text).startsWith(wanted) ? unionOf(words).right : unionOf(lines).right;
  return transformRect({ ...unionOf(lines), right }, line.frame.toPage);
}

/** The heading or label that best fits an anchor. A mention in running text is not one. */
export function findAnchor(
  layout: DocumentLayout,
  anchor: Anchor,
  { pages, column, after }: Search,
): Found | undefined {
  const wanted = bare(anchor.text);
  let best: { found: Found; score: number } | undefined;
  for (const page of wanted ? pages : []) {
    for (const { lines, standsAlone } of candidatesOn(layout, page)) {
      const text = lines.map((line) => line.text).join(' ');
      const fit = fitOf(wanted, bare(text), standsAlone && (!text.endsWith('.') || bare(text) === wanted));
      if (fit === 0) continue;
      const found = { ...rectOf(lines, wanted), page };
      if (after && page === after.page && found.top > after.bottom + 1) continue;
      const score = 2 * fit + Number(overlapX(found, column) > 0);
      if (!best || score > best.score) best = { found, score };
    }
  }
  return best?.found;
}

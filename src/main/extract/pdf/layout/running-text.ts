import { flat, flatMap } from '../../../../shared/flatten';
import { groupBy } from '../../group-by';
import { heightOf } from '../geometry';
import type { PlacedPicture, StudioPage } from '../page/studio-page';
import { edgeRows, type EdgeRow } from './edge-rows';
import type { FramedLines } from './frames';
import type { Line } from './line';
import { tagOf } from './parts';
import { endsSentence } from './wording';

/** In points. */
const MAX_DRIFT = 3;
/** Left and right pages may differ. */
const MAX_PAGES_APART = 2;
const TITLE_SIZE = 1.3;
const SMALL_PRINT = 0.95;
const LOGO_MARGIN_SHARE = 0.15;
const PAGE_WORD = /(?:page|seite|pagina|página|side|sida|p\.)\s*/i;
const PAGE_NUMBER = new RegExp(
  `^[-–—[(|\\s]*(?:${PAGE_WORD.source})?(?:\\d{1,3}|[iv]|[ivx]{2,6})(?:\\s*(?:of|von|de|sur|van|af|av|di|/)\\s*\\d{1,4})?[-–—\\])|\\s]*$`,
  'i',
);
/** These count up with the pages when each has a page of its own. */
const COUNTED_HEADING = /^(?:day|week|step|chapter|part|lesson|tag|jour|día) \d+\b/i;

/** What stays the same from page to page in a running line: its words, or how far its number is from the page's. */
function signsOf({ lines, page }: EdgeRow, bodySize: number): string[] {
  return flatMap(lines, ({ text, size, words: [first] }) => {
    // Footnotes count up too.
    if (first && first.fontSize < 0.85 * size && /^\d+$/.test(first.text)) return [];
    const words = /\p{L}{2}/u.test(text) ? [text] : [];
    if (COUNTED_HEADING.test(text) || (size > 1.1 * bodySize && !PAGE_NUMBER.test(text))) return words;
    const numbers = [...text.matchAll(/\d{1,4}/g)].slice(0, 6).map(({ 0: digits, index }) => {
      const rest = text.slice(0, index) + text.slice(index + digits.length);

      const isAtEnd = text.startsWith(`${digits} `) || text.endsWith(` ${digits}`) || rest === '';
      return `#${Number(digits) - page} ${isAtEnd && size < SMALL_PRINT * bodySize && !endsSentence(text) ? '' : rest}`;
    });
    return [...words, ...numbers];
  });
}

const isTitle = (row: EdgeRow, bodySize: number): boolean => row.lines.some(({ size }) => size > TITLE_SIZE * bodySize);

function repeatedRows(rows: EdgeRow[], bodySize: number): Set<EdgeRow> {
  const signed = flatMap(rows, (row) => signsOf(row, bodySize).map((sign) => ({ row, sign })));
  const repeated = new Set<EdgeRow>();
  for (const group of groupBy(signed, ({ row, sign }) => `${Math.sign(row.offset)} ${sign}`).values()) {
    group.forEach(({ row, sign }, at) => {
      // A title that later pages repeat is still the title where it first stands.
      const near = group.slice(Math.max(0, at - 3), isTitle(row, bodySize) ? at : at + 4);
      const isEcho = (other: EdgeRow): boolean =>
        other.page !== row.page &&
        Math.abs(other.page - row.page) <= MAX_PAGES_APART &&
        Math.abs(other.offset - row.offset) <= MAX_DRIFT;
      // One word in common does not make a row of a table a running line.
      const isEnough = sign.startsWith('#') || row.lines.length <= 3;
      if (isEnough && near.some((other) => isEcho(other.row))) repeated.add(row);
    });
  }
  // A head that names the section changes its words, but keeps its place and its size.
  for (const alike of groupBy(rows, (row) => `${Math.round(row.offset)} ${row.lines[0]?.size}`).values()) {
    const isUsual = alike.filter((row) => repeated.has(row)).length > Math.max(2, alike.length / 2);
    if (isUsual) for (const row of alike) repeated.add(row);
  }
  return repeated;
}

/** In a document of one page, a lone number may be anything. */
function isPageNumber({ lines: [line, ...rest] }: EdgeRow, pageCount: number): boolean {
  if (!line || rest.length > 0 || !PAGE_NUMBER.test(line.text)) return false;
  return pageCount > 1 || PAGE_WORD.test(line.text) || /^\D*1(?:\D+1)?\D*$/.test(line.text);
}

/** A page that was taken out of a longer document has no other to show what its head and foot are. */
function isNumberedOnLonePage({ lines, offset }: EdgeRow, bodySize: number): boolean {
  const numbers = lines.filter(({ text }) => /^\d{1,3}(?:-\d{1,3})?$/.test(text));
  if (numbers.length !== 1) return false;
  if (lines.length === 1) return numbers.every(({ style }) => style.isArtifact);
  return (
    offset > 0 &&
    lines.length === 2 &&
    lines.every(({ size, text }) => size < SMALL_PRINT * bodySize && !text.endsWith(':'))
  );
}

/** The lines of running heads, running feet and page numbers. `pages` has the main direction of every page. */
export function findRunningText(pages: FramedLines[], bodySize: number): Set<Line> {
  const edges = flatMap(pages, (page) => [edgeRows(page, 1), edgeRows(page, -1)]);
  const repeated = repeatedRows(flat(edges), bodySize);
  const topOfFirstPage = edges[0]?.[0]?.offset ?? 0;

  function isRunning(row: EdgeRow): boolean {
    if (repeated.has(row)) return true;
    if (isTitle(row, bodySize)) return false;
    const isArtifact = pages.length > 1 && row.lines.every(({ style }) => style.isArtifact);
    // The second of two pages has nothing to repeat, but its head is small and higher than the first page's text.
    const isOnlyHead =
      pages.length === 2 &&
      row.page === 2 &&
      row.offset > 0 &&
      row.offset < topOfFirstPage - 2 * bodySize &&
      row.lines.every((line) => line.size < SMALL_PRINT * bodySize);
    if (pages.length === 1 && isNumberedOnLonePage(row, bodySize)) return true;
    return isArtifact || isOnlyHead || isPageNumber(row, pages.length);
  }

  const running = flatMap(edges, (rows) => {
    const inner = rows.findIndex((row) => !isRunning(row) || row.lines.some((line) => tagOf(line)?.role === 'heading'));
    const outer = inner < 0 ? rows : rows.slice(0, inner);
    // The header of a table that every page repeats is not apart from the rest of it.
    return flatMap(outer.slice(0, outer.findLastIndex((row) => row.isApart) + 1), (row) => row.lines);
  });
  // Pages that say the same and nothing else have no body for it to run over.
  return new Set(running.length < pages.reduce((sum, { lines }) => sum + lines.length, 0) ? running : []);
}

/** Logos that stand in the same place at the head or foot of page after page. */
export function findRunningPictures(pages: StudioPage[]): Set<PlacedPicture> {
  const inMargins = flatMap(pages, ({ pictures, height }) =>
    pictures.filter(
      (picture) => picture.top < LOGO_MARGIN_SHARE * height || picture.bottom > (1 - LOGO_MARGIN_SHARE) * height,
    ),
  );
  const keyOf = (picture: PlacedPicture): string =>
    [picture.left, picture.top, heightOf(picture), picture.pixels.width, picture.pixels.height].map(Math.round).join();
  return new Set(
    flat([...groupBy(inMargins, keyOf).values()].filter((alike) => alike.length > Math.max(1, pages.length / 3))),
  );
}

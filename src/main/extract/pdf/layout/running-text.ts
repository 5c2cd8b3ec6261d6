import { groupBy } from '../../group-by';
import type { StyledWord } from '../studio/studio-page';
import type { FramedLines } from './frames';
import { transformRect } from '../geometry';
import type { Line } from './line';

/** Lines on one baseline, near the top or the bottom of a page. */
interface Row {
  lines: Line[];
  page: number;
  /** From the page's edge, in points; negative at the bottom. */
  offset: number;
  /** White space parts it from the text further in. */
  isApart: boolean;
  /** The row between it and the edge. */
  outer: Row | undefined;
}

const MARGIN_SHARE = 0.2;
const MAX_ROWS = 4;
/** In points. */
const MAX_DRIFT = 3;
/** In ems. */
const MIN_SPACE = 0.9;
const PAGE_NUMBER =
  /^[-–—[(|\s]*(?:(?:page|seite|pagina|página|side|sida|p\.)\s*)?(?:\d{1,4}|[ivx]{1,6})(?:\s*(?:of|von|de|sur|van|af|av|di|\/)\s*\d{1,4})?[-–—\])|\s]*$/i;

function edgeRows({ frame, lines }: FramedLines, side: 1 | -1): Row[] {
  const { width, height, number } = frame.page;
  const [a, b, c, d] = frame.toPage;
  const bounds = transformRect({ left: 0, bottom: 0, right: width, top: height }, [a, c, b, d, 0, 0]);
  const depthOf = (line: Line): number => (side === 1 ? bounds.top - line.baseline : line.baseline - bounds.bottom);
  const rows: Row[] = [];
  for (const line of lines.toSorted((one, other) => depthOf(one) - depthOf(other))) {
    const row = rows.at(-1);
    const step = depthOf(line) - Math.abs(row?.offset ?? 0);
    if (row && step < line.size / 2) {
      row.lines.push(line);
      continue;
    }
    if (row) row.isApart = step - line.size > MIN_SPACE * (row.lines[0]?.size ?? 0);
    if (rows.length === MAX_ROWS || depthOf(line) > MARGIN_SHARE * (bounds.top - bounds.bottom)) break;
    rows.push({ lines: [line], page: number, offset: side * depthOf(line), isApart: true, outer: row });
  }
  return rows.slice(0, rows.findLastIndex((row) => row.isApart) + 1);
}

/** What stays the same from page to page in a running line: its words, or how far its number is from the page's. */
function signsOf(row: Row, bodySize: number): string[] {
  return row.lines.flatMap(({ text, size }) => {
    const words = /\p{L}{2}/u.test(text) ? [text] : [];
    if (size > 1.1 * bodySize && !PAGE_NUMBER.test(text)) return words;
    const numbers = [...text.matchAll(/\d{1,4}/g)].slice(0, 6).map((match) => {
      const lead = Number(match[0]) - row.page;
      const isAtEnd = match.index === 0 || match.index + match[0].length === text.length;
      const rest = text.slice(0, match.index) + text.slice(match.index + match[0].length);
      return rest === '' || (isAtEnd && size < 0.95 * bodySize) ? `#${lead}` : `#${lead} ${rest}`;
    });
    return [...words, ...(/^(?:day|week|step|chapter|part|tag) \d+\b/i.test(text) ? [] : numbers)];
  });
}

/** The words of running heads, running feet and page numbers. `pages` has the main direction of every page. */
export function findRunningText(pages: FramedLines[], bodySize: number): Set<Line> {
  const rows = pages.flatMap((page) => [...edgeRows(page, 1), ...edgeRows(page, -1)]);
  const signed = rows.flatMap((row) => signsOf(row, bodySize).map((sign) => ({ row, sign })));
  const repeated = new Set<Row>();
  const isTitle = (row: Row): boolean => row.lines.some(({ size }) => size > 1.3 * bodySize);
  for (const group of groupBy(signed, ({ row, sign }) => `${Math.sign(row.offset)} ${sign}`).values()) {
    group.forEach(({ row }, at) => {
      const isEcho = ({ row: other }: (typeof group)[number]): boolean =>
        other.page !== row.page &&
        Math.abs(other.page - row.page) <= 2 &&
        Math.abs(other.offset - row.offset) <= MAX_DRIFT;
      // A title that later pages repeat is still the title where it first stands.
      if (group.slice(Math.max(0, at - 3), isTitle(row) ? at : at + 4).some(isEcho)) repeated.add(row);
    });
  }
  // A head that names the section changes its words, but keeps its place and its size.
  const placeOf = (row: Row): string => `${Math.round(row.offset)} ${row.lines[0]?.size}`;
  const places = groupBy(rows, placeOf);
  const usual = new Set(
    [...places]
      .filter(([, alike]) => alike.filter((row) => repeated.has(row)).length > Math.max(2, alike.length / 2))
      .map(([place]) => place),
  );

  const running = new Set<Row>();
  for (const row of rows) {
    const isArtifact =
      pages.length > 1 && !isTitle(row) && row.lines.every(({ style }: { style: StyledWord }) => style.isArtifact);
    const isNumber =
      row.lines.length === 1 &&
      !isTitle(row) &&
      PAGE_NUMBER.test(row.lines[0]?.text ?? '') &&
      (pages.length > 1
        ? !/^\d{4}$/.test(row.lines[0]?.text ?? '')
        : /^\D*1(?:\D+1)?\D*$/.test(row.lines[0]?.text ?? ''));
    const isOutermost = !row.outer || running.has(row.outer);
    if (isOutermost && (repeated.has(row) || usual.has(placeOf(row)) || isArtifact || (isNumber && row.isApart)))
      running.add(row);
  }
  // The first rows of a table that every page repeats are not apart from the rest of it.
  for (const row of [...running].reverse()) {
    const inner = rows.find((other) => other.outer === row);
    if (!row.isApart && !(inner && running.has(inner))) running.delete(row);
  }
  return new Set([...running].flatMap((row) => row.lines));
}

import { flatMap } from '../../../../shared/flatten';
import { groupBy } from '../../group-by';
import { heightOf, overlapX, overlapY, transformRect, unionOf, widthOf, type Rect } from '../geometry';
import { pageRect } from '../pdf-page';
import { firstLine, type WrittenPart } from './parts';
import { startsMidSentence } from './wording';

/** Of the main column's width. Columns that are nearer in width are equals. */
const MAX_WIDTH_SHARE = 0.7;
const MIN_LINES = 3;
// In ems.
const MIN_MAIN_WIDTH = 15;
const MIN_GUTTER = 0.5;
const MAX_GAP_WITHIN = 2.5;
const LEVEL = 0.4;

const lettersIn = (parts: WrittenPart[]): number =>
  parts.reduce((sum, { lines }) => lines.reduce((more, line) => more + line.text.length, sum), 0);

const largestIn = (parts: WrittenPart[]): number => Math.max(...parts.map((part) => firstLine(part).size));

/** The labels of a drawing and the pieces of a formula are not. */
function isWordy(parts: WrittenPart[]): boolean {
  const lines = flatMap(parts, (part) => part.lines);
  return lines.filter(({ text }) => /\p{L}{3}|\p{Lo}/u.test(text)).length >= Math.max(MIN_LINES, 0.6 * lines.length);
}

/** Side headings, labels and prices each start level with the text that they belong to. */
function labelsRows(side: WrittenPart[], main: WrittenPart[]): boolean {
  const startsRow = (part: WrittenPart): boolean => {
    const { baseline, top, size } = firstLine(part);
    return main
      .map(firstLine)
      .some((line) => Math.min(Math.abs(line.baseline - baseline), Math.abs(line.top - top)) < LEVEL * size);
  };
  const mostStartRows = (parts: WrittenPart[]): boolean => parts.filter(startsRow).length > 0.6 * parts.length;
  const downward = side.toSorted((a, b) => b.top - a.top);
  const openers = downward.filter(
    (part, at) => (downward[at - 1]?.bottom ?? Infinity) - part.top > MAX_GAP_WITHIN * firstLine(part).size,
  );
  return mostStartRows(side) || (openers.length > 1 && mostStartRows(openers));
}

/** A column of short lines looks narrow, so its width is the room that it has between even margins. */
function roomFor(box: Rect, main: Rect, { frame }: WrittenPart): number {
  const { left, right } = transformRect(pageRect(frame.page), frame.toPage);
  const room = box.left > main.left ? right - box.left - (main.left - left) : box.right - left - (right - main.right);
  return Math.max(widthOf(box), room);
}

function isPanel(side: WrittenPart[], rest: WrittenPart[]): boolean {
  const top = side.reduce((highest, part) => (part.top > highest.top ? part : highest));
  const { size, text, marker, style } = firstLine(top);
  if (!isWordy(side) || (!marker && startsMidSentence(text))) return false;
  const box = unionOf(side);
  const column = rest.filter((part) => overlapX(part, box) < -MIN_GUTTER * size);
  const beside = rest.filter((part) => overlapY(part, box) > 0);
  const intrudes = ({ lines }: WrittenPart): boolean =>
    lines.some((line) => overlapY(line, box) > 0 && overlapX(line, box) > -MIN_GUTTER * size);
  if (style.angle !== 0 || beside.length === 0 || beside.some(intrudes)) return false;
  const main = [...new Set([...column, ...beside])];
  const span = unionOf(main);
  const width = Math.max(...flatMap(beside, ({ kind, lines }) => (kind === 'text' ? lines.map(widthOf) : [0])));
  if (width < MIN_MAIN_WIDTH * size || roomFor(box, span, top) > MAX_WIDTH_SHARE * width) return false;
  const holdsTitle = top.frame.page.number === 1 && box.left < span.left + size && largestIn(side) > largestIn(rest);
  const isLesser = lettersIn(side) < lettersIn(main) && heightOf(box) < 2 * heightOf(span);
  return isLesser && !holdsTitle && !labelsRows(side, main);
}

/** Text that runs right across the page, such as a title, parts a panel from what is above or below it. */
function fullestBand(side: WrittenPart[], across: WrittenPart[]): WrittenPart[] {
  const bands = groupBy(side, (part) => across.filter((other) => other.bottom > part.bottom).length);
  return [...bands.values()].sort((a, b) => lettersIn(b) - lettersIn(a))[0] ?? [];
}

/** The outermost column on one side, where `start` and `end` count inward from that side. */
function outerPanel(parts: WrittenPart[], start: (rect: Rect) => number, end: (rect: Rect) => number): WrittenPart[] {
  const prose = parts.filter(({ kind, lines }) => kind === 'text' && lines.length > 1);
  const edges = [...new Set(prose.map((part) => Math.round(start(firstLine(part)))))].sort((a, b) => a - b);
  const all = unionOf(parts);
  const middle = (start(all) + end(all)) / 2;
  let tried = 0;
  for (const edge of edges.filter((one) => one < middle)) {
    const outside = parts.filter((part) => end(part) < edge);
    if (outside.length === tried) continue;
    tried = outside.length;
    const reach = Math.max(...outside.map(end));
    const across = parts.filter((part) => start(part) < reach && end(part) >= edge);
    const side = fullestBand(outside, across);
    const rest = parts.filter((part) => !side.includes(part));
    if (isPanel(side, rest)) return side;
  }
  return [];
}

/** The narrow columns that stand beside a page's main text and are no part of its flow. */
export function sidePanelsOf(parts: WrittenPart[]): WrittenPart[][] {
  const left = outerPanel(
    parts,
    (rect) => rect.left,
    (rect) => rect.right,
  );
  const right = outerPanel(
    parts.filter((part) => !left.includes(part)),
    (rect) => -rect.right,
    (rect) => -rect.left,
  );
  return [left, right].filter((panel) => panel.length > 0);
}

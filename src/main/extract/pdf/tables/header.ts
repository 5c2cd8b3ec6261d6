import { flat, flatMap } from '../../../../shared/flatten';
import { unionOf, widthOf } from '../geometry';
import type { Line } from '../layout/line';
import { rulesBetween, shadesBehind } from './row-marks';
import { filledOf, isFilled, isNumeric, type Places, type Slot } from './slots';

/** So many rows of a long table show what its body is like. */
const SAMPLED_ROWS = 12;

const linesIn = (rows: Places): Line[] => flatMap([...new Set(flat(rows))], ({ lines }) => lines);

const mostly = <T>(items: T[], has: (item: T) => boolean): boolean => items.filter(has).length > items.length / 2;

const isFigure = (line: Line): boolean => isNumeric(line) && !/\p{L}/u.test(line.text);

/** Bold, or in a colour of its own, where the body is not. */
export function standsOut(head: Line[], body: Line[]): boolean {
  const color = head[0]?.style.color;
  const isOwn = (has: (line: Line) => boolean): boolean => head.every(has) && !mostly(body, has);
  return head.length > 0 && (isOwn(({ style }) => style.isBold) || isOwn(({ style }) => style.color === color));
}

/** Words that name a column of figures. In two columns they are more often a label and its value. */
export function namesFigures(head: Slot[], body: Places): boolean {
  if (head.length < 3 || linesIn([head]).some(isFigure)) return false;
  return head.some((slot, at) => {
    const values = flatMap(filledOf(body.map((row) => row[at] as Slot)), ({ lines }) => lines);
    const figures = values.filter(isNumeric).length;
    return isFilled(slot) && !slot.lines.every(isNumeric) && figures > 0 && figures >= 0.7 * values.length;
  });
}

/** A rule or a shade that the rows of the body do not have. */
function isSetOff(head: Slot[], body: Places): boolean {
  const [top = [], ...rows] = [head, ...body].map((row) => linesIn([row]));
  if (rows.length < 2) return false;
  const isRuled = (upper: Line[], at: number): boolean =>
    rulesBetween(upper, rows[at] ?? []).reduce((sum, rule) => sum + widthOf(rule), 0) > widthOf(unionOf(top)) / 2;
  if (isRuled(top, 0) && !isRuled(rows[0] ?? [], 1)) return true;
  return rows.slice(0, 2).every((row) => shadesBehind(row) < shadesBehind(top));
}

const hasEmptyCorner = ([corner, ...rest]: Slot[], body: Places): boolean =>
  !isFilled(corner) && rest.length > 1 && rest.every(isFilled) && body.every(([label]) => isFilled(label));

/** The row under a header belongs to it if a cell spans both, or it divides a heading that spans columns. */
function isNextTier(places: Places, at: number): boolean {
  const [upper = [], lower = []] = [places[at - 1], places[at]];
  if (upper.some((slot, x) => slot === lower[x])) return true;
  const divides = upper.some((slot, x) => isFilled(slot) && slot === upper[x + 1] && lower[x] !== lower[x + 1]);
  const body = places.slice(at + 1, at + 1 + SAMPLED_ROWS);
  return divides && (standsOut(linesIn([lower]), linesIn(body)) || namesFigures(lower, body));
}

/** How many rows at the top are the header, counting a title across the whole table. */
export function headRowsOf(places: Places): number {
  const titles = Math.max(
    0,
    places.findIndex((row) => row[0] !== row.at(-1)),
  );
  let end = titles + 1;
  while (end < places.length - 1 && isNextTier(places, end)) end++;
  const [last = [], body] = [places[end - 1], places.slice(end, end + SAMPLED_ROWS)];
  if (body.length === 0) return 0;
  const isOdd = (rows: Places): boolean => standsOut(linesIn(rows), linesIn(body));
  if (
    isOdd(places.slice(titles, end)) ||
    namesFigures(last, body) ||
    hasEmptyCorner(last, body) ||
    isSetOff(last, body)
  )
    return end;
  return isOdd(places.slice(0, titles)) ? titles : 0;
}

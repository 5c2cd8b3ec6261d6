import type { Line } from '../layout/line';
import { filledOf, linesOf, type Slot } from './slots';

const MATHS_FONT = /math|CM(MI|SY|EX)|MSBM|MT(MI|SY|EX| ?Extra)|[tp]x(mi|sy|ex)/i;
const LOOSE_RELATION = /^[=⇒⇔]|[=⇒⇔]$/;

const hasMaths = ({ words }: Line): boolean => words.some(({ fontName }) => MATHS_FONT.test(fontName));

const isMuchMaths = (lines: Line[]): boolean => lines.filter(hasMaths).length > lines.length / 3;

/** Longer than the names of functions, such as sin and det. */
const isWorded = ({ words }: Line): boolean =>
  words.some(({ text, fontName }) => /\p{L}{4}|\p{Lo}/u.test(text) && !MATHS_FONT.test(fontName));

/** The sides of an equation line up as cells do, but no cell starts or ends with an equals sign. */
export const isEquation = (lines: Line[]): boolean =>
  lines.some(({ text }) => LOOSE_RELATION.test(text)) &&
  isMuchMaths(lines) &&
  lines.filter(isWorded).length < 0.4 * lines.length;

/** A table of symbols or figures has words in its header, or down its first or last column. A matrix has none. */
export function isMatrix(rows: Slot[][]): boolean {
  const filled = rows.map(filledOf);
  const edges = [filled[0] ?? [], filled.flatMap((row) => row.slice(0, 1)), filled.flatMap((row) => row.slice(-1))];
  return (
    isMuchMaths(linesOf(rows)) &&
    !edges.some((slots) => slots.filter(({ lines }) => lines.some(isWorded)).length > slots.length / 2)
  );
}

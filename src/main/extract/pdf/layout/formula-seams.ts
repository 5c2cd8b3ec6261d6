import { hasRelation, isMaths, isProseWord } from '../formulas/maths';
import type { Line } from './line';
import { textLeftOf } from './markers';
import type { Seam } from './seams';

/** In ems. */
const MIN_DISPLAY_INDENT = 2;

const isFormula = ({ words }: Line): boolean =>
  !words.some(isProseWord) && (words.some(isMaths) || words[0]?.text === '=');

const isFurtherIn = (line: Line, other: Line): boolean =>
  line.left - textLeftOf(other) > MIN_DISPLAY_INDENT * line.size;

/** A displayed formula is a paragraph, in which each step or equation keeps its line. */
export function formulaSeam(upper: Line, lower: Line): Seam | undefined {
  if (!isFormula(lower)) return isFurtherIn(upper, lower) && isFormula(upper) ? 'end' : undefined;
  const isStep = hasRelation(lower.text.charAt(0));
  if (!isFormula(upper)) return isFurtherIn(lower, upper) ? (isStep ? 'break' : 'end') : undefined;
  // Formulas that the file draws other text between are the cells of a column.
  if (upper.order + upper.words.length !== lower.order) return 'end';
  const areEquations = hasRelation(lower.text) && hasRelation(upper.text) && !hasRelation(upper.text.slice(-1));
  return isStep || areEquations || isFurtherIn(upper, lower) || isFurtherIn(lower, upper) ? 'break' : undefined;
}

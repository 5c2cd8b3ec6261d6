import { widthOf } from '../geometry';
import type { StyledWord } from '../page/studio-page';
import { hasNoteMark } from './footnotes';
import { formulaSeam } from './formula-seams';
import { hasSameSize, pitchBetween, type Line } from './line';
import { differsInColor, isMonospaced, isUniform, looksDifferent } from './looks';
import { isRaggedLeft } from './margins';
import { textLeftOf } from './markers';
import { tagOf } from './parts';
import { endsSentence, flowsOn, hasAddress, hasLeader, startsWithLabel } from './wording';

/** What lies between two lines of a stack: the text wrapped, the author broke the line, or a paragraph ends. */
export type Seam = 'wrap' | 'break' | 'end';

export interface SeamSetting {
  /** The lines of the paragraph so far, down to the upper of the two. */
  above: Line[];
  /** The line after the lower one. */
  following: Line | undefined;
  /** The next word would not have fitted on the upper line. */
  isFull: boolean;
  /** The upper line is less than half as long as it could be. */
  isStub: boolean;
  /** Sentences run from line to line here, or the lines are in a cell, whose width is known. */
  isProse: boolean;
  /** Most lines here stop short of the margin, as in verse or an address. */
  isLineByLine: boolean;
  /** The distance between baselines within a paragraph. */
  pitch: number;
}

// In ems.
const PARAGRAPH_SPACE = 0.2;
const TALL_LINE_SPACE = 0.75;
const MAX_PLAIN_PITCH = 1.65;
const MIN_INDENT = 0.5;
const MAX_INDENT = 5;
/** Shorter lines are rarely the measure of a column. */
const MIN_MEASURE = 15;
/** In points. */
const MIN_DISPLAY_SIZE = 18;

const hasScript = ({ words, baseline, size }: Line): boolean =>
  words.some((word) => Math.abs(word.bottom - baseline) > size / 10);

const isBullet = ({ marker }: Line): boolean => marker !== undefined && marker.number === undefined;

/** In a title, italics are emphasis and start nothing new. */
const isOneDisplayText = ({ style: upper }: Line, { style: lower }: Line): boolean =>
  upper.fontSize >= MIN_DISPLAY_SIZE && !differsInColor(upper, lower) && upper.isItalic !== lower.isItalic;

/** A line in a style of its own, such as a name over its description, even with no space between them. */
function changesStyle(upper: Line, lower: Line, { above, isFull, isStub, isProse }: SeamSetting): boolean {
  if (isFull && flowsOn(upper, lower)) return Math.abs(upper.size - lower.size) > 0.25 * upper.size;
  const isJustified = Math.abs(upper.right - lower.right) < 1 && widthOf(upper) >= MIN_MEASURE * upper.size;
  const isMidSentence = (isProse || isJustified) && !isStub && !endsSentence(upper.text);
  // Addresses and code are set smaller within a sentence, and may fill most of a line.
  const isInset = (line: Line, other: Line): boolean =>
    line.style.isMonospaced || line.words.some((word) => word.fontSize === other.size);
  if (!hasSameSize(upper.size, lower.size)) return !(isMidSentence && (isInset(upper, lower) || isInset(lower, upper)));
  if (!looksDifferent(upper.style, lower.style) || isBullet(above[0] ?? upper)) return false;
  if (isOneDisplayText(upper, lower)) return false;
  const [last, first] = [upper.words.at(-1), lower.words[0]] as [StyledWord, StyledWord];
  const isUpperApart =
    above.length <= 3 && above.every((line) => isUniform(line) && !looksDifferent(line.style, upper.style));
  const standsOut = (upper.style.isBold && !lower.style.isBold) || (!isFull && !upper.style.isMonospaced);
  if (isUpperApart && looksDifferent(upper.style, first) && (standsOut || !isMidSentence))
    return !upper.marker || !isFull;
  if (!isUniform(lower) || !looksDifferent(last, lower.style)) return false;
  return lower.style.isBold ? !isFull || endsSentence(upper.text) : !isFull && !isMidSentence;
}

function changesIndent(upper: Line, lower: Line, { above, following, isFull }: SeamSetting): boolean {
  const [first] = above as [Line];
  const step = (lower.left - upper.left) / lower.size;
  if (first.marker) {
    const isOutdented = lower.left < textLeftOf(first) - MIN_INDENT * lower.size;
    return isOutdented && (!isFull || (above.length > 1 && step < -MIN_INDENT) || endsSentence(upper.text));
  }
  const comesBack =
    following !== undefined && following.left < lower.left - MIN_INDENT * lower.size && !following.marker;
  // A paragraph of one line, and then the indented start of the next.
  if (Math.abs(step) < MIN_INDENT) return above.length === 1 && comesBack && endsSentence(upper.text);
  if (Math.abs(step) > MAX_INDENT || isRaggedLeft(upper, lower)) return false;
  const isRangedRight = Math.abs(upper.right - lower.right) < 1 && !isFull;
  const hangsOnNumber = /^\S*\d\S* /.test(upper.text) && Math.abs((upper.words[1]?.left ?? 0) - lower.left) < 1;
  if (isRangedRight || hangsOnNumber) return false;
  // Out again: after an indented first line that is usual, and after a hanging paragraph it starts the next.
  if (step < 0) return above.length > 1 && (!isFull || endsSentence(upper.text));

  return !isFull || (endsSentence(upper.text) && (above.length > 1 || comesBack));
}

function isWrapped(upper: Line, lower: Line, { isFull, isStub, isProse, isLineByLine }: SeamSetting): boolean {
  const isLong = widthOf(upper) >= MIN_MEASURE * upper.size;
  if (!isLong && lower.words.length === 1 && hasAddress(lower.text)) return false;
  if (isLineByLine && (endsSentence(upper.text) || !isLong)) return /[,&]$/.test(upper.text) && isFull && isLong;
  // A long word or an address may have been carried over from a line that had room to spare.
  if (isProse && isLong && !isStub && !endsSentence(upper.text)) return true;
  return isFull && (isProse || isLong || /[,&]$/.test(upper.text));
}

export function seamBetween(upper: Line, lower: Line, setting: SeamSetting): Seam {
  const { above, isFull, isStub, isProse, isLineByLine, pitch } = setting;
  const [first] = above as [Line];
  const flows = flowsOn(upper, lower);
  const space = (pitchBetween(upper, lower) - pitch) / lower.size;
  if (
    isMonospaced(upper) &&
    isMonospaced(lower) &&
    !lower.marker &&
    (!isProse || isLineByLine || upper.words.length < 6)
  ) {
    return space > TALL_LINE_SPACE ? 'end' : 'break';
  }
  if (
    lower.marker ||
    (hasNoteMark(lower) && hasNoteMark(first)) ||
    hasLeader(upper.text) ||
    changesStyle(upper, lower, setting)
  )
    return 'end';
  const atFormula = formulaSeam(upper, lower);
  if (atFormula) return atFormula;
  // A superscript or a formula makes its line taller.
  const mayBeTaller =
    isFull &&
    (flows || (isProse && !endsSentence(upper.text) && !startsWithLabel(lower.text) && [upper, lower].some(hasScript)));
  if (space > (mayBeTaller ? TALL_LINE_SPACE : PARAGRAPH_SPACE)) return 'end';
  if (flows && !isStub) return 'wrap';

  if (hasLeader(lower.text) && /^\d+\.\d/.test(lower.text)) return 'end';
  if (startsWithLabel(lower.text) && (!isFull || startsWithLabel(upper.text))) return first.marker ? 'break' : 'end';
  const wraps = isWrapped(upper, lower, setting);
  if (tagOf(upper)) return wraps ? 'wrap' : 'break';
  if (changesIndent(upper, lower, setting)) return 'end';
  const isWidelySet = !isProse && pitch > MAX_PLAIN_PITCH * lower.size;
  if (wraps) return isWidelySet && endsSentence(upper.text) ? 'end' : 'wrap';
  if (isWidelySet || startsWithLabel(first.text)) return 'end';
  const isOneTitle = above.length === 1 && [upper, lower].every((line) => line.style.isBold && isUniform(line));
  if (first.marker || isOneTitle || !endsSentence(upper.text)) return 'break';
  return isProse || !upper.text.endsWith(':') ? 'end' : 'break';
}

import { widthOf } from '../geometry';
import type { StyledWord } from '../studio/studio-page';
import { hasSameSize, type Line } from './line';
import { isRaggedLeft } from './margins';
import { textLeftOf } from './markers';
import { tagOf } from './parts';
import { endsSentence, endsWithHyphen, hasLeader, startsMidSentence, startsWithLabel } from './wording';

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
  /** Some sentence is seen to run from line to line in this stack. */
  isProse: boolean;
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

const familyOf = ({ fontName }: StyledWord): string => fontName.replace(/[-,+].*|\d+$/, '');

const looksDifferent = (a: StyledWord, b: StyledWord): boolean =>
  a.isBold !== b.isBold ||
  a.isItalic !== b.isItalic ||
  (a.color !== b.color && !a.link && !b.link) ||
  (familyOf(a) !== familyOf(b) && a.text.charCodeAt(0) < 0x250 && b.text.charCodeAt(0) < 0x250);

const isUniform = ({ words, style, marker }: Line): boolean =>
  words.every(
    (word, at) => at < (marker?.wordCount ?? 0) || !looksDifferent(word, style) || !/[\p{L}\p{N}]/u.test(word.text),
  );

export const flowsOn = (upper: Line, lower: Line): boolean =>
  endsWithHyphen(upper.text) || (startsMidSentence(lower.text) && !/[.!?]$/.test(upper.text));

/** A line in a style of its own, such as a name over its description, even with no space between them. */
function changesStyle(upper: Line, lower: Line, { above, isFull }: SeamSetting): boolean {
  if (isFull && flowsOn(upper, lower)) return Math.abs(upper.size - lower.size) > 0.25 * upper.size;
  if (!hasSameSize(upper.size, lower.size)) return true;
  if (!looksDifferent(upper.style, lower.style)) return false;
  const isUpperApart =
    above.length <= 3 && above.every((line) => isUniform(line) && !looksDifferent(line.style, upper.style));
  const [last, first] = [upper.words.at(-1), lower.words[0]] as [StyledWord, StyledWord];
  if (
    isUpperApart &&
    looksDifferent(upper.style, first) &&
    (!isFull || upper.style.isBold || !isUniform(lower) === false)
  )
    return !upper.marker || !isFull;
  return (
    isUniform(lower) &&
    looksDifferent(last, lower.style) &&
    (!isFull || (endsSentence(upper.text) && lower.style.isBold))
  );
}

function changesIndent(upper: Line, lower: Line, { above, following, isFull }: SeamSetting): boolean {
  const [first] = above as [Line];
  const step = (lower.left - upper.left) / lower.size;
  if (first.marker)
    return (
      lower.left < textLeftOf(first) - MIN_INDENT * lower.size &&
      (!isFull || (above.length > 1 && step < -MIN_INDENT) || endsSentence(upper.text))
    );
  if (Math.abs(step) < MIN_INDENT || Math.abs(step) > MAX_INDENT || isRaggedLeft(upper, lower)) return false;
  const isRangedRight = Math.abs(upper.right - lower.right) < 1 && !isFull;
  if (isRangedRight) return false;
  // Out again: after an indented first line that is usual, and after a hanging paragraph it starts the next.
  if (step < 0) return above.length > 1 && (!isFull || endsSentence(upper.text));
  const comesBack = following !== undefined && following.left < lower.left - MIN_INDENT * lower.size;
  return !isFull || (endsSentence(upper.text) && (above.length > 1 || comesBack));
}

export function seamBetween(upper: Line, lower: Line, setting: SeamSetting): Seam {
  const { above, isFull, isStub, isProse, pitch } = setting;
  const flows = flowsOn(upper, lower);
  const space = (upper.baseline - lower.baseline - pitch) / lower.size;
  if (lower.marker || hasLeader(upper.text) || changesStyle(upper, lower, setting)) return 'end';
  if (space > (flows && isFull ? TALL_LINE_SPACE : PARAGRAPH_SPACE)) return 'end';
  if (
    upper.style.isMonospaced &&
    lower.style.isMonospaced &&
    isUniform(upper) &&
    isUniform(lower) &&
    !(isProse && isFull)
  )
    return 'break';
  if (flows && !isStub) return 'wrap';

  const [first] = above as [Line];
  const isLabelled = startsWithLabel(lower.text) && (!isFull || startsWithLabel(upper.text));
  const isWrapped =
    isFull && !isLabelled && (isProse || widthOf(upper) >= MIN_MEASURE * upper.size || /[,&]$/.test(upper.text));
  if (isLabelled && !first.marker) return 'end';
  if (tagOf(upper)) return isWrapped ? 'wrap' : 'break';
  if (changesIndent(upper, lower, setting)) return 'end';
  const isWidelySet = !isProse && pitch > MAX_PLAIN_PITCH * lower.size;
  if (isWrapped) return isWidelySet && endsSentence(upper.text) ? 'end' : 'wrap';
  if (isWidelySet || startsWithLabel(first.text)) return 'end';
  return endsSentence(upper.text) && !first.marker && (isProse || !/:$/.test(upper.text)) ? 'end' : 'break';
}

import type { Run } from '../../../../shared/content';
import { isMaths } from '../formulas/maths';
import type { StyledWord } from '../page/studio-page';
import type { JoinLines } from './hyphens';
import type { Line } from './line';
import type { TextPart } from './parts';
import { inSpokenOrder } from './spoken-order';
import { hasLeader } from './wording';

export interface RunOptions {
  join: JoinLines;
  /** A heading's number is part of it, and its lines are one. */
  isHeading?: boolean;
  keepsMarker?: boolean;
  /** Bold and code are not marked where all the text has them. */
  plain?: { bold?: boolean; code?: boolean };
}

// In ems of the line.
const MAX_SCRIPT_SIZE = 0.88;
const MIN_RAISE = 0.18;
const MIN_DROP = 0.08;
const STYLE_KEYS = ['bold', 'italic', 'code', 'link', 'script'] as const;
const LEADER = / ?[.·…](?: ?[.·…]){4,} ?/g;

function styleOf(word: StyledWord, line: Line, plain: RunOptions['plain']): Omit<Run, 'text'> {
  const style: Omit<Run, 'text'> = {};
  if (word.isBold && !plain?.bold) style.bold = true;
  if (word.isItalic) style.italic = true;
  if (word.isMonospaced && !plain?.code) style.code = true;
  if (word.link) style.link = word.link;
  const raise = (word.bottom - line.baseline) / line.size;
  if (word.fontSize <= MAX_SCRIPT_SIZE * line.size && word.text !== '′' && (raise > MIN_RAISE || raise < -MIN_DROP))
    style.script = raise > 0 ? 'super' : 'sub';
  // Letters and signs alternate in a formula's script, and a mark round each letter would bury it.
  if (style.script && style.italic && isMaths(word)) delete style.italic;
  return style;
}

/** Most words are in the style of the one before, and need none worked out. */
const isMarkedAlike = (a: StyledWord, b: StyledWord): boolean =>
  a.isBold === b.isBold &&
  a.isItalic === b.isItalic &&
  a.isMonospaced === b.isMonospaced &&
  a.link === b.link &&
  a.fontSize === b.fontSize &&
  a.bottom === b.bottom;

const isSameStyle = (a: Omit<Run, 'text'>, b: Omit<Run, 'text'>): boolean =>
  a.bold === b.bold && a.italic === b.italic && a.code === b.code && a.link === b.link && a.script === b.script;

/** The space between two styles has only what they share, so that no mark starts or ends with a space. */
function append(runs: Run[], separator: string, text: string, style: Omit<Run, 'text'>): void {
  const open = runs.at(-1);
  if (open && isSameStyle(open, style)) return void (open.text += separator + text);
  if (!open || !separator) return void runs.push({ text, ...style });
  const shared: Omit<Run, 'text'> = {};
  for (const key of STYLE_KEYS)
    if (style[key] && style[key] === open[key]) Object.assign(shared, { [key]: style[key] });
  if (isSameStyle(shared, style)) return void runs.push({ text: separator + text, ...style });
  if (isSameStyle(shared, open)) open.text += separator;
  else runs.push({ text: separator, ...shared });
  runs.push({ text, ...style });
}

function separatorBefore(runs: Run[], previous: Line, line: Line, join: JoinLines): string {
  const joint = join(previous, line);
  const open = runs.at(-1);
  if (joint === 'dropHyphen' && open) open.text = open.text.slice(0, -1);
  if (open?.text === '') runs.pop();
  return joint === 'space' ? ' ' : '';
}

/** The text of a paragraph in its styles, with its lines joined. */
export function runsOfPart(
  { lines, breaks }: TextPart,
  { join, isHeading, keepsMarker = isHeading, plain }: RunOptions,
): Run[] {
  const runs: Run[] = [];
  lines.forEach((line, at) => {
    const previous = lines[at - 1];
    const marker = keepsMarker ? undefined : line.marker;
    const separator = !previous
      ? ''
      : breaks.has(line) && !isHeading
        ? '\n'
        : separatorBefore(runs, previous, line, join);
    let last: StyledWord | undefined;
    inSpokenOrder(line.words.slice(marker?.wordCount), line.frame.isMirrored).forEach(
      ({ word, followsSpace }, place) => {
        const text = place === 0 && marker?.wordCount === 0 ? word.text.slice(marker.text.length) : word.text;
        if (last && isMarkedAlike(last, word)) (runs.at(-1) as Run).text += followsSpace ? ` ${text}` : text;
        else append(runs, place === 0 ? separator : followsSpace ? ' ' : '', text, styleOf(word, line, plain));
        last = word;
      },
    );
  });
  const hasLeaders = lines.some((line) => hasLeader(line.text));
  for (const run of runs) {
    run.text = run.text.replaceAll('\u00AD', '');
    if (hasLeaders)
      run.text = run.text.replace(LEADER, (dots) => (run.text === dots ? dots.replace(/\S.*\S/, '…') : ' … '));
  }
  return runs.filter((run) => run.text !== '');
}

/** The width of a character in most monospaced fonts, in ems. */
const CELL_WIDTH = 0.6;
const MAX_INDENT = 80;

/** Monospaced text with its lines and their indents. */
export function listingOf({ lines, left, frame }: TextPart): string {
  const indentOf = (line: Line): number =>
    line.frame === frame ? Math.round((line.left - left) / (CELL_WIDTH * line.size)) : 0;
  return lines.map((line) => ' '.repeat(Math.min(MAX_INDENT, Math.max(0, indentOf(line)))) + line.text).join('\n');
}

import type { Run } from '../../../../shared/content';
import { isMaths } from '../formulas/maths';
import type { StyledWord } from '../page/studio-page';
import type { JoinLines } from './hyphens';
import type { Line, Marker } from './line';
import type { TextPart } from './parts';
import { spokenText, spokenWords } from './spoken-order';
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
const LEADER = / ?[.·…](?: ?[.·…]){4,} ?/g;

const withShortLeaders = (text: string): string =>
  text.replace(LEADER, (dots) => (text === dots ? dots.replace(/\S.*\S/, '…') : ' … '));

type Style = Pick<Run, 'bold' | 'italic' | 'code' | 'link' | 'script'>;

function styleOf(word: StyledWord, line: Line, plain: RunOptions['plain']): Style {
  const raise = (word.bottom - line.baseline) / line.size;
  const isScript =
    word.fontSize <= MAX_SCRIPT_SIZE * line.size && word.text !== '′' && (raise > MIN_RAISE || raise < -MIN_DROP);
  return {
    bold: word.isBold && !plain?.bold,
    // Letters and signs alternate in a formula's script, and a mark round each letter would bury it.
    italic: word.isItalic && !(isScript && isMaths(word)),
    code: word.isMonospaced && !plain?.code,
    link: word.link || undefined,
    script: isScript ? (raise > 0 ? 'super' : 'sub') : undefined,
  };
}

function runOf(text: string, { bold, italic, code, link, script }: Style): Run {
  const run: Run = { text };
  if (bold) run.bold = true;
  if (italic) run.italic = true;
  if (code) run.code = true;
  if (link) run.link = link;
  if (script) run.script = script;
  return run;
}

/** Most words are in the style of the one before, and need none worked out. */
const isMarkedAlike = (a: StyledWord, b: StyledWord): boolean =>
  a.isBold === b.isBold &&
  a.isItalic === b.isItalic &&
  a.isMonospaced === b.isMonospaced &&
  a.link === b.link &&
  a.fontSize === b.fontSize &&
  a.bottom === b.bottom;

const isSameStyle = (a: Style, b: Style): boolean =>
  a.bold === b.bold && a.italic === b.italic && a.code === b.code && a.link === b.link && a.script === b.script;

const sharedBy = (a: Style, b: Style): Style => ({
  bold: a.bold && b.bold,
  italic: a.italic && b.italic,
  code: a.code && b.code,
  link: a.link === b.link ? a.link : undefined,
  script: a.script === b.script ? a.script : undefined,
});

interface Stretch {
  text: string;
  style: Style;
}

/** The space between two styles has only what they share, so that no mark starts or ends with a space. */
function append(stretches: Stretch[], separator: string, text: string, style: Style): void {
  const open = stretches.at(-1);
  if (open && isSameStyle(open.style, style)) return void (open.text += separator + text);
  if (!open || !separator) return void stretches.push({ text, style });
  const shared = sharedBy(open.style, style);
  if (isSameStyle(shared, style)) return void stretches.push({ text: separator + text, style });
  if (isSameStyle(shared, open.style)) open.text += separator;
  else stretches.push({ text: separator, style: shared });
  stretches.push({ text, style });
}

function separatorBefore(stretches: Stretch[], previous: Line, line: Line, join: JoinLines): string {
  const joint = join(previous, line);
  const open = stretches.at(-1);
  if (joint === 'dropHyphen' && open) open.text = open.text.slice(0, -1);
  if (open?.text === '') stretches.pop();
  return joint === 'space' ? ' ' : '';
}

/** Cuts the line's text where its style changes. */
function appendLine(
  stretches: Stretch[],
  separator: string,
  line: Line,
  marker: Marker | undefined,
  plain: RunOptions['plain'],
): void {
  const { isMirrored } = line.frame;
  const across = marker?.wordCount ? line.words.slice(marker.wordCount) : line.words;
  const text = across === line.words ? line.text : spokenText(across, isMirrored);
  const words = line.isOneWay ? across : spokenWords(across, isMirrored);
  let start = marker?.wordCount === 0 ? marker.text.length : 0;
  let end = 0;
  let style: Style | undefined;
  for (let at = 0; at < words.length; at++) {
    const word = words[at] as StyledWord;
    const next = at + 1 < words.length ? words[at + 1] : undefined;
    style ??= styleOf(word, line, plain);
    end += word.text.length;
    const space = next && !text.startsWith(next.text, end) ? ' ' : '';
    if (!next || !isMarkedAlike(word, next)) {
      append(stretches, separator, text.slice(start, end), style);
      style = undefined;
      separator = space;
      start = end + space.length;
    }
    end += space.length;
  }
}

/** The text of a paragraph in its styles, with its lines joined. */
export function runsOfPart(
  { lines, breaks }: TextPart,
  { join, isHeading, keepsMarker = isHeading, plain }: RunOptions,
): Run[] {
  const stretches: Stretch[] = [];
  let previous: Line | undefined;
  let hasLeaders = false;
  let hasSoftHyphens = false;
  for (const line of lines) {
    const separator = !previous
      ? ''
      : breaks.has(line) && !isHeading
        ? '\n'
        : separatorBefore(stretches, previous, line, join);
    appendLine(stretches, separator, line, keepsMarker ? undefined : line.marker, plain);
    hasLeaders ||= hasLeader(line.text);
    hasSoftHyphens ||= line.text.includes('\u00AD');
    previous = line;
  }
  const runs: Run[] = [];
  for (const stretch of stretches) {
    const whole = hasSoftHyphens ? stretch.text.replaceAll('\u00AD', '') : stretch.text;
    const text = hasLeaders ? withShortLeaders(whole) : whole;
    if (text !== '') runs.push(runOf(text, stretch.style));
  }
  return runs;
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

import { isUnspaced } from '../page/spelling';
import { isHangul, koreanJoiner, startsWithParticle } from './korean';
import type { Line } from './line';
import { Vocabulary } from './vocabulary';

/** What stands between the end of a wrapped line and the next, and whether the line's last character goes. */
export type Joint = 'space' | 'nothing' | 'dropHyphen';
export type JoinLines = (upper: Line, lower: Line) => Joint;

/** English words that nearly always keep their hyphen. */
const COMPOUND_START =
  /^(?:self|well|non|half|award|world|family|high|low|full|long|short|old|first|one|two|three|four|five|six|seven|eight|nine|twenty|thirty|forty|fifty)$/;
const COMPOUND_END =
  /^(?:based|known|friendly|free|class|star|winning|called|inclusive|catering|oriented|related|specific|style|century|owned|round|up|off|to|of)$/;
const ENDING = /^(?:en|er|ed|es|ly|ing)$/;
/** As in "two- and three-day". */
const CONJUNCTION = /^(?:and|or|und|oder|bzw|sowie|og|och|eller)$/;
/** A document that is hyphenated at all breaks a word on more of its lines than this. */
const MIN_HYPHENATED_SHARE = 0.03;
const MIN_LINES_TO_TELL = 25;

const lastWord = (text: string): string => /[\p{L}\p{N}-]*$/u.exec(text.slice(-40, -1))?.[0] ?? '';
const firstWord = (text: string): string => /^[\p{L}\p{N}-]*/u.exec(text)?.[0] ?? '';

interface Habits {
  words: Vocabulary;
  hyphenates: boolean;
}

function habitsOf(lines: Line[]): Habits {
  const words = new Vocabulary();
  const broken: string[] = [];
  let previous = '';
  for (const { text } of lines) {
    const isBroken = previous.endsWith('-') && /\p{L}-$/u.test(previous);
    const rest = words.add(text.toLowerCase(), isBroken);
    if (isBroken) broken.push(lastWord(previous).toLowerCase() + rest);
    previous = text;
  }
  const hyphenates =
    lines.length < MIN_LINES_TO_TELL ||
    broken.length > MIN_HYPHENATED_SHARE * lines.length ||
    broken.some((word) => words.has(word));
  return { words, hyphenates };
}

/** Tells a word broken at the end of a line from a compound, by how the rest of the document spells it. */
export function lineJoiner(allLines: Line[]): JoinLines {
  let habits: Habits | undefined;

  function isBrokenWord(start: string, end: string): boolean {
    const { words, hyphenates } = (habits ??= habitsOf(allLines));
    const [head, tail] = [start.toLowerCase(), end.toLowerCase()];
    if (words.has(head + tail)) return true;
    if (words.has(`${head}-${tail}`) || /\d$/.test(head) || /^\d/.test(tail)) return false;
    if (/^\p{Lu}/u.test(end) !== (start === start.toUpperCase()) || (/^\p{Lu}/u.test(end) && end !== end.toUpperCase()))
      return false;
    const [stem, rest] = [head.replace(/.*-/, ''), tail.replace(/-.*/, '')];
    if (COMPOUND_END.test(rest) || (COMPOUND_START.test(stem) && rest.length > 3)) return false;
    const isWord = (part: string): boolean => part.length > 2 && words.has(part);
    if (head.includes('-') || tail.includes('-'))
      return hyphenates && (ENDING.test(tail) || !words.has(stem)) && !isWord(rest);
    return hyphenates || !(isWord(stem) || isWord(rest));
  }

  let isOneKoreanWord: ReturnType<typeof koreanJoiner> | undefined;

  return ({ text: before }, lower) => {
    const after = lower.text;
    const last = before.slice(-1);
    if (last === '\u00AD') return 'dropHyphen';
    if (isHangul(after.charAt(0)) && startsWithParticle(after)) return 'nothing';
    if (isHangul(last) && isHangul(after.charAt(0))) {
      return (isOneKoreanWord ??= koreanJoiner(allLines))(before, lower) ? 'nothing' : 'space';
    }
    if (isUnspaced(last) || isUnspaced(after.charAt(0))) return 'nothing';
    // An address, too, is broken only after a mark.
    if (!'/._=?&:-\u2010–—'.includes(last)) return 'space';
    if (
      /(?:https?:|www\.)\S*[/._=?&:-]$|https?:$/.test(before.slice(-200)) &&
      /^\S*[\p{Ll}\d/]/u.test(after) &&
      /^[^\s]*[/.\d_-]\S/.test(after)
    )
      return 'nothing';
    if (!/\S[-\u2010–—/]$/.test(before.slice(-2))) return 'space';
    if (last !== '-' && last !== '\u2010') return 'nothing';
    const [start, end] = [lastWord(before), firstWord(after)];
    if (CONJUNCTION.test(end)) return 'space';
    return start && end && isBrokenWord(start, end) ? 'dropHyphen' : 'nothing';
  };
}

import { widthOf } from '../geometry';
import { joinedTable } from '../tables/joined-table';
import { startsNote } from './footnotes';
import { hasSameSize } from './line';
import { firstLine, lastLine, tagOf, type Part, type TextPart } from './parts';

import { endsSentence, flowsOn, hasLeader, startsMidSentence, startsWithLabel } from './wording';

/** How many pictures, captions, tables and notes may stand between the halves of a paragraph. */
const MAX_INTERRUPTIONS = 12;
const MIN_INDENT = 0.5;
/** In ems: a shorter line is not running text. */
const MIN_MEASURE = 10;

const isIndented = ({ lines: [first, second] }: TextPart): boolean =>
  first !== undefined &&
  second !== undefined &&
  first.frame === second.frame &&
  first.left - second.left > MIN_INDENT * first.size;

/** Its lines end flush, the last one too: in justified text that is rarely the end of a paragraph. */
function endsFlush({ lines }: TextPart): boolean {
  const [before, last] = [lines.at(-2), lines.at(-1)];
  return before !== undefined && last !== undefined && Math.abs(before.right - last.right) < 0.1 * last.size;
}

function runsOn(open: TextPart, next: TextPart, isInterrupted: boolean, usesIndents: boolean): boolean {
  const [last, first] = [lastLine(open), firstLine(next)];
  if (first.marker || !hasSameSize(last.size, first.size) || hasLeader(last.text) || hasLeader(first.text))
    return false;
  const isSamePage = last.frame.page === first.frame.page;
  if (isSamePage && last.frame !== first.frame) return false;
  const isElsewhere =
    !isSamePage || isInterrupted || (first.baseline > last.baseline - last.size && first.left > last.right);
  if (!isElsewhere) return false;
  if (open.isNote || next.isNote)
    return open.isNote === next.isNote && !startsNote(first) && !endsSentence(last.text) && open.isOpen;
  const flows = flowsOn(last, first);
  if (isSamePage && tagOf(last) && last.style.tag === first.style.tag) return open.isOpen || flows;
  const isLong = widthOf(last) >= MIN_MEASURE * last.size;
  if (flows) return (open.isOpen && (isLong || open.lines.length > 1)) || (isLong && open.lines.length > 1);
  if ((isSamePage && tagOf(last)) || (tagOf(first)?.role ?? 'paragraph') === 'heading') return false;
  const looksAlike =
    last.style.isBold === first.style.isBold &&
    last.style.color === first.style.color &&
    last.style.isMonospaced === first.style.isMonospaced;
  if (!open.isOpen || !isLong || !looksAlike || isIndented(next) || startsWithLabel(first.text)) return false;
  if (
    open.breaks.size > 0 ||
    next.breaks.size > 0 ||
    last.style.isBold ||
    (isSamePage && first.baseline < last.baseline)
  )
    return false;
  if (open.lines.length === 1 && (widthOf(last) < 0.9 * widthOf(next) || (isSamePage && next.lines.length === 1)))
    return false;
  if (!endsSentence(last.text)) return open.lines.length > 1 || widthOf(last) >= 1.5 * MIN_MEASURE * last.size;
  return (
    next.lines.length > 1 && (usesIndents || (endsFlush(open) && endsFlush({ ...next, lines: next.lines.slice(0, 2) })))
  );
}

/** Joins the paragraphs and tables that run on into another column or page. What stood between follows them. */
export function withRunOnsJoined(parts: Part[]): Part[] {
  const prose = parts.filter(
    (part): part is TextPart => part.kind === 'text' && part.lines.length > 2 && !firstLine(part).marker,
  );
  const usesIndents = prose.filter(isIndented).length > prose.length / 3;
  const joined: Part[] = [];

  function openHalf(next: TextPart): number {
    const first = firstLine(next);
    for (let at = joined.length - 1; at >= Math.max(0, joined.length - 1 - MAX_INTERRUPTIONS); at--) {
      const part = joined[at] as Part;
      if (part.kind === 'picture' && part.picture.drawn === 'formula') break;
      if (part.kind !== 'text' || part.isCaption || part.isInPanel !== next.isInPanel) continue;
      const last = lastLine(part);
      if (first.frame.page.number - last.frame.page.number > 1) break;
      if (
        runsOn(
          part,
          next,
          joined.slice(at + 1).some(({ kind }) => kind !== 'text'),
          usesIndents,
        )
      )
        return at;
      const isAside =
        part.isNote !== next.isNote || last.size < 0.94 * first.size || last.style.angle !== first.style.angle;
      // Half a sentence has its start somewhere, even beyond a panel that was read in between.
      if (!isAside && !(startsMidSentence(first.text) && next.lines.length > 1 && next.breaks.size === 0)) break;
    }
    return -1;
  }

  for (const part of parts) {
    const table = part.kind === 'table' && joinedTable(joined.at(-1), part);
    const at = part.kind === 'text' && !part.isCaption ? openHalf(part) : -1;
    const open = at < 0 ? undefined : joined[at];
    if (table) joined[joined.length - 1] = table;
    else if (open?.kind !== 'text' || part.kind !== 'text') joined.push(part);
    else
      joined[at] = {
        ...open,
        lines: [...open.lines, ...part.lines],
        breaks: new Set([...open.breaks, ...part.breaks]),
        isOpen: part.isOpen,
      };
  }
  return joined;
}

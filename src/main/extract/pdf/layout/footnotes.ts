import { heightOf, overlapX, widthOf, type Rect } from '../geometry';
import type { LevelOf } from './heading-levels';
import type { Line } from './line';
import { firstLine, type Part, type TextPart, type WrittenPart } from './parts';

/** Of the body text. */
const MAX_SIZE = 0.94;
// In ems.
const MIN_SEPARATOR = 4;
const MAX_SEPARATOR_GAP = 2;
const MAX_INDENT = 3;
const MAX_NOTE_GAP = 1.5;

/** It starts with a raised number or sign. */
export function hasNoteMark({ words: [first, second], baseline, size }: Line): boolean {
  if (!first || !second || first.fontSize > 0.88 * size) return false;
  return first.bottom > baseline + size / 6 && /^(?:\d{1,3}\)?|[*†‡§]+)$/.test(first.text);
}

export const startsNote = (line: Line): boolean =>
  hasNoteMark(line) || line.marker?.number !== undefined || /^[*†‡]/.test(line.text);

function isSeparator(rule: Rect, { left, top, size }: Line): boolean {
  const isOver = rule.bottom > top - size / 4 && rule.bottom < top + MAX_SEPARATOR_GAP * size;
  return (
    isOver &&
    widthOf(rule) > Math.max(MIN_SEPARATOR * size, heightOf(rule)) &&
    Math.abs(rule.left - left) < MAX_INDENT * size
  );
}

/** Marks the small print at the foot of each column that is under a rule or starts with a note's mark. */
export function markNotes(parts: WrittenPart[], bodySize: number): void {
  const isSmall = (part: WrittenPart): part is TextPart =>
    part.kind === 'text' && firstLine(part).size < MAX_SIZE * bodySize;
  const small = parts.filter(isSmall).sort((a, b) => b.top - a.top);
  if (small.length === 0) return;
  const rest = parts.filter((part) => !isSmall(part));
  const notes: TextPart[] = [];
  for (const part of small) {
    const line = firstLine(part);
    const column = rest.filter((other) => overlapX(other, part) > 0);
    if (column.length === 0 || column.some((other) => other.bottom < part.top - line.size)) continue;
    const isUnderNote = notes.some(
      (note) => overlapX(note, part) > 0 && note.bottom - part.top < MAX_NOTE_GAP * line.size,
    );
    if (isUnderNote || hasNoteMark(line) || part.frame.rules.some((rule) => isSeparator(rule, line))) notes.push(part);
  }
  for (const note of notes) note.isNote = true;
}

export const isNote = (part: Part): part is TextPart => part.kind === 'text' && part.isNote === true;

/** Footnotes wait for the end of their section, so that they part no list and no heading from its text. */
export function withNotesHeldBack(parts: Part[], levelOf: LevelOf): Part[] {
  const ordered: Part[] = [];
  let held: Part[] = [];
  let isHolding = false;
  for (const part of parts) {
    // Small print with no mark belongs to its page, unless it is more of the note before.
    isHolding = isNote(part) && (startsNote(firstLine(part)) || (isHolding && held.at(-1)?.frame === part.frame));
    if (held.length > 0 && !isHolding && part.kind === 'text' && levelOf(part) !== undefined) {
      ordered.push(...held);
      held = [];
    }
    (isHolding ? held : ordered).push(part);
  }
  return ordered.concat(held);
}

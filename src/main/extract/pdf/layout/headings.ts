import { overlapX } from '../geometry';
import { bodyFor, type BodyStyles } from './body-style';
import { hasSameLook } from './line';
import { differsInColor, differsInFamily, isUniform, looksDifferent } from './looks';
import { firstLine, lastLine, tagOf, type Part, type TextPart } from './parts';
import { hasAddress, hasLeader, startsMidSentence } from './wording';

const SLIGHTLY_LARGER = 1.04;
const LARGER = 1.14;
/** Text this much larger is a heading even if it reads as a sentence. */
export const DISPLAY = 1.6;
const MAX_LINES = 4;
const MAX_BOLD_LINES = 2;
const MAX_LENGTH = 160;
const MAX_BOLD_LENGTH = 100;
const MAX_CROWD_PITCH = 1.7;

/** A short part that stands out from the body text by its size or by being bold. */
export function standsOut(part: TextPart, bodies: BodyStyles): boolean {
  const first = firstLine(part);
  const body = bodyFor(bodies, first.size);
  const role = tagOf(first)?.role;
  if (part.isCaption || part.lines.length > MAX_LINES) return false;
  if (role === 'heading') return true;
  const mayStandOut = first.size > SLIGHTLY_LARGER * body.fontSize || looksDifferent(first.style, body);
  if (!mayStandOut || part.isCrowded) return false;
  const text = part.lines.map((line) => line.text).join(' ');
  if ((first.marker && first.marker.number === undefined) || text.length > MAX_LENGTH || hasLeader(text)) return false;
  if (!/\p{L}{2}|\p{Lo}/u.test(text) || first.style.isMonospaced !== body.isMonospaced) return false;
  const ratio = first.size / body.fontSize;
  const isSentence = /[\p{Ll}\d)][.,;]$/u.test(text) || startsMidSentence(text);
  if (ratio >= DISPLAY) return part.lines.length < 3 || !isSentence;
  // A line with an address in it is a call to action, which is often set a little larger.
  if (hasAddress(text)) return false;
  if (ratio >= LARGER) return !isSentence && part.breaks.size < 2;
  const isBold = part.lines.every(({ words }) => words.every((word) => word.isBold || !/\p{L}/u.test(word.text)));
  const isShort = part.lines.length <= MAX_BOLD_LINES && text.length <= MAX_BOLD_LENGTH;
  if (!isShort || isSentence || role === 'item') return false;
  if (isBold && !body.isBold) return ratio > 0.85;
  // A line that is hardly larger needs a second sign: capitals, a colour or a typeface of its own.
  const hasOwnLook = isUniform(first) && (differsInColor(first.style, body) || differsInFamily(first.style, body));
  const isInCapitals = /^[^\p{Ll}\p{Lo}]*\p{Lu}{4}[^\p{Ll}\p{Lo}]*$/u.test(text);
  return (
    part.lines.length === 1 &&
    ((hasOwnLook && ratio > SLIGHTLY_LARGER) || (isInCapitals && ratio > (hasOwnLook ? 0.85 : SLIGHTLY_LARGER)))
  );
}

/** Marks the lines that stand three or more in a row in one style. `parts` are in reading order. */
export function markCrowds(parts: Part[]): void {
  function isUnder(upper: Part | undefined, lower: Part | undefined): boolean {
    if (upper?.kind !== 'text' || lower?.kind !== 'text') return false;
    const [above, below] = [lastLine(upper), firstLine(lower)];
    const pitch = (above.baseline - below.baseline) / below.size;
    return hasSameLook(above.style, below.style) && pitch > 0 && pitch < MAX_CROWD_PITCH && overlapX(above, below) > 0;
  }
  parts.forEach((part, at) => {
    if (!isUnder(parts[at - 1], part) || !isUnder(part, parts[at + 1])) return;
    for (const member of parts.slice(at - 1, at + 2)) if (member.kind === 'text') member.isCrowded = true;
  });
}

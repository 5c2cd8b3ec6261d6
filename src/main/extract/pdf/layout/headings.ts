import type { StyledWord } from '../studio/studio-page';
import { bodyFor, type BodyStyles } from './body-style';
import { dominantStyle } from './line';
import { differsInColor, differsInFamily, isUniform, looksDifferent } from './looks';
import { firstLine, tagOf, type Part, type TextPart } from './parts';
import { hasAddress, hasLeader, startsMidSentence } from './wording';

const SLIGHTLY_LARGER = 1.04;
const LARGER = 1.14;
/** Text this much larger is a heading even if it reads as a sentence. */
const DISPLAY = 1.6;
const MAX_LINES = 4;
const MAX_BOLD_LINES = 2;
const MAX_LENGTH = 160;
const MAX_BOLD_LENGTH = 100;
const MAX_LEVEL = 6;

export const styleOfPart = ({ lines }: TextPart): StyledWord =>
  lines.length === 1 && lines[0] ? lines[0].style : dominantStyle(lines.flatMap((line) => line.words));

/** A short part that stands out from the body text by its size or by being bold. */
export function isHeading(part: TextPart, bodies: BodyStyles): boolean {
  const first = firstLine(part);
  const body = bodyFor(bodies, first.size);
  const role = tagOf(first)?.role;
  if (part.isCaption || part.lines.length > MAX_LINES) return false;
  if (role === 'heading') return true;
  const mayStandOut = first.size > SLIGHTLY_LARGER * body.fontSize || looksDifferent(first.style, body);
  if (!mayStandOut) return false;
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

interface Rank {
  size: number;
  isBold: boolean;
  uses: number;
  /** The level that the file's tags give this style, or 0. */
  taggedLevel: number;
  level: number;
}

function taggedLevelOf(part: TextPart): number {
  const tag = tagOf(firstLine(part));
  return tag?.role === 'heading' ? tag.level : 0;
}

const rankOf = (ranks: Rank[], style: StyledWord): Rank | undefined =>
  ranks.find(({ size, isBold }) => Math.abs(size - style.fontSize) < 0.03 * size && isBold === style.isBold);

/** Levels by the size and weight of the whole document's headings, so that one style has one level on every page. */
export function headingLevels(parts: Part[], bodies: BodyStyles): (part: TextPart) => number {
  const ranks: Rank[] = [];
  for (const part of parts) {
    if (part.kind !== 'text' || !isHeading(part, bodies)) continue;
    const style = styleOfPart(part);
    const rank = rankOf(ranks, style) ?? {
      size: style.fontSize,
      isBold: style.isBold,
      uses: 0,
      taggedLevel: 0,
      level: 0,
    };
    if (rank.uses++ === 0) ranks.push(rank);
    rank.taggedLevel ||= taggedLevelOf(part);
  }
  ranks.sort((a, b) => b.size - a.size || Number(b.isBold) - Number(a.isBold));
  ranks.forEach((rank, at) => {
    const above = ranks[at - 1];
    // A subtitle or a strapline, which is used once, does not push the real headings down a level.
    const isUnderStrapline = at > 1 && above?.uses === 1 && above.taggedLevel === 0 && !above.isBold && rank.isBold;
    const ceiling = ranks.slice(at).find(({ taggedLevel }) => taggedLevel > 0)?.taggedLevel ?? MAX_LEVEL;
    rank.level = rank.taggedLevel || Math.min(ceiling, (above?.level ?? 0) + (isUnderStrapline ? 0 : 1));
  });
  return (part) => {
    const style = styleOfPart(part);
    const nearest = rankOf(ranks, style) ?? ranks.find(({ size }) => size <= style.fontSize);
    return Math.min(MAX_LEVEL, taggedLevelOf(part) || (nearest?.level ?? (ranks.at(-1)?.level ?? 0) + 1));
  };
}

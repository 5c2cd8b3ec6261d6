import { flatMap } from '../../../../shared/flatten';
import { groupBy } from '../../group-by';
import { centreX } from '../geometry';
import { bodyFor, type BodyStyles } from './body-style';
import { DISPLAY, standsOut } from './headings';
import { hasSameSize } from './line';
import { differsInColor, isUniform } from './looks';
import { firstLine, lastLine, tagOf, type Part, type TextPart } from './parts';
import { hasAddress } from './wording';

/** A line this much larger than the body text is a heading, unless it goes with a title. */
const CLEARLY_LARGER = 1.35;
const MAX_SUBHEADING_LENGTH = 60;
const MIN_SUBHEADINGS = 2;
const SMALL_CAPITALS = /small-?caps|caps\b|csc\d|[a-z]SC\b/i;

function lookOf(part: TextPart): string {
  const { fontSize, isBold, isItalic, color } = firstLine(part).style;
  return `${Math.round(fontSize * 2)} ${isBold} ${isItalic} ${color}`;
}

const sizeOf = (part: TextPart): number => firstLine(part).size;

/** A strapline, an author or a date: regular in weight, in a look that no other heading has, and not the title. */
function oneOffLooks(texts: TextPart[], headings: TextPart[], bodies: BodyStyles): Set<string> {
  const looks = new Set<string>();
  const largest = headings.reduce((most, part) => Math.max(most, sizeOf(part)), 0);
  const standing = new Set(headings);
  function goesWithTitle(part: TextPart): boolean {
    const at = texts.indexOf(part);
    const isTitle = (other: TextPart | undefined): boolean => other !== undefined && sizeOf(other) === largest;
    return (
      isTitle(texts[at - 1]) ||
      isTitle(texts[at + 1]) ||
      (isTitle(texts[at - 2]) && standing.has(texts[at - 1] as TextPart))
    );
  }
  for (const [look, [part, second]] of groupBy(headings, lookOf)) {
    if (!part || second) continue;
    const { style, size, text } = firstLine(part);
    const body = bodyFor(bodies, size);
    const ratio = size / body.fontSize;
    if (style.isBold || ratio >= DISPLAY || size === largest || /^\d+(?:\.\d*)+ /.test(text)) continue;
    // Word's own headings are regular in weight and share a colour, and a level may be used only once.
    const hasKin = headings.some((other) => {
      const kin = firstLine(other).style;
      return other !== part && !kin.isBold && kin.color === style.color && differsInColor(kin, body);
    });
    if (goesWithTitle(part) || (ratio < CLEARLY_LARGER && !hasKin)) looks.add(look);
  }
  return looks;
}

/** Authors and a date: centred lines of regular weight between the title and the first bold heading, and nowhere else. */
function bylineLooks(texts: TextPart[], headings: TextPart[], bodies: BodyStyles): string[] {
  const [title] = headings;
  const end = headings.findIndex((part, at) => at > 0 && firstLine(part).style.isBold);
  if (!title || end < 0 || headings[end]?.frame !== title.frame) return [];
  function isByline(part: TextPart): boolean {
    const at = texts.indexOf(part);
    const isCentred = [texts[at - 1], texts[at + 1]].some(
      (other) => other && Math.abs(centreX(other) - centreX(part)) < 1 && Math.abs(other.left - part.left) > 1,
    );
    return isCentred && sizeOf(part) < Math.min(sizeOf(title as TextPart), CLEARLY_LARGER * bodies[0].fontSize);
  }
  const later = new Set(headings.slice(end).map(lookOf));
  return [...groupBy(headings.slice(1, end), lookOf)]
    .filter(([look, parts]) => !later.has(look) && parts.every(isByline))
    .map(([look]) => look);
}

/** A short line in italics or small capitals, no larger than the body text. */
function isQuietLine(part: TextPart, bodies: BodyStyles): boolean {
  const line = firstLine(part);
  const { style, size, text } = line;
  if (part.lines.length > 1 || part.isCaption || part.isCrowded || line.marker) return false;
  const body = bodyFor(bodies, size);
  const isSetApart =
    (style.isItalic && !body.isItalic) || (style.fontName !== body.fontName && SMALL_CAPITALS.test(style.fontName));
  if (!isSetApart || size < 0.95 * body.fontSize || text.length > MAX_SUBHEADING_LENGTH) return false;
  return /^\p{Lu}\p{L}{2}.*[^.,;!]$/u.test(text) && isUniform(line) && !hasAddress(text);
}

/** It is nearer to the paragraph under it than to the text above, unlike a signature or a byline. */
function opensParagraph(before: TextPart | undefined, part: TextPart, after: TextPart | undefined): boolean {
  if (after?.frame !== part.frame || after.lines.length < 2) return false;
  const [line, next] = [firstLine(part), firstLine(after)];
  const below = line.baseline - next.baseline;
  const above = before?.frame === part.frame ? lastLine(before).baseline - line.baseline : -1;
  return below > 0 && (above < 0 || above > below + 1) && !next.style.isItalic && hasSameSize(line.size, next.size);
}

/** The quiet looks that the document uses again and again to open a paragraph, and mostly for that. */
function subheadingLooks(texts: TextPart[], bodies: BodyStyles): Set<string> {
  const quiet = flatMap(texts, (part, at) =>
    isQuietLine(part, bodies)
      ? [{ look: lookOf(part), opens: opensParagraph(texts[at - 1], part, texts[at + 1]) }]
      : [],
  );
  const habits = [...groupBy(quiet, ({ look }) => look)].filter(
    ([, uses]) => uses.filter(({ opens }) => opens).length >= Math.max(MIN_SUBHEADINGS, 0.6 * uses.length),
  );
  return new Set(habits.map(([look]) => look));
}

/** Whether a part is a heading, by its own look and by how the whole document, `parts`, uses that look. */
export function headingTest(parts: Part[], bodies: BodyStyles): (part: TextPart) => boolean {
  const texts = parts.filter((part): part is TextPart => part.kind === 'text' && !part.isCaption);
  const known = new Map(texts.map((part) => [part, standsOut(part, bodies)]));
  const headings = texts.filter((part) => known.get(part));
  const oneOffs = new Set([...oneOffLooks(texts, headings, bodies), ...bylineLooks(texts, headings, bodies)]);
  const subheadings = subheadingLooks(texts, bodies);
  return (part) =>
    (known.get(part) ?? standsOut(part, bodies))
      ? tagOf(firstLine(part))?.role === 'heading' || !oneOffs.has(lookOf(part))
      : subheadings.size > 0 && subheadings.has(lookOf(part)) && isQuietLine(part, bodies);
}

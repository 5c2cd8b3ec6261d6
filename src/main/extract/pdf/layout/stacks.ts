import { centreY, heightOf, holdsCentre, overlapX, widthOf, type Rect } from '../geometry';
import { hasSameLook, pitchBetween, type Line } from './line';

// In ems.
const MAX_PITCH = 2.7;
const MIN_PITCH = 0.6;
const MAX_CODE_INDENT = 5;
const MAX_UNDERLINE_DEPTH = 0.25;

const isDrawnNext = (above: Line, below: Line): boolean => above.order + above.words.length === below.order;

/** The picture on top, among those that the line lies on. */
export const pictureUnder = (line: Line): Rect | undefined =>
  line.frame.pictures.findLast(
    (picture) => !picture.drawn && holdsCentre(picture, line) && overlapX(picture, line) > 0.9 * widthOf(line),
  );

const isListing = (above: Line, below: Line): boolean =>
  above.style.isMonospaced && below.style.isMonospaced && isDrawnNext(above, below);

function isRuledApart(rules: Rect[], above: Line, below: Line): boolean {
  const from = above.baseline - MAX_UNDERLINE_DEPTH * above.size;
  const width = Math.min(widthOf(above), widthOf(below));
  return rules.some(
    (rule) =>
      centreY(rule) < from &&
      centreY(rule) > below.top &&
      overlapX(rule, below) > 0.9 * width &&
      widthOf(rule) > widthOf(above) + above.size,
  );
}

/** Lines that stand one under another, with nothing between them: each stack is one or more paragraphs. */
export function stacksOf(lines: Line[]): Line[][] {
  const downward = lines.toSorted((a, b) => b.baseline - a.baseline || a.left - b.left);
  const rules = lines.length > 1 ? (lines[0]?.frame.rules.filter((rule) => widthOf(rule) > heightOf(rule)) ?? []) : [];
  const grounds = downward.map(pictureUnder);
  const highest = lines.reduce((most, { rise }) => Math.max(most, rise), 0);
  const above = new Map<Line, Line>();
  const below = new Map<Line, Line>();

  downward.forEach((line, at) => {
    const nearest: Line[] = [];
    for (let back = at - 1; back >= 0; back--) {
      const other = downward[back] as Line;
      const pitch = other.baseline - line.baseline;
      if (
        pitch > MAX_PITCH * line.size + line.rise + highest ||
        (nearest[0] && other.baseline > nearest[0].baseline + line.size / 2)
      )
        break;
      if (
        pitch > MIN_PITCH * line.size &&
        pitchBetween(other, line) <= MAX_PITCH * line.size &&
        overlapX(other, line) > (isListing(other, line) ? -MAX_CODE_INDENT * line.size : 0) &&
        (grounds[back] === grounds[at] || (isDrawnNext(other, line) && hasSameLook(other.style, line.style)))
      )
        nearest.push(other);
    }
    // Under two columns, a line continues only the one that the file draws just before it.
    const drawnBefore = nearest.filter((other) => isDrawnNext(other, line));
    const chosen =
      nearest.length > 1 ? drawnBefore.find((other) => Math.abs(other.left - line.left) < line.size) : nearest[0];
    if (!chosen || chosen.style.tag !== line.style.tag || isRuledApart(rules, chosen, line)) return;
    const rival = below.get(chosen);
    if (rival && (drawnBefore.length === 0 || rival.baseline > line.baseline + line.size / 2)) return;
    if (rival) above.delete(rival);
    above.set(line, chosen);
    below.set(chosen, line);
  });

  return downward
    .filter((line) => !above.has(line))
    .map((top) => {
      const stack = [top];
      for (let line = below.get(top); line; line = below.get(line)) stack.push(line);
      return stack;
    });
}

import { centreY, heightOf, holdsCentre, overlapX, unionOf, widthOf, type Rect } from '../geometry';
import type { Line } from '../layout/line';

/** The level rules that run between two rows of text, or beside them within `reach`. */
export function rulesBetween(upper: Line[], lower: Line[], reach: Rect[] = []): Rect[] {
  const both = unionOf([...upper, ...lower, ...reach]);
  const [from, to] = [Math.min(...upper.map((line) => line.baseline)), Math.max(...lower.map(centreY))];
  return (upper[0]?.frame.rules ?? []).filter(
    (rule) => rule.top < from && rule.bottom > to && widthOf(rule) > heightOf(rule) && overlapX(rule, both) > 0,
  );
}

/** How many shapes lie behind the last of these lines. */
export function shadesBehind(lines: Line[]): number {
  const last = lines.at(-1);
  return last?.frame.boxes.filter((box) => holdsCentre(box, last)).length ?? 0;
}

import { flatMap } from '../../../../shared/flatten';
import { groupBy } from '../../group-by';
import { centreX, centreY, heightOf, unionOf, widthOf, type Rect } from '../geometry';

/** A straight line: `at` is its place across its direction, `from` and `to` its ends. */
export interface Stroke {
  at: number;
  from: number;
  to: number;
}

/** Lines that cross or touch one another. */
export interface Grid extends Rect {
  level: Stroke[];
  upright: Stroke[];
}

/** In points: lines this close are one line, or meet. */
export const TOUCH = 2.5;
/** More crossings than a page of tables has: this is a drawing. */
const MAX_CROSSINGS = 250_000;

/** Tables are often ruled a cell at a time. */
function joined(strokes: Stroke[]): Stroke[] {
  let place = -Infinity;
  const inLine = groupBy(
    strokes.sort((a, b) => a.at - b.at),
    ({ at }) => (at - place > TOUCH ? (place = at) : place),
  );
  return flatMap([...inLine], ([at, pieces]) => {
    const whole: Stroke[] = [];
    for (const { from, to } of pieces.sort((a, b) => a.from - b.from)) {
      const open = whole.at(-1);
      if (open && from <= open.to + TOUCH) open.to = Math.max(open.to, to);
      else whole.push({ at, from, to });
    }
    return whole;
  });
}

const reaches = ({ from, to }: Stroke, { at }: Stroke): boolean => at >= from - TOUCH && at <= to + TOUCH;

export function gridsOf(rules: Rect[]): Grid[] {
  const isLevel = (rule: Rect): boolean => widthOf(rule) > heightOf(rule);
  const upright = joined(
    rules.filter((rule) => !isLevel(rule)).map((rule) => ({ at: centreX(rule), from: rule.bottom, to: rule.top })),
  );
  if (upright.length === 0) return [];
  const level = joined(rules.filter(isLevel).map((rule) => ({ at: centreY(rule), from: rule.left, to: rule.right })));
  if (upright.length * level.length > MAX_CROSSINGS) return [];

  let groups: { level: Set<Stroke>; upright: Stroke[] }[] = [];
  for (const stroke of upright) {
    const crossed = level.filter((other) => reaches(stroke, other) && reaches(other, stroke));
    if (crossed.length === 0) continue;
    const touched = groups.filter((group) => crossed.some((other) => group.level.has(other)));
    groups = groups.filter((group) => !touched.includes(group));
    groups.push({
      level: new Set([...crossed, ...flatMap(touched, (group) => [...group.level])]),
      upright: [stroke, ...flatMap(touched, (group) => group.upright)],
    });
  }
  return groups.map((group) => {
    const across = [...group.level].map(({ at, from, to }) => ({ left: from, right: to, bottom: at, top: at }));
    const down = group.upright.map(({ at, from, to }) => ({ left: at, right: at, bottom: from, top: to }));
    return { ...unionOf([...across, ...down]), level: [...group.level], upright: group.upright };
  });
}

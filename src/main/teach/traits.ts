import type { Item } from './family';
import { wordsOf } from './words';

export const kindOf = ({ element }: Item): string => element.body?.kind ?? 'paragraph';

export const levelOf = ({ element: { body } }: Item): number => (body?.kind === 'heading' ? body.level : Infinity);

/** Pictures and their captions float, so text reads on past them. */
export const floats = (item: Item): boolean => ['image', 'caption'].includes(kindOf(item));

/** Running text, which in another document may be more paragraphs than it is here. */
export const isProse = (item: Item): boolean =>
  kindOf(item) === 'listItem' || (kindOf(item) !== 'heading' && wordsOf(item.text).length > 11);

/** From 0, for items that look the same, upwards. */
export function styleDistance(a: Item, b: Item): number {
  const [mine, theirs] = [a.element, b.element];
  const sizes = Math.abs(Math.log((mine.fontSize || 1) / (theirs.fontSize || 1)));
  const differences = [
    [kindOf(a) !== kindOf(b), 1],
    [levelOf(a) !== levelOf(b), 0.3],
    [Boolean(mine.isBold) !== Boolean(theirs.isBold), 0.6],
    [Boolean(mine.isItalic) !== Boolean(theirs.isItalic), 0.6],
    [mine.color !== theirs.color, 0.5],
    [mine.styleName !== theirs.styleName, 0.6],
    [mine.htmlTag !== theirs.htmlTag, 0.4],
    [mine.cssClasses !== theirs.cssClasses, 0.3],
    [sizes > 0.22, 0.7],
  ] as const;
  return differences.reduce((sum, [differs, weight]) => sum + (differs ? weight : 0), 0);
}

/** The headings that an item is under, the nearest first. */
export function headingsOver(item: Item): Item[] {
  const headings: Item[] = [];
  let level = levelOf(item);
  for (let at = item.index - 1; at >= 0 && level > 1; at--) {
    const before = item.area[at] as Item;
    if (levelOf(before) >= level) continue;
    headings.push(before);
    level = levelOf(before);
  }
  return headings;
}

function neighbour({ area, index }: Item, step: 1 | -1): Item | undefined {
  let at = index + step;
  while (area[at] && floats(area[at] as Item)) at += step;
  return area[at];
}

export const itemBefore = (item: Item): Item | undefined => neighbour(item, -1);
export const itemAfter = (item: Item): Item | undefined => neighbour(item, 1);

/** The "Price" of "Price: £9". */
export const inlineLabel = (line: string): string | undefined =>
  /^\s*(\p{L}[^:\t\n]{0,39}?)\s*(?::(?!\/)|\t)/u.exec(line)?.[1];

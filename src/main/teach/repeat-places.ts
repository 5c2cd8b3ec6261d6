import type { Item } from './family';
import { isWhole, type Occurrence } from './locate';
import { floats, headingsOver, kindOf, styleDistance } from './traits';
import { unique } from './words';

/** Where one property of a repeated block stands in one sample. */
export interface PropertyPlaces {
  /** The values that were given. */
  occurrences: Occurrence[];
  /** The items of every copy, given or not. */
  items: Item[];
}

const positionOf = ([{ item, start }]: Occurrence, order: Item[]): number =>
  order.indexOf(item) + start / (item.text.length + 1);

/** One place for each value, in order, each after the last. */
function inOrder(places: Occurrence[][], order: Item[]): (Occurrence | undefined)[] {
  const chains = (places.find(({ length }) => length > 0) ?? []).map((opening) => {
    let reached = positionOf(opening, order) - 1e-9;
    const chain = places.map((options) => {
      const later = options.filter((place) => positionOf(place, order) > reached);
      const next =
        later.find(
          ([mark]) => styleDistance(mark.item, opening[0].item) < 0.5 && isWhole(mark) === isWhole(opening[0]),
        ) ?? later[0];
      if (next) reached = positionOf(next, order);
      return next;
    });
    const misfits = chain.reduce(
      (sum, place) => sum + (place ? styleDistance(place[0].item, opening[0].item) + (isWhole(place[0]) ? 0 : 0.1) : 9),
      0,
    );
    return { chain, misfits };
  });
  return chains.sort((a, b) => a.misfits - b.misfits)[0]?.chain ?? [];
}

/** For each copy, the place nearest to its spine on one side, without passing the next copy's. */
function beside(
  places: Occurrence[][],
  spine: (number | undefined)[],
  side: 1 | -1,
  order: Item[],
): { chosen: Occurrence[]; distance: number } {
  let distance = 0;
  const chosen = places.flatMap((options, copy) => {
    const at = spine[copy];
    const reach = at === undefined ? 0 : Math.abs((spine[copy + side] ?? side * Infinity) - at);
    const [nearest] = options
      .map((place) => ({ place, gap: (positionOf(place, order) - (at ?? 0)) * side }))
      .filter(({ gap }) => gap >= 0 && gap < reach)
      .sort((a, b) => a.gap + (isWhole(a.place[0]) ? 0 : 1.5) - b.gap - (isWhole(b.place[0]) ? 0 : 1.5));
    distance += nearest ? nearest.gap + (isWhole(nearest.place[0]) ? 0 : 0.5) : options.length > 0 ? 100 : 0;
    return nearest ? [nearest.place] : [];
  });
  return { chosen, distance };
}

/** `places` holds, for each property and each copy, everywhere that its value stands. The least ambiguous property leads. */
export function placesOfCopies(places: Occurrence[][][], order: Item[]): PropertyPlaces[] {
  const ambiguity = (copies: Occurrence[][]): number =>
    copies.reduce((sum, { length }) => sum + (length === 0 ? 9 : length), 0);
  const [leading = []] = places.toSorted((a, b) => ambiguity(a) - ambiguity(b));
  const spine = inOrder(leading, order);
  const positions = spine.map((place) => place && positionOf(place, order));
  return places.map((copies) => {
    const [nearer] = ([1, -1] as const)
      .map((side) => beside(copies, positions, side, order))
      .sort((a, b) => a.distance - b.distance);
    const occurrences = copies === leading ? spine.filter((place) => place !== undefined) : (nearer?.chosen ?? []);
    return { occurrences, items: unique(occurrences.flat().map(({ item }) => item)) };
  });
}

/** The copies that nobody pointed at look like those that somebody did, and share a heading with them. */
function placesOfLookalikes(occurrences: Occurrence[], counters: Item[]): PropertyPlaces {
  const pointed = unique(occurrences.flat().map(({ item }) => item));
  const [first] = pointed;
  if (!first || kindOf(first) === 'table') return { occurrences, items: pointed };
  const looksLike = (a: Item | undefined, b: Item | undefined): boolean =>
    a && b
      ? styleDistance(a, b) === 0 &&
        Math.abs(a.element.fontSize - b.element.fontSize) < 0.8 &&
        a.element.htmlContainerPath.split('/').at(-1) === b.element.htmlContainerPath.split('/').at(-1)
      : a === b;
  const alike = first.area.filter(
    (item) =>
      ![item, ...headingsOver(item)].some((one) => counters.includes(one)) &&
      pointed.some((one) => looksLike(one, item) && looksLike(headingsOver(one)[0], headingsOver(item)[0])),
  );
  // "Day 1" is one of the days, though other headings may look the same.
  const countedBy = ({ text }: Item): string | undefined => /^(\p{L}*)\W*\d/u.exec(text)?.[1]?.toLowerCase();
  const counted = alike.filter((item) => countedBy(item) !== undefined && countedBy(item) === countedBy(first));
  if (counted.length > 1 && pointed.every((item) => counted.includes(item))) return { occurrences, items: counted };

  const scopes = headingsOver(first).map((heading) => alike.filter((item) => headingsOver(item).includes(heading)));
  const spansCopies = (items: Item[]): boolean =>
    pointed.every((item) => items.includes(item)) &&
    items.length > 1 &&
    (kindOf(first) !== 'paragraph' ||
      items.some(
        (item, at) => at > 0 && !first.area.slice((items[at - 1] as Item).index + 1, item.index).every(floats),
      ));
  return {
    occurrences,
    items: scopes.find(spansCopies) ?? (scopes.length > 0 && !spansCopies(alike) ? (scopes[0] as Item[]) : alike),
  };
}

/** `pointed` holds the places of each property. Where the first is a heading, the others lie under its copies. */
export function placesOfPointed(pointed: Occurrence[][], counters: Item[]): PropertyPlaces[] {
  const all = pointed.map((occurrences) => placesOfLookalikes(occurrences, counters));
  const [titles] = all
    .toSorted((a, b) => (a.items[0]?.index ?? Infinity) - (b.items[0]?.index ?? Infinity))
    .filter(({ items }) => items.every((item) => kindOf(item) === 'heading') && items.length > 0);
  const isUnderTitle = (item: Item): boolean =>
    [item, ...headingsOver(item)].some((one) => titles?.items.includes(one));
  return all.map((places) =>
    places.occurrences.flat().every(({ item }) => isUnderTitle(item))
      ? { ...places, items: places.items.filter(isUnderTitle) }
      : places,
  );
}

import type { Condition } from '../../shared/files/rule';
import type { Classroom } from './classroom';
import { condition, driftOf, oneOrMany, type Clue } from './clue';
import type { Item } from './family';
import { headingsOver, isProse, itemAfter, itemBefore, kindOf, levelOf } from './traits';
import { stemOf, unique, wordsOf } from './words';

/** A way to describe a neighbouring element. */
type Anchor = Omit<Clue, 'condition'> & { conditions: Condition[] };

type Phrase = [
  type: string,
  cost: number,
  of: (text: string, isSteady: (word: string) => boolean) => string | undefined,
];

const openingOf = (text: string, isSteady: (word: string) => boolean): string | undefined => {
  const words = text.trim().split(/\s+/).slice(0, 3);
  const varying = words.findIndex((word) => /\d/.test(word) || !wordsOf(word).every(isSteady));
  const opening = words.slice(0, varying < 0 ? undefined : varying).join(' ');
  return opening.length >= 3 && text.startsWith(opening) ? opening : undefined;
};

const keywordOf = (text: string, isSteady: (word: string) => boolean): string | undefined => {
  const [longest] = wordsOf(text)
    .filter((word) => word.length >= 4 && isSteady(word))
    .sort((a, b) => b.length - a.length);
  return wordsOf(text).length <= 7 && longest ? stemOf(longest) : undefined;
};

const PHRASES: Phrase[] = [
  ['textContains', 0, keywordOf],
  [
    'textEquals',
    0.15,
    (text, isSteady) =>
      wordsOf(text).length <= 6 && wordsOf(text).every(isSteady) && !/\d/.test(text) ? text : undefined,
  ],
  ['textBeginsWith', 0.25, openingOf],
  ['textBeginsWith', 0.35, (text, isSteady) => openingOf(text.split(/\s/)[0] ?? '', isSteady)],
];

/** `anchors` are the same neighbour in each sample that has an answer. */
export function textAnchors(
  { family, wordings, valueItems, holdingItems, valueWords }: Classroom,
  anchors: Item[],
): Anchor[] {
  const [first] = anchors;
  if (!first) return [];
  const set = family.under(first.ruleKey);
  const isHeading = anchors.every((item) => kindOf(item) === 'heading');
  const look = isHeading ? [condition('kindEquals', 'heading')] : [];
  const recurs = (word: string): boolean =>
    family.samples.length > 1 &&
    family.samples.every((name) =>
      family.itemsOf(name).some((item) => kindOf(item) === kindOf(first) && item.squeezed.includes(word)),
    );
  const isSteady = (word: string): boolean => !valueWords.has(word.toLowerCase()) || recurs(word.toLowerCase());

  return PHRASES.flatMap(([type, cost, phraseOf]) => {
    const known = anchors.map(({ text }) => phraseOf(text, isSteady));
    if (known.includes(undefined)) return [];
    const matching = [...look, condition(type, unique(known))].reduce((mask, one) => mask & set.passing(one), -1n);
    const having = new Set(set.itemsIn(matching).map(({ sample }) => sample));
    const reworded = anchors.flatMap((item) => wordings.elsewhere(item, item.text, (sample) => !having.has(sample)));
    const all = unique(
      [...known, ...reworded.map(({ text }) => phraseOf(text, isSteady))].flatMap((phrase) => phrase ?? []),
    );
    const isValue = anchors.some((item) => valueItems.has(item)) && having.size === anchors.length;
    const doubt =
      (isHeading ? 0 : isProse(first) ? 1.3 : 0.3) +
      (isValue || anchors.some((item) => holdingItems.has(item)) ? 1.5 : 0);
    const vagueness =
      type === 'textContains' &&
      all.some((word) => word.length < 6 && anchors.some(({ text }) => wordsOf(text).includes(word)))
        ? 0.3
        : 0;
    return [
      {
        conditions: [...look, condition(type, oneOrMany(all))],
        cost: cost + doubt + vagueness,
        drift: driftOf(all),
        isSpecific: true,
        isWorded: true,
      },
    ];
  });
}

function styleAnchors([first]: Item[]): Anchor[] {
  if (!first) return [];
  const { isBold, isItalic, color, styleName, cssClasses } = first.element;
  const level = levelOf(first);
  const kind = condition('kindEquals', kindOf(first));
  const options: [unknown, Condition[], number][] = [
    [level < Infinity, [condition('headingLevelEquals', level)], level === 1 ? -0.3 : 0.5],
    [kindOf(first) !== 'paragraph', [kind], 0.6],
    [styleName, [condition('styleNameEquals', styleName)], 0.5],
    [cssClasses, [condition('cssClassContains', cssClasses.split(' ')[0])], 0.4],
    [isBold, [kind, condition('isBoldEquals', 'true')], 0.9],
    [isItalic, [condition('isItalicEquals', 'true')], 0.9],
    [true, [condition('colorEquals', color)], 1.1],
  ];
  return options.filter(([applies]) => applies).map(([, conditions, cost]) => ({ conditions, cost }));
}

/** "The third heading of its level", or "the last", for when no wording holds. */
function countedAnchors([first]: Item[]): Anchor[] {
  if (!first || levelOf(first) === Infinity) return [];
  const peers = first.area.filter((item) => levelOf(item) === levelOf(first));
  const number = peers.indexOf(first) + 1;
  return (peers.length > 1 ? [number, number - peers.length - 1] : []).map((count) => ({
    conditions: [condition('headingLevelEquals', levelOf(first)), condition('headingNumberEquals', count)],
    cost: (count > 0 ? 1 : 1.4) + 0.3 * Math.abs(count),
    isSpecific: true,
  }));
}

const placed = (type: string, cost: number, anchors: Anchor[]): Clue[] =>
  anchors.map(({ conditions, ...anchor }) => ({
    ...anchor,
    condition: condition(type, conditions),
    cost: cost + anchor.cost,
  }));

/** Where some items stand among their neighbours. `answers` holds the wanted items of each sample that has an answer. */
export function placeClues(room: Classroom, answers: Item[][]): Clue[] {
  const inEach = (pick: (first: Item, last: Item) => Item | undefined): Item[] => {
    const picked = answers.map((items) => pick(items[0] as Item, items.at(-1) as Item));
    return picked.every((item) => item !== undefined) ? picked : [];
  };
  const described = (anchors: Item[]): Anchor[] => [...textAnchors(room, anchors), ...styleAnchors(anchors)];
  const headings = [0, 1, 2].map((depth) => inEach((first) => headingsOver(first)[depth]));
  const [over, outer] = [described(headings[0] ?? []), headings.slice(1).flatMap(described)];
  const before = described(inEach(itemBefore));
  const after = described(inEach((_, last) => itemAfter(last)));
  const nextHeading = described(
    inEach((_, last) => last.area.slice(last.index + 1).find((item) => kindOf(item) === 'heading')),
  );
  const mayGrow = answers.flat().some(isProse);

  // "Up to the next heading after the title": the first of its kind in the whole area may come earlier.
  const openers = [...over, ...before].sort((a, b) => a.cost - b.cost);
  const starts = [true, undefined].flatMap((isWorded) =>
    openers.filter((one) => one.isWorded === isWorded).slice(0, 2),
  );
  const stops = [
    { conditions: [condition('kindEquals', 'heading')], cost: 0 },
    ...styleAnchors(inEach((_, last) => itemAfter(last))),
  ];
  const untilNext = starts.flatMap((start) =>
    stops.map((stop) => ({
      conditions: [...stop.conditions, condition('afterElement', start.conditions)],
      cost: stop.cost + Math.max(0, start.cost),
      drift: start.drift,
      isWorded: start.isWorded,
      isSpecific: true,
    })),
  );
  return [
    ...placed('underHeading', 0.7, [...over, ...countedAnchors(headings[0] ?? [])]),
    ...placed('underHeading', 1, [...outer, ...countedAnchors(headings[1] ?? [])]),
    ...placed('afterElement', 1.1, [...over, ...before]),
    ...placed('rightAfterElement', mayGrow ? 3 : 1, before).map((clue) => ({ ...clue, isSpecific: true })),
    ...placed('beforeElement', 1.1, [...after, ...nextHeading]),
    ...placed('beforeElement', 0.7, untilNext),
  ];
}

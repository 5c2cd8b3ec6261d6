import { DATE_PATTERN } from '../patterns/date-pattern';
import { compilePattern } from '../patterns/dotnet-pattern';
import type { Classroom } from './classroom';
import { condition, driftOf, HOLDS_DATE, oneOrMany, type Clue } from './clue';
import type { Item } from './family';
import { textAnchors } from './place-clues';
import { shapesOf } from './shapes';
import { styleClues } from './style-clues';
import { inlineLabel, isProse, itemBefore, kindOf } from './traits';
import { unique, wordsOf } from './words';

/** A label test for the captions `texts` of `items`, with the wordings that the other samples use. */
export function labelClue(
  { family, wordings }: Classroom,
  type: string,
  captions: { item: Item; text: string }[],
): Clue {
  const bare = (text: string): string => text.replace(/[\s:]+$/, '').trim();
  const known = unique(captions.map(({ text }) => bare(text)));
  const set = family.under(captions[0]?.item.ruleKey ?? '');
  const having = new Set(set.itemsIn(set.passing(condition(type, known))).map(({ sample }) => sample));
  const reworded = captions.flatMap(({ item, text }) =>
    wordings.elsewhere(item, text, (sample) => !having.has(sample)),
  );
  const all = unique([...known, ...reworded.map(({ text }) => bare(text))]);
  const looksLikeValue = known.some((text) => /\d/.test(text));
  return {
    condition: condition(type, oneOrMany(all)),
    cost: looksLikeValue ? 3 : 0.4,
    drift: driftOf(all),
    isSpecific: true,
    isWorded: true,
  };
}

function neighbourLabels(room: Classroom, items: Item[]): Clue[] {
  const labels = items
    .flatMap((item) => itemBefore(item) ?? [])
    .filter((item) => wordsOf(item.text).length <= 5 && !room.valueItems.has(item));
  if (labels.length < items.length || items.some(isProse)) return [];
  return ['besideLabel', 'underLabel'].map((type) =>
    labelClue(
      room,
      type,
      labels.map((item) => ({ item, text: item.text })),
    ),
  );
}

/** Words that several values share, such as the "Day" of every day, belong to the layout and not to a value. */
function sharedWords(room: Classroom, items: Item[]): Clue[] {
  const [first] = items;
  const words = wordsOf(first?.text ?? '');
  const label = inlineLabel(first?.text ?? '');
  if (label && !/\d/.test(label) && items.length > 1)
    return [{ condition: condition('textBeginsWith', label), cost: 0.5, isSpecific: true, isWorded: true }];
  if (!first || words.length === 0 || items.some(isProse)) return [];
  const set = room.family.under(first.ruleKey);
  const options = [
    [condition('textBeginsWith', words[0]), 3.2],
    [condition('textEndsWith', words.at(-1)), 3.6],
  ] as const;
  return options
    .filter(([test]) => {
      const matching = set.itemsIn(set.passing(test));
      const isEverywhere = unique(matching.map(({ sample }) => sample)).length === room.family.samples.length;
      return (
        unique(items.map(({ squeezed }) => squeezed)).length > 1 || (room.family.samples.length > 2 && isEverywhere)
      );
    })
    .map(([test, cost]) => ({
      condition: test,
      cost,
      isSpecific: true,
      isWorded: true,
    }));
}

/** What some items' text has in common, without naming a value. */
export function textClues(room: Classroom, answers: Item[][]): Clue[] {
  const items = answers.flat();
  const text = items[0]?.text ?? '';
  const shapes = shapesOf(text).filter(({ pattern }) => compilePattern(`^(?:${pattern})$`, 'i').test(text));
  const [, counted] = /^(\p{L}+)\W*\d/u.exec(text) ?? [];
  const shortest = Math.min(...items.map((item) => item.text.length));
  const pattern = (source: string, cost: number): Clue => ({
    condition: condition('textMatchesPattern', source),
    cost,
    isSpecific: true,
  });
  return [
    ...shapes.map((shape) =>
      shape.pattern === DATE_PATTERN ? HOLDS_DATE : pattern(`^(?:${shape.pattern})$`, shape.cost),
    ),
    ...(items.length > answers.length ? [pattern('^\\D{0,12}\\d', 1.8)] : []),
    ...(items.length > answers.length && counted ? [pattern(`^${counted}\\W*\\d`, 0.4)] : []),
    ...(shortest > 80 ? [pattern(`.{${Math.min(120, Math.round(shortest / 30) * 10)}}`, 3)] : []),
    { ...pattern('[.!?]$', 2.8), isSpecific: false },
    ...sharedWords(room, items),
    ...(items.length === answers.length ? neighbourLabels(room, items) : []),
  ];
}

/** Ways to leave out the unwanted items that stand among and just around the wanted ones. */
export function exceptionClues(room: Classroom, answers: Item[][]): Clue[] {
  const strays = answers.flatMap((items) => {
    const [first, last] = [items[0] as Item, items.at(-1) as Item];
    return first.area
      .slice(Math.max(0, first.index - 1), last.index + 3)
      .filter((item) => !items.includes(item))
      .slice(0, 12);
  });
  const styles = strays
    .flatMap((item) => styleClues([item], room.family.sourceType))
    .filter(({ condition: { type } }) => !/^(fontSize|position|page|fontName)/.test(type));
  const texts = strays
    .filter((item) => kindOf(item) !== 'heading')
    .flatMap((item) => textAnchors(room, [item]))
    .flatMap(({ conditions, cost }) => conditions.map((one) => ({ condition: one, cost: 1.2 + cost, isWorded: true })));
  return [...styles, ...texts].map((clue) => ({
    ...clue,
    cost: clue.cost + 0.3,
    isSpecific: false,
    isException: true,
  }));
}

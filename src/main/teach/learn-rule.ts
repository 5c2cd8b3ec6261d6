import type { Rule } from '../../shared/files/rule';
import { toText } from '../content/to-text';
import { editedLines } from '../shape/lines';
import { sizeOf, takenOf } from '../shape/match-rules';
import type { Classroom } from './classroom';
import type { Clue } from './clue';
import type { Item, ItemSet, Mask } from './family';
import { placeClues } from './place-clues';
import { doubterFor, type Yield } from './plausibility';
import { ruleOf, type Reading } from './readings';
import { findSelectors, type Selector, type Take } from './search';
import { styleClues } from './style-clues';
import { exceptionClues, textClues } from './text-clues';
import { isProse, kindOf } from './traits';
import { isSameText, unique } from './words';

/** What one rule should take. */
export interface RuleTask {
  /** For each sample that has an answer, the items to take and the text to make of each. */
  answers: Yield[];
  readings: Reading[];
  /** Items of other samples that must not be taken. */
  counters: Item[];
  /** Items that may be taken or not, such as pictures among plain text. */
  isHarmless?: (item: Item) => boolean;
  /** In a group: the items that its earlier rules take, and clues that refer to them. */
  group?: { taken: Item[]; clues: Clue[]; guards: Clue[] };
  /** Any number of items, one for each copy of a block. */
  isRepeated?: boolean;
  isWordless?: boolean;
}

export interface Candidate {
  rule: Rule;
  ruleKey: string;
  cost: number;
  drift: number;
  isWorded: boolean;
  /** For each sample without an answer, what the rule gives and how doubtful that is. */
  trials: Map<string, { text: string; doubt: number }>;
  items: Item[];
}

const WEIGHT_OF_DOUBT = 2.2;
const COST_OF_DISSENT = 3;

function takesFor(set: ItemSet, { answers, counters, isHarmless, isRepeated }: RuleTask): Take[] {
  const wanted = new Map(answers.map(({ items }) => [items[0]?.sample, items]));
  const countered = set.maskOf(counters);
  const forbid = (rival: (item: Item, own: Item) => boolean): Mask =>
    countered |
    set.where((item) => {
      const own = wanted.get(item.sample);
      return own !== undefined && !own.includes(item) && (item.area !== own[0]?.area || rival(item, own[0]));
    });
  const all = {
    name: 'all',
    cost: 0,
    forbidden: forbid(() => true) & ~set.where((item) => isHarmless?.(item) ?? false),
  };
  if (isRepeated || answers.some(({ items }) => items.length > 1)) return [all];

  const items = answers.flatMap((answer) => answer.items);
  const isPicture = items.every((item) => kindOf(item) === 'image');
  const growth =
    items.some(isProse) && answers.every(({ items: [item], texts: [text] }) => text === item?.text) ? 1.6 : 0;
  const isLarger = (item: Item, own: Item): boolean =>
    sizeOf(item.element) > sizeOf(own.element) * (isPicture || item.index > own.index ? 1 : 0.999);
  return [
    all,
    { name: 'first', cost: 0.8 + growth, forbidden: forbid((item, own) => item.index < own.index) },
    { name: 'last', cost: 1.5 + growth, forbidden: forbid((item, own) => item.index > own.index) },
    { name: 'largest', cost: isPicture ? 0.4 : 0.9 + growth, forbidden: forbid(isLarger) },
  ];
}

function takenItems(set: ItemSet, { mask, take }: Selector): Item[] {
  const matched = set.itemsIn(mask);
  if (take === 'all') return matched;
  return unique(matched.map(({ area }) => area)).flatMap((area) =>
    takenOf(
      take,
      matched.filter((item) => item.area === area),
      ({ element }) => element,
    ),
  );
}

/** Every rule worth weighing for a task: each gives the answers, and has been tried on the other samples. */
export function candidatesFor(room: Classroom, task: RuleTask): Candidate[] {
  const { family } = room;
  const answers = task.answers.map(({ items }) => items);
  const wanted = answers.flat();
  const ruleKey = wanted[0]?.ruleKey ?? '';
  if (wanted.some((item) => item.ruleKey !== ruleKey)) return [];

  const set = family.under(ruleKey);
  const clues = [
    ...(task.group?.clues ?? []),
    ...styleClues(wanted, family.sourceType),
    ...placeClues(room, answers),
    ...textClues(room, answers),
    ...exceptionClues(room, answers),
  ].filter(({ isWorded }) => !(isWorded && task.isWordless));
  const takes = takesFor(set, task);
  const free = set.where(() => true) & ~set.maskOf(task.group?.taken ?? []);
  const doubt = doubterFor(room, task.answers);
  const others = family.samples.filter((sample) => !wanted.some((item) => item.sample === sample));
  // One short value stays one value, even where a document says something like it twice.
  const isOneValue =
    takes.length > 1 &&
    task.answers.every(({ items: [item], texts: [text] }) => item && (!isProse(item) || text !== item.text));

  return task.readings.flatMap((reading) => {
    if (task.isWordless && [reading.cut, ...reading.guards].some(({ isWorded }) => isWorded)) return [];
    const reader = ruleOf(reading.guards, reading);
    const texts = new Map<Item, string>();
    const read = (item: Item): string =>
      texts.get(item) ??
      texts.set(item, toText(editedLines(item.element, reader, 'studio', family.sourceType))).get(item) ??
      '';
    if (
      !task.answers.every((answer) => answer.items.every((item, at) => isSameText(read(item), answer.texts[at] ?? '')))
    )
      return [];

    const doubts = new Map<string, number>();
    const guards = [...reading.guards, ...(task.group?.guards ?? [])];
    return findSelectors({ set, wanted: set.maskOf(wanted), free, guards, clues, takes }).map((found) => {
      const selector = isOneValue && found.take === 'all' ? { ...found, take: 'first' } : found;
      const items = takenItems(set, selector).filter((item) => !task.isHarmless?.(item));
      const trials = others.map((sample) => {
        const own = items.filter((item) => item.sample === sample);
        const key = `${sample}:${own.map(({ element }) => element.id).join()}`;
        if (!doubts.has(key)) doubts.set(key, doubt({ items: own, texts: own.map(read) }));
        return [
          sample,
          { text: own.map((item) => read(item) || item.element.id).join('\n'), doubt: doubts.get(key) ?? 0 },
        ] as const;
      });
      const drift = selector.clues.reduce((sum, clue) => sum + (clue.drift ?? 0), reading.cut.drift ?? 0);
      return {
        rule: ruleOf(selector.clues, reading, selector.take),
        ruleKey,
        cost: selector.cost + reading.cut.cost,
        drift,
        isWorded: [reading.cut, ...selector.clues].some(({ isWorded }) => isWorded),
        trials: new Map(trials),
        items,
      };
    });
  });
}

const cheapestBy = <T>(items: T[], costOf: (item: T) => number): T | undefined =>
  items.map((item) => ({ item, cost: costOf(item) })).sort((a, b) => a.cost - b.cost)[0]?.item;

/** On each sample without an answer the likeliest yield stands in for one, and the rule that best agrees wins. */
export function bestOf(candidates: Candidate[]): Candidate | undefined {
  const samples = [...(candidates[0]?.trials.keys() ?? [])];
  const likeliest = new Map(
    samples.map((sample) => [
      sample,
      cheapestBy(candidates, ({ cost, trials }) => cost + (trials.get(sample)?.doubt ?? 0))?.trials.get(sample)?.text,
    ]),
  );
  // A few failures among many samples still count for much.
  const weight = 1 / Math.max(1, samples.length) ** 0.6;
  return cheapestBy(candidates, ({ cost, drift, trials }) => {
    const faults = [...trials].map(
      ([sample, { text, doubt }]) =>
        (WEIGHT_OF_DOUBT * doubt) / 3 + (text === likeliest.get(sample) ? 0 : COST_OF_DISSENT),
    );
    return cost + drift + weight * faults.reduce((sum, one) => sum + one, 0);
  });
}

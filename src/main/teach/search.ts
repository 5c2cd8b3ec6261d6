import type { Clue } from './clue';
import type { ItemSet, Mask } from './family';

/** A way to choose among the matches, which works if none of the `forbidden` items is among them. */
export interface Take {
  name: string;
  cost: number;
  forbidden: Mask;
}

export interface Selector {
  clues: Clue[];
  mask: Mask;
  cost: number;
  take: string;
}

interface SearchTask {
  set: ItemSet;
  wanted: Mask;
  /** The items that earlier rules leave free. */
  free: Mask;
  guards: Clue[];
  clues: Clue[];
  takes: Take[];
}

type Step = Omit<Selector, 'take'>;

const MOST_CLUES = 4;
const BEAM = 40;
const MOST_SELECTORS = 30;
/** A dearer selector than this cannot win, however well it does on the other samples. */
const COST_MARGIN = 3.5;
/** Looks alone seldom set one piece of text apart in every document. */
const COST_OF_LOOKS_ALONE = 0.8;

const maskOf = (set: ItemSet, { condition, isException }: Clue): Mask =>
  isException ? ~set.passing(condition) : set.passing(condition);

const bitCount = (mask: Mask): number => mask.toString(2).replaceAll('0', '').length;

/** The cheapest sets of clues that select every wanted item and no forbidden one. */
export function findSelectors({ set, wanted, free, guards, clues, takes }: SearchTask): Selector[] {
  const usable = clues
    .map((clue) => ({ clue, mask: maskOf(set, clue) }))
    .filter(({ mask }) => (mask & wanted) === wanted);
  const found: Selector[] = [];
  // Two sets of clues that select the same items differ only in cost.
  const cheapest = new Map<string, number>();
  let best = Infinity;

  function consider(step: Step): void {
    if (step.clues.every(({ isException }) => isException)) return;
    const surcharge = step.clues.some(({ isSpecific }) => isSpecific) ? 0 : COST_OF_LOOKS_ALONE;
    for (const { name, cost, forbidden } of takes) {
      if ((step.mask & forbidden) !== 0n) continue;
      found.push({ ...step, take: name, cost: step.cost + cost + surcharge });
      best = Math.min(best, step.cost + cost + surcharge);
    }
  }

  const start = guards.reduce((mask, guard) => mask & maskOf(set, guard), free);
  if ((start & wanted) !== wanted) return [];
  let steps: Step[] = [{ clues: guards, mask: start, cost: guards.reduce((sum, { cost }) => sum + cost, 0) }];
  steps.forEach(consider);

  for (let depth = 0; depth < MOST_CLUES; depth++) {
    const next = new Map<string, Step>();
    for (const step of steps) {
      const isSpecific = step.clues.some((clue) => clue.isSpecific);
      const hasTest = step.clues.some(({ isException }) => !isException);
      for (const { clue, mask: passing } of usable) {
        const [mask, cost] = [step.mask & passing, step.cost + clue.cost];
        if (cost > best + COST_MARGIN || (clue.isException && !hasTest) || (mask === step.mask && hasTest)) continue;
        const key = `${isSpecific || clue.isSpecific ? 's' : ''}${clue.drift ? 'd' : ''}:${mask.toString(32)}`;
        if (cost >= (cheapest.get(key) ?? Infinity)) continue;
        cheapest.set(key, cost);
        next.set(key, { clues: [...step.clues, clue], mask, cost });
      }
    }
    for (const step of next.values()) consider(step);
    const outlook = ({ cost, mask }: Step): number =>
      cost + 0.6 * Math.log1p(bitCount(mask & (takes[0]?.forbidden ?? 0n)));
    steps = [...next.values()]
      .map((step) => ({ step, rank: outlook(step) }))
      .sort((a, b) => a.rank - b.rank)
      .slice(0, BEAM)
      .map(({ step }) => step);
  }
  return found.sort((a, b) => a.cost - b.cost).slice(0, MOST_SELECTORS);
}

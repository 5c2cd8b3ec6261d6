import type { Condition, Rule } from '../../shared/files/rule';
import type { Classroom } from './classroom';
import { condition } from './clue';
import type { Item } from './family';
import type { Candidate } from './learn-rule';
import { headingsOver, inlineLabel, kindOf, levelOf } from './traits';
import { unique } from './words';

const MOST_EXCEPTIONS = 12;
/** A dearer rule than this is a poor guess. */
const DEAREST_FALLBACK = 6;

/** What stands under another known heading or label is some other value, whatever its position. */
function knownOthers({ family, valueItems, holdingItems }: Classroom, taken: Item[], ruleKey: string): Condition[] {
  const { items } = family.under(ruleKey);
  const own = new Set(taken.flatMap((item) => [item, ...headingsOver(item)]).map(({ squeezed }) => squeezed));
  const levels = new Set(taken.flatMap((item) => headingsOver(item).slice(0, 1)).map(levelOf));
  const recurs = ({ squeezed, sample }: Item): boolean =>
    items.some((other) => other.squeezed === squeezed && other.sample !== sample);
  const isLayout = (item: Item): boolean =>
    !valueItems.has(item) && !holdingItems.has(item) && (family.samples.length < 3 || recurs(item));
  const headings = items.filter(
    (item) => levelOf(item) > 1 && levels.has(levelOf(item)) && !own.has(item.squeezed) && isLayout(item),
  );
  const labelOf = (item: Item): string[] => (kindOf(item) === 'table' ? [] : [inlineLabel(item.text) ?? []].flat());
  const ownLabels = new Set(taken.flatMap(labelOf));
  const labels = ownLabels.size > 0 ? items.flatMap(labelOf).filter((label) => !ownLabels.has(label)) : [];
  const few = (texts: string[]): string[] => unique(texts).slice(0, MOST_EXCEPTIONS);
  return [
    ...(headings.length > 0
      ? [condition('underHeading', [condition('textEquals', few(headings.map(({ text }) => text)))])]
      : []),
    ...(labels.length > 0 ? [condition('textBeginsWith', few(labels))] : []),
  ];
}

/** For the day when a heading or label is worded anew: a rule that needs no wording, and agrees on every sample. */
export function fallbackFor(room: Classroom, best: Candidate, wordless: Candidate[]): Rule | undefined {
  const agrees = ({ trials, ruleKey }: Candidate): boolean =>
    ruleKey === best.ruleKey && [...trials].every(([sample, { text }]) => text === best.trials.get(sample)?.text);
  const [cheapest] = wordless
    .filter((one) => one.cost <= DEAREST_FALLBACK && agrees(one))
    .sort((a, b) => a.cost - b.cost);
  if (!cheapest) return undefined;
  const exceptions = [...(cheapest.rule.exceptions ?? []), ...knownOthers(room, best.items, best.ruleKey)];
  return { ...cheapest.rule, ...(exceptions.length > 0 && { exceptions }) };
}

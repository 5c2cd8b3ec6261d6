import { partOfRule, splitConditions, type PlacedRule } from '../../shared/area-rules';
import type { SourceElement } from '../../shared/element';
import type { Rule } from '../../shared/files/rule';
import { Failure, type Problem } from '../../shared/problem';
import { withinPatternTime } from '../patterns/time-limit';
import { patternsIn, testCondition, type ConditionContext } from './conditions';

export interface Match {
  element: SourceElement;
  /** The primary rule first, then the ungrouped rules that reuse the element. */
  rules: PlacedRule[];
}

export function patternsOfRule(rule: Rule): string[] {
  const replaced = (rule.textReplacements ?? []).filter(({ findType }) => findType === 'textMatchesPattern');
  return [...patternsIn([...rule.conditions, ...(rule.exceptions ?? [])]), ...replaced.map(({ find }) => find)];
}

/** By an area's first element, the patterns that ran away there. The studio would otherwise wait again at each edit. */
const runaways = new WeakMap<SourceElement, Map<string, Failure>>();

/** Runs a rule's work on an area within the time limit. A bad pattern costs that rule alone, and the problem names it. */
export function guardRule<T>(
  { rule, id }: PlacedRule,
  [first]: SourceElement[],
  problems: Problem[],
  work: () => T,
): T | undefined {
  if (patternsOfRule(rule).length === 0 || !first) return work();
  const key = JSON.stringify([rule.conditions, rule.exceptions, rule.textReplacements]);
  try {
    const known = runaways.get(first)?.get(key);
    if (known) throw known;
    return withinPatternTime('It', work);
  } catch (thrown) {
    if (!(thrown instanceof Failure)) throw thrown;
    if (thrown.problem.code === 'pattern-timeout')
      runaways.set(first, (runaways.get(first) ?? new Map()).set(key, thrown));
    const reason = thrown.message.charAt(0).toLowerCase() + thrown.message.slice(1);
    problems.push({
      ...thrown.problem,
      message: `The rule “${rule.role}” was skipped: ${reason}`,
      place: { ruleId: id },
    });
    return undefined;
  }
}

export function sizeOf({ body, boundingBox, fontSize }: SourceElement): number {
  if (body?.kind !== 'image') return fontSize;
  return boundingBox.width * boundingBox.height || body.picture.width * body.picture.height;
}

export function takenOf<T>(take: Rule['take'], found: T[], elementOf: (one: T) => SourceElement): T[] {
  if (take === 'first') return found.slice(0, 1);
  if (take === 'last') return found.slice(-1);
  return take === 'largest' ? found.toSorted((a, b) => sizeOf(elementOf(b)) - sizeOf(elementOf(a))).slice(0, 1) : found;
}

/** The elements that one rule selects, whatever other rules do. */
export function selectedBy(rule: Rule, elements: SourceElement[], contexts: ConditionContext[]): SourceElement[] {
  const { tests } = splitConditions(rule);
  if (tests.length === 0) return [];
  const found = elements.filter(
    (element, index) =>
      tests.every((test) => testCondition(test, element, contexts[index])) &&
      !rule.exceptions?.some((exception) => testCondition(exception, element, contexts[index])),
  );
  return contexts[0]?.relate ? takenOf(rule.take, found, (element) => element) : found;
}

export function matchRules(
  rules: PlacedRule[],
  elements: SourceElement[],
  contexts: ConditionContext[],
  problems: Problem[],
): Match[] {
  const selections = rules.map(
    (placed) => new Set(guardRule(placed, elements, problems, () => selectedBy(placed.rule, elements, contexts))),
  );
  return elements.map((element) => {
    const takers = rules.filter((_, index) => selections[index]?.has(element));
    const primary = takers[0];
    if (!primary || takers.length === 1) return { element, rules: takers };
    const blocksReuse = !primary.group && partOfRule(primary.rule) === 'exclude';
    return { element, rules: [primary, ...(blocksReuse ? [] : takers.slice(1).filter(({ group }) => !group))] };
  });
}

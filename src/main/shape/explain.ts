import { placedRules, ruleKeyOf, splitConditions } from '../../shared/area-rules';
import { areasOf, elementsOfArea, type AreaDetection } from '../../shared/element';
import type { Explanation, TestedCondition } from '../../shared/explanation';
import type { Condition } from '../../shared/files/rule';
import { modeOf, sourceTypeOf, type Workflow } from '../../shared/workflow';
import { withinPatternTime } from '../patterns/time-limit';
import { testCondition } from './conditions';
import { matchRules, selectedBy } from './match-rules';
import { contextsOf } from './neighbours';

/** Null when the element is not in an area that has the rule. Throws a Failure for a pattern that cannot run. */
export function explain(
  workflow: Workflow,
  detection: AreaDetection,
  ruleId: string,
  elementId: string,
): Explanation | null {
  for (const area of areasOf(detection)) {
    const elements = elementsOfArea(area);
    const index = elements.findIndex(({ id }) => id === elementId);
    const rules = index < 0 ? [] : placedRules(workflow.source, ruleKeyOf(workflow.source, area.name));
    const [element, placed] = [elements[index], rules.find(({ id }) => id === ruleId)];
    if (!element || !placed) continue;

    const contexts = contextsOf(elements, modeOf(workflow), sourceTypeOf(workflow));
    const tested = (condition: Condition): TestedCondition => ({
      condition,
      holds: testCondition(condition, element, contexts[index]),
    });
    const { isSelected, ...tests } = withinPatternTime('The rule', () => ({
      conditions: splitConditions(placed.rule).tests.map(tested),
      exceptions: (placed.rule.exceptions ?? []).map(tested),
      isSelected: selectedBy(placed.rule, elements, contexts).includes(element),
    }));
    if (tests.conditions.length === 0 || tests.conditions.some(({ holds }) => !holds))
      return { ...tests, verdict: 'failed' };
    if (tests.exceptions.some(({ holds }) => holds)) return { ...tests, verdict: 'excepted' };
    if (!isSelected) return { ...tests, verdict: 'passedOver' };
    const takers = matchRules(rules, elements, contexts, [])[index]?.rules ?? [];
    return takers.includes(placed)
      ? { ...tests, verdict: 'taken' }
      : { ...tests, verdict: 'claimed', claimedBy: takers[0]?.rule.role };
  }
  return null;
}

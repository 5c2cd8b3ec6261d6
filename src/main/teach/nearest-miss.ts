import type { NearestMiss } from '../../shared/api/teaching';
import { partOfRule, placedRules, ruleKeyOf, splitConditions, type PlacedRule } from '../../shared/area-rules';
import { areasOf, elementsOfArea, type AreaDetection } from '../../shared/element';
import type { Mapping } from '../../shared/files/map-file';
import { parseMappingSource } from '../../shared/mapping-source';
import type { FieldAddress } from '../../shared/sample-report';
import { sameText, slug } from '../../shared/slug';
import { resolveTargets, targetId } from '../../shared/targets';
import { modeOf, sourceTypeOf, type Workflow } from '../../shared/workflow';
import { withinPatternTime } from '../patterns/time-limit';
import { testCondition } from '../shape/conditions';
import { explain } from '../shape/explain';
import { contextsOf } from '../shape/neighbours';
import { spellingLikeness } from './words';

function feeds({ rule, group }: PlacedRule, { source, sourceKey }: Mapping): boolean {
  const named = parseMappingSource(source);
  if (!('part' in named)) return false;
  const isMeant = sourceKey ? sameText((group ?? rule).id, sourceKey) : slug(group?.name ?? rule.role) === named.id;
  return isMeant && (!group || named.part === 'all' || partOfRule(rule) === named.part);
}

/** Of the elements that a field's rule looks at, the one that passes the most of its conditions. */
export function nearestMiss(
  workflow: Workflow,
  detection: AreaDetection,
  { target, blockKey }: FieldAddress,
): NearestMiss | null {
  const mappings = workflow.map.mappings.filter(
    ({ enabled, fallback, destinations }) =>
      enabled &&
      !fallback &&
      destinations
        .flatMap((wanted) => resolveTargets(workflow.destination, wanted))
        .some(({ property, block }) => targetId(property.alias, block?.key) === targetId(target, blockKey)),
  );
  const scored = withinPatternTime('The rule', () =>
    areasOf(detection).flatMap((area) => {
      const elements = elementsOfArea(area);
      const contexts = contextsOf(elements, modeOf(workflow), sourceTypeOf(workflow));
      const rules = placedRules(workflow.source, ruleKeyOf(workflow.source, area.name)).filter((placed) =>
        mappings.some((mapping) => feeds(placed, mapping)),
      );
      return rules.flatMap((placed) => {
        const { tests } = splitConditions(placed.rule);
        // Among equals, text that is spelt much like what the rule asks for is the likelier miss.
        const asked = JSON.stringify(tests.map(({ value }) => value));
        return elements.map((element, at) => ({
          placed,
          element,
          score:
            tests.filter((test) => testCondition(test, element, contexts[at])).length +
            spellingLikeness(asked, element.text) / 2,
        }));
      });
    }),
  );
  const [best] = scored.sort((a, b) => b.score - a.score);
  const explanation = best && explain(workflow, detection, best.placed.id, best.element.id);
  return best && explanation ? { ruleName: best.placed.rule.role, element: best.element, explanation } : null;
}

import { conditionsValue, numberValue } from '../../shared/condition-values';
import type { SourceElement } from '../../shared/element';
import type { SourceType } from '../../shared/files/identity-file';
import type { Condition } from '../../shared/files/rule';
import type { Mode } from '../../shared/files/studio-file';
import { testCondition, type ConditionContext } from './conditions';
import { labelledElements } from './labels';

function underHeading(elements: SourceElement[], anchors: boolean[]): boolean[] {
  let openLevel: number | null = null;
  return elements.map(({ body }, index) => {
    const level = body?.kind === 'heading' ? body.level : Infinity;
    if (openLevel !== null && level <= openLevel && level !== Infinity) openLevel = null;
    const isUnder = openLevel !== null;
    // Text that serves as a heading without being one lasts until any real heading.
    if (anchors[index] && !isUnder) openLevel = level;
    return isUnder && !anchors[index];
  });
}

/** Headings are counted by level: from 1 at the start of the area, or from -1 at its end. */
function numberedHeadings(elements: SourceElement[], number: number): boolean[] {
  const counts = new Map<number, number>();
  const isWanted = ({ body }: SourceElement): boolean => {
    if (body?.kind !== 'heading') return false;
    counts.set(body.level, (counts.get(body.level) ?? 0) + 1);
    return counts.get(body.level) === Math.abs(number);
  };
  return number < 0 ? elements.toReversed().map(isWanted).reverse() : elements.map(isWanted);
}

/** Gives each element of an area the context in which its conditions are tested. */
export function contextsOf(elements: SourceElement[], mode: Mode, sourceType?: SourceType): ConditionContext[] {
  const known = new Map<Condition, boolean[]>();

  function compute(condition: Condition): boolean[] {
    if (condition.type.endsWith('Label')) return labelledElements(condition, elements);
    if (condition.type === 'headingNumberEquals') return numberedHeadings(elements, numberValue(condition.value));
    const described = conditionsValue(condition.value);
    const anchors = elements.map(
      (element, index) =>
        described.length > 0 && described.every((one) => testCondition(one, element, contexts[index])),
    );
    const first = anchors.indexOf(true);
    if (condition.type === 'underHeading') return underHeading(elements, anchors);
    if (condition.type === 'rightAfterElement') return elements.map((_, index) => anchors[index - 1] ?? false);
    if (condition.type === 'afterElement') return elements.map((_, index) => first >= 0 && index > first);
    return elements.map((_, index) => first < 0 || index < first);
  }

  function relate(condition: Condition): boolean[] {
    const result = known.get(condition) ?? compute(condition);
    known.set(condition, result);
    return result;
  }

  const contexts: ConditionContext[] = elements.map((_, index) => ({
    index,
    count: elements.length,
    sourceType,
    relate: mode === 'studio' ? relate : undefined,
  }));
  return contexts;
}

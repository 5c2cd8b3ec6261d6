import type { EvaluationView } from '../../shared/api/sources';
import type { DetectedArea } from '../../shared/element';

export type Marks = Pick<EvaluationView, 'ruleCounts'> & Pick<EvaluationView['shaped'], 'matches'>;

export const marksOf = ({ shaped, ruleCounts }: EvaluationView): Marks => ({ matches: shaped.matches, ruleCounts });

/** `matched`: the rule being edited takes the element. `untaken`: its area has rules, and none does. */
export function markOf(
  { matches, ruleCounts }: Marks,
  area: DetectedArea,
  elementId: string,
  markedRule?: string,
): 'matched' | 'untaken' | undefined {
  const ruleIds = matches[elementId];
  if (!ruleIds) return ruleCounts[area.name ?? ''] ? 'untaken' : undefined;
  return markedRule !== undefined && ruleIds.includes(markedRule) ? 'matched' : undefined;
}

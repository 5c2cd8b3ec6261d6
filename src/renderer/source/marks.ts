import type { EvaluationView } from '../../shared/api/sources';
import type { DetectedArea } from '../../shared/element';

/** `matched`: the rule being edited takes the element. `untaken`: its area has rules, and none does. */
export function markOf(
  { shaped, ruleCounts }: EvaluationView,
  area: DetectedArea,
  elementId: string,
  markedRule?: string,
): 'matched' | 'untaken' | undefined {
  const ruleIds = shaped.matches[elementId];
  if (!ruleIds) return ruleCounts[area.name ?? ''] ? 'untaken' : undefined;
  return markedRule !== undefined && ruleIds.includes(markedRule) ? 'matched' : undefined;
}

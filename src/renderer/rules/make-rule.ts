import { ruleKeyOf, rulesAt } from '../../shared/area-rules';
import { newRule } from '../../shared/edits/rules';
import { suggestRule } from '../../shared/edits/suggest-rule';
import { areasOf, elementsOfArea } from '../../shared/element';
import { modeOf } from '../../shared/workflow';
import { useEvaluation } from '../state/evaluation-store';
import { toast } from '../state/notice-store';
import { useSelection } from '../state/selection-store';
import { useWorkflow } from '../state/workflow-store';
import { editRules, showRule } from './rules-store';

/** Makes a rule from the selected elements, or from the given one when it is not among them. */
export function makeRule(elementId?: string, groupIndex?: number): void {
  const { workflow } = useWorkflow.getState();
  const { evaluation } = useEvaluation.getState();
  const selected = useSelection.getState().elementIds;
  const wanted = elementId && !selected.has(elementId) ? new Set([elementId]) : selected;
  const area =
    evaluation && areasOf(evaluation.detection).find((one) => elementsOfArea(one).some(({ id }) => wanted.has(id)));
  const elements = area ? elementsOfArea(area) : [];
  const [first, ...others] = elements.filter(({ id }) => wanted.has(id));
  if (!workflow || !evaluation || !area || !first) return toast('Select some text in the document first.');

  const suggested = suggestRule([first, ...others], {
    elements,
    sourceType: evaluation.sourceType,
    mode: modeOf(workflow),
  });
  const ruleKey = ruleKeyOf(workflow.source, area.name);
  const opensGroup = rulesAt(workflow.source, ruleKey).groups[groupIndex ?? -1]?.rules.length === 0;
  const rule = newRule(workflow, { ...suggested, ...(opensGroup && { part: 'title' }) });
  editRules(ruleKey, 'Make a rule', (rules) => (rules.groups[groupIndex ?? -1] ?? rules).rules.push(rule));
  showRule(rule.id ?? '', true);
}

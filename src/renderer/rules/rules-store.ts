import { create } from 'zustand';
import { placedRules, ruleKeyOf, type PlacedRule } from '../../shared/area-rules';
import { editableRules, rulesInOrder } from '../../shared/edits/rules';
import { areasOf, elementsOfArea } from '../../shared/element';
import type { AreaRules, Rule } from '../../shared/files/rule';
import { sectionsOf } from '../../shared/section';
import type { Workflow } from '../../shared/workflow';
import { keyedAreas } from '../source/areas';
import { useEvaluation } from '../state/evaluation-store';
import { showScreen } from '../state/screen-store';
import { useSelection } from '../state/selection-store';
import { edit, useWorkflow } from '../state/workflow-store';

export type RulesTab = 'rules' | 'areas' | 'strategies' | 'json';

interface RulesView {
  tab: RulesTab;
  /** The area whose rules are shown. Null is the first. */
  ruleKey: string | null;
  /** By position, since a rule from an older file has no id until it is edited. */
  chosen: { kind: 'rule' | 'group'; index: number } | null;
  /** Its position in area-template.json. */
  drawnIndex: number | null;
  strategyIndex: number;
  /** Set when something was just made, so that its name can be typed at once. */
  namesNext: boolean;
}

export const useRulesView = create<RulesView>(() => ({
  tab: 'rules',
  ruleKey: null,
  chosen: null,
  drawnIndex: null,
  strategyIndex: 0,
  namesNext: false,
}));

/** A ref for the name field of a form. */
export function focusIfNew(input: HTMLInputElement | null): void {
  if (!input || !useRulesView.getState().namesNext) return;
  useRulesView.setState({ namesNext: false });
  // After the press that made it, which takes the focus for its own button.
  requestAnimationFrame(() => {
    input.focus();
    input.select();
  });
}

export function editRules(
  ruleKey: string,
  label: string,
  change: (rules: AreaRules, draft: Workflow) => unknown,
  gesture?: string,
): void {
  edit(label, (draft) => change(editableRules(draft, ruleKey), draft), gesture && `${ruleKey} ${gesture}`);
}

export function editRule(
  ruleKey: string,
  index: number,
  label: string,
  change: (rule: Rule) => unknown,
  gesture?: string,
): void {
  const changeOne = (rules: AreaRules): void =>
    rulesInOrder(rules)
      .slice(index, index + 1)
      .forEach(change);
  editRules(ruleKey, label, changeOne, gesture && `${index} ${gesture}`);
}

export function showRule(ruleId: string, namesNext = false): void {
  const source = useWorkflow.getState().workflow?.source;
  for (const ruleKey of Object.keys(source?.areaRules ?? {})) {
    const index = source ? placedRules(source, ruleKey).findIndex(({ id }) => id === ruleId) : -1;
    if (index >= 0) useRulesView.setState({ tab: 'rules', ruleKey, chosen: { kind: 'rule', index }, namesNext });
  }
  showScreen('source');
}

/** Shows an area's rules, and keeps the chosen rule if it is one of them. */
export function focusArea(name: string | null, drawnIndex?: number): void {
  const { workflow } = useWorkflow.getState();
  if (!workflow) return;
  const ruleKey = ruleKeyOf(workflow.source, name);
  const drawn = workflow.areaTemplate?.areas ?? [];
  useRulesView.setState((view) => {
    const named =
      drawn[view.drawnIndex ?? -1]?.name === name ? view.drawnIndex : drawn.findIndex((area) => area.name === name);
    return {
      ruleKey,
      chosen: ruleKey === view.ruleKey ? view.chosen : null,
      drawnIndex: drawnIndex ?? (named === -1 ? null : named),
    };
  });
}

/** The rule whose matches are marked in every pane. */
export function useMarkedRule(): PlacedRule['id'] | undefined {
  const { tab, ruleKey, chosen } = useRulesView();
  return useEvaluation(({ evaluated }) =>
    evaluated && tab === 'rules' && ruleKey !== null && chosen?.kind === 'rule'
      ? placedRules(evaluated.source, ruleKey)[chosen.index]?.id
      : undefined,
  );
}

/** The editor follows the selection to its area. There a chosen rule stays, to show why it does not take the element. */
export function followSelection(): void {
  useWorkflow.subscribe(
    (now, before) => now.alias !== before.alias && useRulesView.setState(useRulesView.getInitialState()),
  );
  useSelection.subscribe(({ areaKey, elementIds, origin }) => {
    const { evaluation } = useEvaluation.getState();
    if (!evaluation || origin === null || origin === 'rules') return;
    const [elementId = ''] = elementIds;
    const area = areaKey
      ? keyedAreas(evaluation.detection).find(({ key }) => key === areaKey)
      : areasOf(evaluation.detection).find((one) => elementsOfArea(one).some(({ id }) => id === elementId));
    if (!area) return;
    focusArea(area.name);
    const { chosen, ruleKey } = useRulesView.getState();
    const source = useWorkflow.getState().workflow?.source;
    const takers = evaluation.shaped.matches[elementId] ?? [];
    const sectionKey = sectionsOf(evaluation.shaped).find(
      ({ id }) => id === useSelection.getState().sectionId,
    )?.stableKey;
    const wanted = takers.find((id) => id === sectionKey) ?? takers[0];
    const index = source ? placedRules(source, ruleKey ?? '').findIndex(({ id }) => id === wanted) : -1;
    if (index >= 0 && (!chosen || origin === 'transformed')) useRulesView.setState({ chosen: { kind: 'rule', index } });
  });
}

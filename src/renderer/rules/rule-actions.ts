import { current } from 'immer';
import { moveBefore } from '../../shared/edits/lists';
import { listHolding, newGroup, newRule, removeRule, rulesInOrder } from '../../shared/edits/rules';
import type { AreaRules, Rule } from '../../shared/files/rule';
import type { Workflow } from '../../shared/workflow';
import { newCondition } from './condition-kinds';
import { editRules, useRulesView } from './rules-store';

/** A row of the list of rules. `index` counts rules in their order of precedence, and groups apart. */
export interface RuleRow {
  kind: 'rule' | 'group';
  index: number;
}

export function rowsOf({ groups, rules }: AreaRules): RuleRow[] {
  let count = 0;
  const ruleRows = (list: Rule[]): RuleRow[] => list.map(() => ({ kind: 'rule', index: count++ }));
  return [
    ...groups.flatMap((group, index): RuleRow[] => [{ kind: 'group', index }, ...ruleRows(group.rules)]),
    ...ruleRows(rules),
  ];
}

/** Edits, then chooses the rule that the edit gives. */
function editAndChoose(
  ruleKey: string,
  label: string,
  change: (rules: AreaRules, draft: Workflow) => Rule | undefined,
  namesNext = false,
): void {
  let index = -1;
  editRules(ruleKey, label, (rules, draft) => {
    const id = change(rules, draft)?.id;
    index = rulesInOrder(rules).findIndex((rule) => rule.id === id);
  });
  useRulesView.setState({ tab: 'rules', ruleKey, chosen: index < 0 ? null : { kind: 'rule', index }, namesNext });
}

/** A group's first rule is its title. */
export function addRule(ruleKey: string, groupIndex = -1): void {
  editAndChoose(
    ruleKey,
    'Add rule',
    (rules, draft) => {
      const group = rules.groups[groupIndex];
      const rule = newRule(draft, {
        conditions: [newCondition('textBeginsWith')],
        ...(group?.rules.length === 0 && { part: 'title' }),
      });
      (group ?? rules).rules.push(rule);
      return rule;
    },
    true,
  );
}

export function addGroup(ruleKey: string): void {
  let index = 0;
  editRules(ruleKey, 'Add group', (rules, draft) => (index = rules.groups.push(newGroup(draft)) - 1));
  useRulesView.setState({ tab: 'rules', ruleKey, chosen: { kind: 'group', index }, namesNext: true });
}

export function duplicateRule(ruleKey: string, index: number): void {
  editAndChoose(
    ruleKey,
    'Duplicate rule',
    (rules, draft) => {
      const rule = rulesInOrder(rules)[index];
      if (!rule) return undefined;
      const [copy, list] = [newRule(draft, structuredClone(current(rule))), listHolding(rules, rule)];
      list.splice(list.indexOf(rule) + 1, 0, copy);
      return copy;
    },
    true,
  );
}

export function deleteRule(ruleKey: string, index: number): void {
  editAndChoose(ruleKey, 'Delete rule', (rules) => {
    const all = rulesInOrder(rules);
    if (all[index]) removeRule(rules, all[index]);
    return all[index + 1] ?? all[index - 1];
  });
}

export function deleteGroup(ruleKey: string, index: number, keepsRules = false): void {
  editAndChoose(ruleKey, keepsRules ? 'Ungroup rules' : 'Delete group', (rules) => {
    const [group] = rules.groups.splice(index, 1);
    if (keepsRules) rules.rules.unshift(...(group?.rules ?? []));
    return undefined;
  });
}

export function moveToGroup(ruleKey: string, index: number, groupIndex: number): void {
  editAndChoose(ruleKey, 'Move rule', (rules) => {
    const rule = rulesInOrder(rules)[index];
    if (!rule) return undefined;
    removeRule(rules, rule);
    (rules.groups[groupIndex] ?? rules).rules.push(rule);
    return rule;
  });
}

/** A rule joins whatever the row above its new place belongs to. A group moves with its rules. */
export function moveRow(ruleKey: string, from: number, before: number): void {
  editAndChoose(ruleKey, 'Reorder rules', (rules) => {
    const [rows, all] = [rowsOf(rules), rulesInOrder(rules)];
    const moved = rows[from];
    if (moved?.kind === 'group') {
      moveBefore(rules.groups, moved.index, rows.slice(0, before).filter(({ kind }) => kind === 'group').length);
      return undefined;
    }
    const rule = all[moved?.index ?? -1];
    if (!rule || before === from || before === from + 1) return rule;
    const above = rows[before - 1];
    const after = above?.kind === 'rule' ? all[above.index] : undefined;
    const list = after ? listHolding(rules, after) : (rules.groups[above?.index ?? 0] ?? rules).rules;
    removeRule(rules, rule);
    list.splice(after ? list.indexOf(after) + 1 : 0, 0, rule);
    return rule;
  });
}

import { ListFilter } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { partOfRule, placedRules, rulesAt } from '../../shared/area-rules';
import { useEvaluation } from '../state/evaluation-store';
import { useOpenWorkflow } from '../state/workflow-store';
import { Badge } from '../ui/Badge';
import { Button } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { Hint } from '../ui/Form';
import { MasterDetail } from '../ui/MasterDetail';
import { SortableList, type SortableRow } from '../ui/SortableList';
import { TreeLabel } from '../ui/Tree';
import { GroupForm } from './GroupForm';
import { makeRule } from './make-rule';
import { deleteGroup, deleteRule, moveRow, rowsOf, type RuleRow } from './rule-actions';
import { RuleForm } from './RuleForm';
import { useRulesView } from './rules-store';
import styles from './Rules.module.css';
import { useSelectedElement } from './use-reader';

/** By rule id, the elements that it takes in the document on screen. */
function useMatchedIds(): Map<string, string[]> {
  const matches = useEvaluation((state) => state.evaluation?.shaped.matches);
  return useMemo(() => {
    const byRule = new Map<string, string[]>();
    for (const [elementId, ruleIds] of Object.entries(matches ?? {})) {
      for (const id of ruleIds) if (!byRule.get(id)?.push(elementId)) byRule.set(id, [elementId]);
    }
    return byRule;
  }, [matches]);
}

function NothingChosen({ hasRules }: { hasRules: boolean }): ReactNode {
  const element = useSelectedElement();
  const make = element && (
    <Button variant="primary" onPress={() => makeRule()}>
      Make a rule from the selection
    </Button>
  );
  return (
    <EmptyState icon={ListFilter} title={hasRules ? 'Choose a rule' : 'This area has no rules'} action={make}>
      {hasRules
        ? 'Or select some text, and make a rule that takes all text like it.'
        : 'So each heading starts a section. To choose for yourself, select some text and make a rule from it.'}
    </EmptyState>
  );
}

export function RulesEditor({ ruleKey }: { ruleKey: string }): ReactNode {
  const { source } = useOpenWorkflow();
  const chosen = useRulesView((state) => (state.ruleKey === ruleKey ? state.chosen : null));
  const matchedIds = useMatchedIds();
  const rules = rulesAt(source, ruleKey);
  const [rows, placed] = [rowsOf(rules), placedRules(source, ruleKey)];
  if (rows.length === 0) return <NothingChosen hasRules={false} />;

  function rowOf({ kind, index }: RuleRow): SortableRow {
    const { rule, group, id = '' } = (kind === 'rule' && placed[index]) || {};
    const label = rule?.role ?? rules.groups[index]?.name ?? '';
    const matches = matchedIds.get(id)?.length ?? 0;
    const part = rule && partOfRule(rule);
    const content = (
      <>
        <TreeLabel strong={!rule}>{label}</TreeLabel>
        <small>
          <Hint>{!rule ? 'group' : part === 'exclude' ? 'left out' : group && part !== 'content' && part}</Hint>
        </small>
        {rule && (
          <Badge tone={matches > 0 ? 'neutral' : 'warning'} title="Matches in this sample">
            {matches.toLocaleString('en-GB')}
          </Badge>
        )}
      </>
    );
    return { label, content, isIndented: Boolean(group) };
  }

  const at = rows.findIndex(({ kind, index }) => kind === chosen?.kind && index === chosen.index);
  const list = (
    <SortableList
      label="Rules of the area"
      rows={rows.map(rowOf)}
      chosen={at < 0 ? null : at}
      onChoose={(row) => useRulesView.setState({ ruleKey, chosen: rows[row] })}
      onMove={(from, before) => moveRow(ruleKey, from, before)}
      onDelete={() => chosen && (chosen.kind === 'rule' ? deleteRule : deleteGroup)(ruleKey, chosen.index)}
    />
  );
  const index = chosen?.index ?? -1;
  const [rule, group] = chosen?.kind === 'rule' ? [placed[index]] : [undefined, rules.groups[index]];
  return (
    <MasterDetail list={list}>
      <div className={styles.detail} key={`${ruleKey} ${chosen?.kind} ${index} ${rows.length}`}>
        {rule && (
          <RuleForm
            ruleKey={ruleKey}
            index={index}
            placed={rule}
            groupNames={rules.groups.map(({ name }) => name)}
            groupIndex={rules.groups.findIndex((one) => one.rules.includes(rule.rule))}
            matchedIds={matchedIds.get(rule.id) ?? []}
          />
        )}
        {group && <GroupForm ruleKey={ruleKey} index={index} group={group} />}
        {!rule && !group && <NothingChosen hasRules />}
      </div>
    </MasterDetail>
  );
}

import type { ReactNode } from 'react';
import { ruleKeyOf } from '../../shared/area-rules';
import { areasOf, type AreaDetection } from '../../shared/element';
import type { Workflow } from '../../shared/workflow';
import { areaColour } from '../source/areas';
import { addCentredArea } from '../source/document/area-actions';
import { useEvaluation } from '../state/evaluation-store';
import { useFromWorkflow } from '../state/workflow-store';
import { Swatch } from '../ui/Badge';
import { AddButton } from '../ui/Form';
import { Pane } from '../ui/Pane';
import { Segments } from '../ui/Segments';
import { Select } from '../ui/Select';
import { AreasEditor } from './areas/AreasEditor';
import { addGroup, addRule } from './rule-actions';
import { useRulesView } from './rules-store';
import styles from './Rules.module.css';
import { RulesEditor } from './RulesEditor';
import { RulesJson } from './RulesJson';
import { addStrategy, StrategiesEditor } from './strategies/StrategiesEditor';
import { useReader } from './use-reader';

interface AreaChoice {
  label: string;
  colour?: string;
}

/** By rule key: the areas of this document, those that are drawn, and any whose rules have no area here. */
function areaChoices({ source, areaTemplate }: Workflow, detection?: AreaDetection): [string, AreaChoice][] {
  const areas = new Map<string, AreaChoice>();
  for (const { name, color } of [...(areaTemplate?.areas ?? []), ...(detection ? areasOf(detection) : [])]) {
    if (!areas.has(ruleKeyOf(source, name)))
      areas.set(ruleKeyOf(source, name), { label: name || 'Unnamed area', colour: areaColour(color) });
  }
  for (const [key, { groups, rules }] of Object.entries(source.areaRules ?? {})) {
    if (!areas.has(key) && groups.length + rules.length > 0) areas.set(key, { label: `${key} (not in this sample)` });
  }
  return [...areas];
}

export function RulesPane(): ReactNode {
  const hasStrategies = useFromWorkflow(({ source }) => source.sections.length > 0);
  const detection = useEvaluation((state) => state.evaluation?.detection);
  const { mode, sourceType } = useReader();
  const { tab, ruleKey: wanted } = useRulesView();
  const canDraw = useEvaluation((state) => state.sourceId !== null) && sourceType === 'pdf';
  // As text, which stays the same while a rule is edited.
  const choices = useFromWorkflow((workflow) => JSON.stringify(areaChoices(workflow, detection)));
  const areas = new Map(JSON.parse(choices) as [string, AreaChoice][]);
  const ruleKey = wanted !== null && areas.has(wanted) ? wanted : ([...areas.keys()][0] ?? 'content');
  const isOfArea = tab === 'rules' || tab === 'json';

  const areaChoice = isOfArea && areas.size > 0 && (
    <span className={styles.area}>
      <Swatch color={areas.get(ruleKey)?.colour ?? 'var(--border-strong)'} />
      <Select
        label="Area"
        value={ruleKey}
        options={[...areas].map(([value, { label }]) => ({ value, label }))}
        onChange={(key) => useRulesView.setState({ ruleKey: key, chosen: null })}
      />
    </span>
  );
  const tools = (
    <>
      {tab === 'rules' && <AddButton onPress={() => addRule(ruleKey)}>Rule</AddButton>}
      {tab === 'rules' && <AddButton onPress={() => addGroup(ruleKey)}>Group</AddButton>}
      {tab === 'areas' && canDraw && <AddButton onPress={addCentredArea}>Area</AddButton>}
      {tab === 'strategies' && <AddButton onPress={addStrategy}>Strategy section</AddButton>}
      <Segments
        label="Editor"
        value={tab}
        segments={{
          rules: 'Form',
          json: 'JSON',
          areas: sourceType === 'pdf' && 'Areas',
          strategies: (mode === 'studio' || hasStrategies) && 'Strategies',
        }}
        onChange={(chosen) => useRulesView.setState({ tab: chosen })}
      />
    </>
  );
  return (
    <Pane title="Rules" detail={areaChoice} tools={tools}>
      {tab === 'rules' && <RulesEditor ruleKey={ruleKey} />}
      {tab === 'json' && <RulesJson key={ruleKey} ruleKey={ruleKey} />}
      {tab === 'areas' && <AreasEditor />}
      {tab === 'strategies' && <StrategiesEditor />}
    </Pane>
  );
}

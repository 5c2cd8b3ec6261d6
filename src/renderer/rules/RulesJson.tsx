import type { ReactNode } from 'react';
import { rulesAt } from '../../shared/area-rules';
import { AreaRules } from '../../shared/files/rule';
import { call } from '../api/studio';
import { JsonEditor } from '../files/JsonEditor';
import { edit, useOpenWorkflow } from '../state/workflow-store';

const textOf = (rules: unknown): string => JSON.stringify(rules, null, 2);

export function RulesJson({ ruleKey }: { ruleKey: string }): ReactNode {
  const workflow = useOpenWorkflow();
  async function apply(_text: string, value: unknown): Promise<string> {
    const text = JSON.stringify({ ...workflow.source, areaRules: { [ruleKey]: value } });
    const rules = (await call('files.parse', { workflow, name: 'source', text })).source.areaRules?.[ruleKey];
    if (rules)
      edit('Edit rules as JSON', ({ source }) => ((source.areaRules ??= {})[ruleKey] = rules), `json ${ruleKey}`);
    return textOf(rules);
  }
  return (
    <JsonEditor
      id={`rules of ${ruleKey}`}
      schema={AreaRules}
      text={textOf(workflow.source.areaRules?.[ruleKey] ?? rulesAt(workflow.source, ruleKey))}
      onApply={apply}
    />
  );
}

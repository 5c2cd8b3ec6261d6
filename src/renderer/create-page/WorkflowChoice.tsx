import { useEffect, type ReactNode } from 'react';
import { SOURCE_TYPE_LABELS } from '../../shared/files/identity-file';
import type { WorkflowSummary } from '../../shared/workflow-summary';
import { Setting } from '../sites/PlaceFields';
import { openWorkflow } from '../state/open-workflow';
import { useWorkflow } from '../state/workflow-store';
import { Select } from '../ui/Select';
import styles from './CreatePage.module.css';
import type { Offered } from './use-offered';

const CHOOSE = [{ value: '', label: 'Choose…' }];

/** Two workflows for one kind of source are told apart by name. */
const labelOf = ({ name, sourceType }: WorkflowSummary, all: WorkflowSummary[]): string =>
  sourceType && all.filter((other) => other.sourceType === sourceType).length === 1
    ? SOURCE_TYPE_LABELS[sourceType]
    : name;

/** A blueprint and a source type together name a workflow, which becomes the open one. */
export function WorkflowChoice({ offered }: { offered: Offered[] }): ReactNode {
  const alias = useWorkflow((state) => state.alias);
  const blueprint = offered.find(({ workflows }) => workflows.some((one) => one.alias === alias));
  const workflows = blueprint?.workflows ?? [];
  const automatic = !blueprint && offered.length === 1 ? offered[0]?.workflows[0]?.alias : undefined;
  useEffect(() => {
    if (automatic) void openWorkflow(automatic);
  }, [automatic]);

  function chooseBlueprint(chosenId: string): void {
    const first = offered.find(({ id }) => id === chosenId)?.workflows[0];
    if (first) void openWorkflow(first.alias);
  }
  const blueprints = offered.map(({ id, name, documentTypeName }) => ({
    value: id,
    label: name,
    group: documentTypeName,
  }));
  const types = workflows.map((one) => ({ value: one.alias, label: labelOf(one, workflows) }));
  return (
    <fieldset className={styles.pair} disabled={offered.length === 0} aria-label="Workflow">
      <Setting label="Blueprint">
        <Select
          label="Blueprint"
          value={blueprint?.id ?? ''}
          options={blueprint ? blueprints : [...CHOOSE, ...blueprints]}
          onChange={chooseBlueprint}
        />
      </Setting>
      <Setting label="Source type">
        <Select
          label="Source type"
          value={(blueprint && alias) ?? ''}
          options={blueprint ? types : CHOOSE}
          onChange={(chosen) => void openWorkflow(chosen)}
        />
      </Setting>
    </fieldset>
  );
}

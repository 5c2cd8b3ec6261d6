import type { ReactNode } from 'react';
import icon from '../icon.svg';
import { runCommand } from '../state/commands';
import { useEvaluation } from '../state/evaluation-store';
import { useWorkflow } from '../state/workflow-store';
import { Button } from '../ui/Button';
import { SampleStepper } from './SampleStepper';
import { ScreenTabs } from './ScreenTabs';
import styles from './TopBar.module.css';
import { UndoButtons } from './UndoButtons';
import { WorkflowPicker } from './WorkflowPicker';

export function TopBar(): ReactNode {
  const canCreate = useEvaluation((state) => state.evaluation !== null || state.isPending);
  const isOpen = useWorkflow((state) => state.workflow !== null);
  return (
    <header className={styles.bar}>
      <h1 className={styles.logo}>
        <img src={icon} alt="UpDoc Studio" width={24} height={24} />
      </h1>
      <WorkflowPicker />
      {isOpen && <ScreenTabs />}
      <span className={styles.gap} />
      {isOpen && <UndoButtons />}
      <SampleStepper />
      <Button variant="primary" isDisabled={!canCreate} onPress={() => runCommand('page.create')}>
        Create from source
      </Button>
    </header>
  );
}

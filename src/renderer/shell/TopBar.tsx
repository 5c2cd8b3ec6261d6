import type { ReactNode } from 'react';
import icon from '../icon.svg';
import { runCommand } from '../state/commands';
import { useScreen } from '../state/screen-store';
import { useWorkflow } from '../state/workflow-store';
import { Button } from '../ui/Button';
import { SampleStepper } from './SampleStepper';
import { ScreenTabs } from './ScreenTabs';
import styles from './TopBar.module.css';
import { UndoButtons } from './UndoButtons';
import { WorkflowPicker } from './WorkflowPicker';

export function TopBar(): ReactNode {
  const isListing = useScreen((state) => state.screen === 'workspace');
  const isOpen = useWorkflow((state) => state.workflow !== null) && !isListing;
  return (
    <header className={styles.bar}>
      <h1 className={styles.logo}>
        <Button
          variant="quiet"
          className={styles.home}
          aria-label="UpDoc Studio: all workflows"
          onPress={() => runCommand('workspace.list')}
        >
          <img src={icon} alt="" width={24} height={24} />
        </Button>
      </h1>
      <WorkflowPicker />
      {isOpen && (
        <>
          <ScreenTabs />
          <span className={styles.gap} />
          <UndoButtons />
          <SampleStepper />
          <Button variant="primary" onPress={() => runCommand('page.create')}>
            Create from source
          </Button>
        </>
      )}
    </header>
  );
}

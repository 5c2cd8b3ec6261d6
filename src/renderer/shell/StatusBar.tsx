import type { ReactNode } from 'react';
import { modeOf } from '../../shared/workflow';
import { SiteStatus } from '../sites/SiteStatus';
import { runCommand } from '../state/commands';
import { useEvaluation } from '../state/evaluation-store';
import { useScreen } from '../state/screen-store';
import { useWorkflow } from '../state/workflow-store';
import { Button } from '../ui/Button';
import { shortcutOf } from './Palette';
import { Problems } from './Problems';
import { SaveState } from './SaveState';
import styles from './StatusBar.module.css';

export function StatusBar(): ReactNode {
  const isListing = useScreen((state) => state.screen === 'workspace');
  const mode = useWorkflow(({ workflow }) => (workflow && !isListing ? modeOf(workflow) : null));
  const coverage = useEvaluation((state) => state.evaluation?.coverage);
  return (
    <footer className={styles.bar}>
      {mode && <Problems />}
      {/* Rounded down, so that 100% means all of it. */}
      {mode && coverage !== undefined && <span>{Math.floor(coverage * 100)}% of the text reaches a field</span>}
      <span className={styles.gap} />
      {mode && <SaveState />}
      {mode && (
        <Button small variant="quiet" className={styles.quiet} onPress={() => runCommand('workflow.settings')}>
          {mode === 'updoc' ? 'Reads as UpDoc does' : 'Studio mode'}
        </Button>
      )}
      <Button small variant="quiet" className={styles.quiet} onPress={() => runCommand('palette.open')}>
        Commands {shortcutOf('palette.open')}
      </Button>
      <SiteStatus />
    </footer>
  );
}

import type { ReactNode } from 'react';
import { modeOf } from '../../shared/workflow';
import { useEvaluation } from '../state/evaluation-store';
import { siteLabel, useSite } from '../state/site-store';
import { useWorkflow } from '../state/workflow-store';
import { Problems } from './Problems';
import styles from './StatusBar.module.css';

export function StatusBar(): ReactNode {
  const workflow = useWorkflow((state) => state.workflow);
  const coverage = useEvaluation((state) => state.evaluation?.coverage);
  const connection = useSite((state) => state.connection);
  return (
    <footer className={styles.bar}>
      {workflow && <Problems />}
      {/* Rounded down, so that 100% means all of it. */}
      {coverage !== undefined && <span>{Math.floor(coverage * 100)}% of the text reaches a field</span>}
      <span className={styles.gap} />
      {workflow && modeOf(workflow) === 'updoc' && <span>Reads as UpDoc does</span>}
      <span className={styles.site} data-connected={connection ? true : undefined}>
        {connection ? siteLabel(connection) : 'No site connected'}
      </span>
    </footer>
  );
}

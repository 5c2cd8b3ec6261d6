import { FilePlus, Folder, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { GridList } from 'react-aria-components';
import type { WorkspaceView } from '../../shared/api/workspace';
import { CommandButton } from '../shell/CommandButton';
import { showFailure } from '../state/notice-store';
import { Button } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { Hint } from '../ui/Form';
import { Scroller } from '../ui/MasterDetail';
import { enterWorkflow, openFolder, restoreWorkflow } from './workflow-actions';
import { WorkflowRow } from './WorkflowRow';
import styles from './Workspace.module.css';

const WHEN = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export function WorkspaceScreen({ view: { folder, workflows, recent, deleted } }: { view: WorkspaceView }): ReactNode {
  return (
    <Scroller>
      <div className={styles.page}>
        <div className={styles.header}>
          <div>
            <h2>Workflows</h2>
            <Hint>{folder}</Hint>
          </div>
          <CommandButton id="workspace.choose" />
          {workflows.length > 0 && <CommandButton id="workflow.new" primary />}
        </div>
        {workflows.length === 0 ? (
          <div className={styles.dropZone}>
            <EmptyState icon={FilePlus} title="No workflows here" action={<CommandButton id="workflow.new" primary />}>
              A workflow turns one kind of document into one kind of page. Drop a typical document here to start.
            </EmptyState>
          </div>
        ) : (
          <GridList
            aria-label="Workflows"
            className={styles.rows}
            onAction={(alias) => void enterWorkflow(String(alias))}
          >
            {workflows.map((summary) => (
              <WorkflowRow key={summary.alias} summary={summary} />
            ))}
          </GridList>
        )}
        {recent.length > 0 && (
          <section className={styles.list} aria-label="Recent folders">
            <h3>Recent folders</h3>
            {recent.map((other) => (
              <Button key={other} small variant="quiet" onPress={() => void openFolder(other).catch(showFailure)}>
                <Folder size={14} /> {other}
              </Button>
            ))}
          </section>
        )}
        {deleted.length > 0 && (
          <section className={styles.list} aria-label="Trash">
            <h3>Trash</h3>
            {deleted.map((one) => (
              <Button key={one.id} small variant="quiet" onPress={() => restoreWorkflow(one)}>
                <RotateCcw size={14} /> Restore {one.alias} <Hint>deleted {WHEN.format(new Date(one.deletedAt))}</Hint>
              </Button>
            ))}
          </section>
        )}
      </div>
    </Scroller>
  );
}

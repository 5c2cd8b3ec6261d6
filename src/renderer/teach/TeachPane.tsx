import { Ellipsis, GraduationCap } from 'lucide-react';
import type { ReactNode } from 'react';
import { targetsOf } from '../../shared/targets';
import { modeOf } from '../../shared/workflow';
import { NewFieldForm } from '../destination/HandMadeForms';
import { showDialog } from '../state/dialog-store';
import { useOpenWorkflow } from '../state/workflow-store';
import { Button, IconButton } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { Menu, MenuItem } from '../ui/Menu';
import { Pane } from '../ui/Pane';
import { Spinner } from '../ui/Spinner';
import { DraftDialog } from './DraftDialog';
import { FromPageDialog } from './FromPageDialog';
import { PointedCard } from './PointedCard';
import { TaughtFields } from './TaughtFields';
import { cancelTeaching, useTeaching } from './teach-actions';
import styles from './Teach.module.css';

export function TeachPane({ tabs }: { tabs: ReactNode }): ReactNode {
  const workflow = useOpenWorkflow();
  const isBusy = useTeaching((state) => state.isBusy);
  const [canTeach, hasFields] = [modeOf(workflow) === 'studio', targetsOf(workflow.destination).length > 0];
  const tools = (
    <>
      {canTeach && (
        <Menu placement="bottom end" trigger={<IconButton small icon={Ellipsis} label="Other ways to teach" />}>
          <MenuItem label="Draft rules from this sample…" onAction={() => showDialog(<DraftDialog />)} />
          <MenuItem label="Learn from a page on the site…" onAction={() => showDialog(<FromPageDialog />)} />
        </Menu>
      )}
      {tabs}
    </>
  );
  return (
    <Pane
      title="Teach"
      detail={
        isBusy && (
          <span className={styles.busy}>
            <Spinner label="Learning" />
            <Button small aria-label="Cancel teaching" onPress={cancelTeaching}>
              Cancel
            </Button>
          </span>
        )
      }
      tools={tools}
      strip={canTeach && hasFields && <PointedCard />}
    >
      <div className={styles.column}>
        {canTeach && hasFields && (
          <div className={styles.fields}>
            <TaughtFields />
          </div>
        )}
        {!canTeach && (
          <EmptyState icon={GraduationCap} title="Teaching needs studio mode">
            It writes rules that UpDoc cannot run. Change the mode in the workflow’s settings.
          </EmptyState>
        )}
        {canTeach && !workflow.destination.blueprintId && (
          <div className={styles.newField}>
            {!hasFields && (
              <>
                <Button variant="primary" onPress={() => showDialog(<DraftDialog />)}>
                  Draft rules and fields…
                </Button>
                <p>Or name the page’s fields here, or take them from a blueprint on the Destination screen.</p>
              </>
            )}
            <NewFieldForm />
          </div>
        )}
      </div>
    </Pane>
  );
}

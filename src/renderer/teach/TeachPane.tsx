import { Ellipsis, GraduationCap, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Lesson } from '../../shared/files/studio-file';
import { targetId, targetsOf } from '../../shared/targets';
import { count } from '../../shared/wording';
import { modeOf } from '../../shared/workflow';
import { NewFieldForm } from '../destination/HandMadeForms';
import { canFill, type DestinationNode } from '../map/destination-tree/destination-nodes';
import { DestinationTree } from '../map/destination-tree/DestinationTree';
import { showDialog } from '../state/dialog-store';
import { useEvaluation } from '../state/evaluation-store';
import { selectElements } from '../state/selection-store';
import { edit, useOpenWorkflow } from '../state/workflow-store';
import { ActionBadge } from '../ui/Badge';
import { Button, IconButton } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { Menu, MenuItem } from '../ui/Menu';
import { oneLine } from '../ui/one-line';
import { Pane } from '../ui/Pane';
import { Spinner } from '../ui/Spinner';
import { assignTo } from './assign';
import { DraftDialog } from './DraftDialog';
import { FromPageDialog } from './FromPageDialog';
import { POINTED_DRAG_TYPE } from './pointed';
import { PointedCard } from './PointedCard';
import { cancelTeaching, useTeaching } from './teach-actions';
import styles from './Teach.module.css';

const isFillable = (node: DestinationNode): node is DestinationNode & { kind: 'field' } =>
  node.kind === 'field' && canFill(node.target);

const assign = (node: DestinationNode): void => (isFillable(node) ? assignTo(node.target) : undefined);

function Fields(): ReactNode {
  const { destination, studio } = useOpenWorkflow();
  const fields = useEvaluation((state) => state.evaluation?.preview.fields);

  function renderEnd(node: DestinationNode): ReactNode {
    if (!isFillable(node)) return null;
    const isOwn = ({ target, blockKey }: Pick<Lesson, 'target' | 'blockKey'>): boolean =>
      targetId(target, blockKey) === targetId(node.target.property.alias, node.target.block?.key);
    const values = fields?.filter(isOwn) ?? [];
    const lessons = studio?.lessons?.filter(isOwn) ?? [];
    const forget = (): void =>
      edit(
        `Forget the examples of ${node.label}`,
        (draft) => draft.studio && (draft.studio.lessons = draft.studio.lessons?.filter((lesson) => !isOwn(lesson))),
      );
    return (
      <>
        <IconButton
          small
          data-on-hover
          icon={Plus}
          label={`Teach ${node.label} the selection`}
          onPress={() => assign(node)}
        />
        {(values.length > 0 || lessons.length > 0) && (
          <ActionBadge
            tone={values.length > 0 ? 'success' : 'warning'}
            title={lessons.length > 0 ? `Taught from ${count(lessons.length, 'example')}` : undefined}
            onPress={() =>
              selectElements(
                'map',
                values.flatMap(({ elementIds }) => elementIds),
              )
            }
            remove={
              lessons.length > 0 ? [`Forget the examples of ${node.label}, and keep its rule`, forget] : undefined
            }
          >
            {values.length > 1 && `${values.length} × `}
            {values[0] ? oneLine(values[0].text, 60) : 'nothing here'}
          </ActionBadge>
        )}
      </>
    );
  }

  return (
    <DestinationTree
      destination={destination}
      isCompact
      renderEnd={renderEnd}
      onAction={assign}
      drop={{ type: POINTED_DRAG_TYPE, accepts: isFillable, onDrop: assign }}
    />
  );
}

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
            <Fields />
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

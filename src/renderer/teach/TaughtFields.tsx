import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Lesson } from '../../shared/files/studio-file';
import { targetId } from '../../shared/targets';
import { count } from '../../shared/wording';
import { canFill, type DestinationNode } from '../map/destination-tree/destination-nodes';
import { DestinationTree } from '../map/destination-tree/DestinationTree';
import { useEvaluation } from '../state/evaluation-store';
import { selectElements } from '../state/selection-store';
import { edit, useOpenWorkflow } from '../state/workflow-store';
import { ActionBadge } from '../ui/Badge';
import { IconButton } from '../ui/Button';
import { oneLine } from '../ui/one-line';
import { assignTo } from './assign';
import { POINTED_DRAG_TYPE } from './pointed';

const isFillable = (node: DestinationNode): node is DestinationNode & { kind: 'field' } =>
  node.kind === 'field' && canFill(node.target);

const assign = (node: DestinationNode): void => (isFillable(node) ? assignTo(node.target) : undefined);

/** The page’s fields, each with its value in this sample, to drop text on. */
export function TaughtFields(): ReactNode {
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

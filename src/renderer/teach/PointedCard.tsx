import { GripVertical, MousePointerClick } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDrag } from 'react-aria';
import { labelOfTarget, resolveTargets } from '../../shared/targets';
import { count } from '../../shared/wording';
import { useEvaluation } from '../state/evaluation-store';
import { useSelection } from '../state/selection-store';
import { useOpenWorkflow } from '../state/workflow-store';
import { Button } from '../ui/Button';
import { MarkableText } from './MarkableText';
import { POINTED_DRAG_TYPE, selectedElements, useMarkedWords } from './pointed';
import { teachLessons } from './teach-actions';
import styles from './Teach.module.css';

/** For each field that takes the selection now, a way to say that it should not. */
function CounterButtons(): ReactNode {
  const { destination } = useOpenWorkflow();
  const state = useEvaluation();
  const elements = selectedElements(state, useSelection());
  const takers = (state.evaluation?.preview.fields ?? []).filter(({ elementIds }) =>
    elements.some(({ id }) => elementIds.includes(id)),
  );
  return [...new Map(takers.map((field) => [`${field.blockKey}/${field.target}`, field]))].map(
    ([key, { target, blockKey, index }]) => {
      const label = resolveTargets(destination, { target, blockKey }).map(labelOfTarget).join();
      const lessons = elements.map(({ id, text }) => ({
        target,
        blockKey,
        text,
        elementId: id,
        isCounter: true,
        ...(index !== undefined && { repeat: true }),
      }));
      return (
        <Button key={key} small onPress={() => teachLessons(label, lessons, true)}>
          Not {label}
        </Button>
      );
    },
  );
}

export function PointedCard(): ReactNode {
  const elements = selectedElements(useEvaluation(), useSelection());
  const words = useMarkedWords((state) => state.text.trim());
  const { dragProps } = useDrag({ getItems: () => [{ [POINTED_DRAG_TYPE]: 'selection' }] });
  const [first] = elements;
  if (!first) {
    return (
      <p className={styles.hint}>
        <MousePointerClick size={18} />
        Click text or a picture on the page, then drop it on a field. Shift-click takes a stretch.
      </p>
    );
  }
  const what = words
    ? `“${words}”`
    : elements.length > 1
      ? count(elements.length, 'element')
      : first.text
        ? 'this text'
        : 'this picture';
  return (
    <div className={styles.card}>
      {elements.length === 1 && first.text && <MarkableText text={first.text} />}
      <div className={styles.actions}>
        <div {...dragProps} role="button" tabIndex={0} className={styles.handle}>
          <GripVertical size={14} />
          <span>Drag {what} to a field</span>
        </div>
        <CounterButtons />
      </div>
    </div>
  );
}

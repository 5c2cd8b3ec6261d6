import { useRef, type CSSProperties, type ReactNode } from 'react';
import { isAreaHidden } from '../../../shared/edits/areas';
import { elementsOfArea } from '../../../shared/element';
import { useMarkedRule } from '../../rules/rules-store';
import { useEvaluation } from '../../state/evaluation-store';
import { clickElement, selectArea, useReveal, useSelection } from '../../state/selection-store';
import { BlockView } from '../../ui/Blocks';
import { keyedAreas, readingOrder } from '../areas';
import { markOf, marksOf } from '../marks';
import styles from './DocumentPane.module.css';

/** The text that was read, area by area. It shows what a page's own styles hide. */
export function TextView(): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const { elementIds, areaKey } = useSelection();
  const { evaluation, evaluated } = useEvaluation();
  const markedRule = useMarkedRule();

  useReveal('document', () =>
    requestAnimationFrame(() =>
      scroller.current?.querySelector('[data-selected]')?.scrollIntoView({ block: 'nearest' }),
    ),
  );

  if (!evaluation || !evaluated) return null;
  return (
    <div ref={scroller} className={styles.text} role="group" aria-label="Text of the document" tabIndex={0}>
      {keyedAreas(evaluation.detection).map((area) => (
        <div
          key={area.key}
          className={styles.area}
          style={{ '--area': area.color } as CSSProperties}
          data-selected={area.key === areaKey || undefined}
        >
          <h3 onClick={() => selectArea('document', area.key)}>{area.label}</h3>
          {(isAreaHidden(evaluated, area.name) ? [] : elementsOfArea(area)).map(({ id, text, body }) => (
            <div
              key={id}
              className={styles.element}
              data-element={id}
              data-selected={elementIds.has(id) || undefined}
              data-mark={markOf(marksOf(evaluation), area, id, markedRule)}
              onClick={(event) => clickElement('document', id, event, readingOrder(evaluation.detection))}
            >
              <BlockView block={body ?? { kind: 'paragraph', runs: [{ text }] }} />
            </div>
          ))}
        </div>
      ))}
    </div>
  );
}

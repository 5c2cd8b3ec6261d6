import { useRef, type CSSProperties, type ReactNode } from 'react';
import { elementsOfArea } from '../../../shared/element';
import { selectArea, selectElements, useReveal, useSelection } from '../../state/selection-store';
import { BlockView } from '../../ui/Blocks';
import type { KeyedArea } from '../areas';
import styles from './DocumentPane.module.css';

/** A source without pages, as the text that was read from it. */
export function TextView({ areas }: { areas: KeyedArea[] }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const { elementIds, areaKey } = useSelection();

  useReveal('document', () =>
    requestAnimationFrame(() =>
      scroller.current?.querySelector('[data-selected]')?.scrollIntoView({ block: 'nearest' }),
    ),
  );

  return (
    <div ref={scroller} className={styles.text} role="group" aria-label="Text of the document" tabIndex={0}>
      {areas.map((area) => (
        <div
          key={area.key}
          className={styles.area}
          style={{ '--area': area.color } as CSSProperties}
          data-selected={area.key === areaKey || undefined}
        >
          <h3 onClick={() => selectArea('document', area.key)}>{area.label}</h3>
          {elementsOfArea(area).map(({ id, text, body }) => (
            <div
              key={id}
              className={styles.element}
              data-element={id}
              data-selected={elementIds.has(id) || undefined}
              onClick={() => selectElements('document', [id])}
            >
              <BlockView block={body ?? { kind: 'paragraph', runs: [{ text }] }} />
            </div>
          ))}
        </div>
      ))}
    </div>
  );
}

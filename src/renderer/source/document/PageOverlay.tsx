import type { CSSProperties, ReactNode } from 'react';
import { elementsOfArea, type Box } from '../../../shared/element';
import { selectArea, selectElements, useSelection } from '../../state/selection-store';
import type { KeyedArea } from '../areas';
import { pageRectangle, rectangleOnScreen, type PagePoints, type Size } from './geometry';
import styles from './PageOverlay.module.css';

interface Props {
  areas: KeyedArea[];
  size: Size<PagePoints>;
  scale: number;
}

const LABEL_HEIGHT = 17;

/** For the pointer only: the Extracted tree offers the same selection to the keyboard. */
export function PageOverlay({ areas, size, scale }: Props): ReactNode {
  const { elementIds, areaKey } = useSelection();
  const place = (box: Box): ReturnType<typeof rectangleOnScreen> => rectangleOnScreen(pageRectangle(box), size, scale);
  return (
    <div aria-hidden className={styles.overlay}>
      {areas.map((area) => (
        <div
          key={area.key}
          className={styles.area}
          style={{ ...place(area.boundingBox), '--area': area.color } as CSSProperties}
          data-area={area.label}
          data-selected={area.key === areaKey || undefined}
          onClick={() => selectArea('document', area.key)}
        >
          <span className={styles.label} data-inside={place(area.boundingBox).top < LABEL_HEIGHT || undefined}>
            {area.label}
          </span>
        </div>
      ))}
      {areas.flatMap((area) =>
        elementsOfArea(area).map(({ id, boundingBox }) => (
          <div
            key={`${area.key}/${id}`}
            className={styles.element}
            style={place(boundingBox)}
            data-element={id}
            data-selected={elementIds.has(id) || undefined}
            onClick={() => selectElements('document', [id])}
          />
        )),
      )}
    </div>
  );
}

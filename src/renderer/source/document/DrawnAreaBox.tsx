import { useRef, useState, type CSSProperties, type HTMLAttributes, type ReactNode } from 'react';
import { mergeProps, useMove } from 'react-aria';
import type { DrawnArea } from '../../../shared/files/area-template-file';
import { useRulesView } from '../../rules/rules-store';
import { areaColour } from '../areas';
import { chooseDrawnArea, deleteArea, editArea } from './area-actions';
import {
  boxOfBounds,
  draggedBounds,
  pageRectangle,
  rectangleOnScreen,
  type Bounds,
  type PagePoints,
  type Sides,
  type Size,
} from './geometry';
import styles from './PageOverlay.module.css';

export const LABEL_HEIGHT = 17;
const HANDLES = ['nw', 'n', 'ne', 'e', 'se', 's', 'sw', 'w'];
const WHOLE = 'nesw';
/** Less than this many pixels is a click with an unsteady hand. */
const LEAST_DRAG = 3;

interface Props {
  area: DrawnArea;
  index: number;
  isHidden: boolean;
  size: Size<PagePoints>;
  scale: number;
}

interface GripProps extends Props, Omit<HTMLAttributes<HTMLDivElement>, 'onDrag'> {
  sides: Sides;
  onDrag(bounds: Bounds | null): void;
}

/** The workflow changes once, when the drag ends. With Alt, the arrow keys resize. */
function Grip({ area, index, size, scale, sides, onDrag, ...props }: Omit<GripProps, 'isHidden'>): ReactNode {
  const drag = useRef<{ by: [number, number]; bounds: Bounds | null }>({ by: [0, 0], bounds: null });
  const { moveProps } = useMove({
    onMoveStart: () => (drag.current = { by: [0, 0], bounds: null }),
    onMove({ deltaX, deltaY, pointerType, shiftKey, altKey }) {
      const isKey = pointerType === 'keyboard';
      const step = isKey ? (shiftKey ? 10 : 1) : 1 / scale;
      const by: [number, number] = [drag.current.by[0] + deltaX * step, drag.current.by[1] - deltaY * step];
      const counts = isKey || drag.current.bounds || Math.hypot(...by) * scale >= LEAST_DRAG;
      drag.current = {
        by,
        bounds: counts ? draggedBounds(area.bounds, isKey && altKey ? 'se' : sides, by, size) : null,
      };
      onDrag(drag.current.bounds);
    },
    onMoveEnd({ pointerType }) {
      const { bounds } = drag.current;
      const isResized = bounds?.width !== area.bounds.width || bounds.height !== area.bounds.height;
      if (bounds)
        editArea(
          index,
          isResized ? 'Resize area' : 'Move area',
          { bounds },
          pointerType === 'keyboard' ? 'keys' : undefined,
        );
      onDrag(null);
    },
  });
  return <div {...mergeProps(props, moveProps)} />;
}

export function DrawnAreaBox({ isHidden, ...props }: Props): ReactNode {
  const { area, index, size, scale } = props;
  const isChosen = useRulesView((state) => state.drawnIndex === index);
  const [dragged, setDragged] = useState<Bounds | null>(null);
  const place = rectangleOnScreen(pageRectangle(boxOfBounds(dragged ?? area.bounds)), size, scale);
  const choose = (): void => chooseDrawnArea(index, 'document');
  const openForm = (): void => useRulesView.setState({ tab: 'areas' });
  const grip = { ...props, onDrag: setDragged, onPointerDown: choose, onDoubleClick: openForm };
  return (
    <div
      className={styles.area}
      style={{ ...place, '--area': areaColour(area.color) } as CSSProperties}
      data-area={area.name}
      data-selected={isChosen || undefined}
      data-hidden={isHidden || undefined}
    >
      <Grip {...grip} sides={WHOLE} className={styles.body} />
      <Grip
        {...grip}
        sides={WHOLE}
        className={styles.label}
        data-inside={place.top < LABEL_HEIGHT || undefined}
        role="button"
        tabIndex={0}
        aria-label={`Area ${area.name}`}
        title="Drag or use the arrow keys to move. Alt and the arrow keys resize."
        onPointerDown={({ currentTarget }) => {
          currentTarget.focus({ preventScroll: true });
          choose();
        }}
        onFocus={choose}
        onKeyDown={({ key }) =>
          key === 'Enter' ? openForm() : ['Delete', 'Backspace'].includes(key) && deleteArea(index)
        }
      >
        {area.name}
      </Grip>
      {isChosen &&
        HANDLES.map((sides) => (
          <Grip key={sides} {...grip} sides={sides} className={styles.handle} data-sides={sides} />
        ))}
    </div>
  );
}

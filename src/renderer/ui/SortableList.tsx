import { GripVertical } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import styles from './SortableList.module.css';

export function DragHandle(): ReactNode {
  return (
    <Aria.Button slot="drag" className={styles.handle}>
      <GripVertical size={14} />
    </Aria.Button>
  );
}

export const dropLine = (target: Aria.DropTarget): ReactElement => (
  <Aria.DropIndicator target={target} className={styles.dropLine} />
);

export interface SortableRow {
  label: string;
  content: ReactNode;
  isIndented?: boolean;
}

interface Props {
  label: string;
  rows: SortableRow[];
  chosen: number | null;
  onChoose(index: number): void;
  /** `before` is a position in the list as it stands, up to its length. */
  onMove(from: number, before: number): void;
  onDelete?(index: number): void;
}

/** Rows to choose from, which the pointer or the keyboard can drag into another order. */
export function SortableList({ label, rows, chosen, onChoose, onMove, onDelete }: Props): ReactNode {
  const { dragAndDropHooks } = Aria.useDragAndDrop({
    getItems: (keys) => [...keys].map((key) => ({ 'text/plain': rows[Number(key)]?.label ?? '' })),
    onReorder: ({ keys: [from], target }) =>
      onMove(Number(from), Number(target.key) + (target.dropPosition === 'after' ? 1 : 0)),
    renderDropIndicator: dropLine,
  });
  return (
    <div onKeyDown={({ key }) => key === 'Delete' && chosen !== null && onDelete?.(chosen)}>
      <Aria.GridList
        aria-label={label}
        className={styles.list}
        items={rows.map((row, id) => ({ ...row, id }))}
        selectionMode="single"
        selectionBehavior="replace"
        disallowEmptySelection
        selectedKeys={chosen === null ? [] : [chosen]}
        onSelectionChange={([key]) => key !== undefined && onChoose(Number(key))}
        dragAndDropHooks={dragAndDropHooks}
      >
        {(row) => (
          <Aria.GridListItem
            textValue={row.label || 'Unnamed'}
            className={styles.row}
            data-indented={row.isIndented || undefined}
          >
            <DragHandle />
            {row.content}
          </Aria.GridListItem>
        )}
      </Aria.GridList>
    </div>
  );
}

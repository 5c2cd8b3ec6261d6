import { GripVertical } from 'lucide-react';
import { createContext, memo, use, type ReactElement, type ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import styles from './SortableList.module.css';
import { useListItems, useStableHandler } from './use-stable';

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

const Rows = createContext<SortableRow[]>([]);

const ContentAt = ({ index }: { index: number }): ReactNode => use(Rows)[index]?.content;

type Item = Omit<SortableRow, 'content'> & { id: number };

const renderItem = ({ id, label, isIndented }: Item): ReactNode => (
  <Aria.GridListItem textValue={label || 'Unnamed'} className={styles.row} data-indented={isIndented || undefined}>
    <DragHandle />
    <ContentAt index={id} />
  </Aria.GridListItem>
);

type ListProps = Omit<Props, 'rows' | 'onDelete'> & { items: Item[] };

/** Rendering it renders every row, so it is kept from changes to what the rows hold. */
const List = memo(function List({ label, items, chosen, onChoose, onMove }: ListProps): ReactNode {
  const { dragAndDropHooks } = Aria.useDragAndDrop({
    getItems: (keys) => [...keys].map((key) => ({ 'text/plain': items[Number(key)]?.label ?? '' })),
    onReorder: ({ keys: [from], target }) =>
      onMove(Number(from), Number(target.key) + (target.dropPosition === 'after' ? 1 : 0)),
    renderDropIndicator: dropLine,
  });
  return (
    <Aria.GridList
      aria-label={label}
      className={styles.list}
      items={items}
      selectionMode="single"
      selectionBehavior="replace"
      disallowEmptySelection
      selectedKeys={chosen === null ? [] : [chosen]}
      onSelectionChange={([key]) => key !== undefined && onChoose(Number(key))}
      dragAndDropHooks={dragAndDropHooks}
    >
      {renderItem}
    </Aria.GridList>
  );
});

/** Rows to choose from, which the pointer or the keyboard can drag into another order. */
export function SortableList({ label, rows, chosen, onChoose, onMove, onDelete }: Props): ReactNode {
  const items = useListItems(rows.map((row, id) => ({ id, label: row.label, isIndented: row.isIndented })));
  const [choose, move] = [useStableHandler(onChoose), useStableHandler(onMove)];
  return (
    <div onKeyDown={({ key }) => key === 'Delete' && chosen !== null && onDelete?.(chosen)}>
      <Rows value={rows}>
        <List label={label} items={items} chosen={chosen} onChoose={choose} onMove={move} />
      </Rows>
    </div>
  );
}

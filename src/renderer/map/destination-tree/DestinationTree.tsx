import { ChevronRight } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import type { DestinationFile } from '../../../shared/files/destination-file';
import { Badge } from '../../ui/Badge';
import treeStyles from '../../ui/Tree.module.css';
import { allNodes, destinationNodes, typeLabelOf, type DestinationNode } from './destination-nodes';
import styles from './DestinationTree.module.css';

interface Props {
  destination: DestinationFile;
  /** What stands at the end of a row. */
  renderEnd?(node: DestinationNode): ReactNode;
  /** For a narrow pane: each row is one line, and a field's type is only in its tooltip. */
  isCompact?: boolean;
  /** Enter, or a double click. */
  onAction?(node: DestinationNode): void;
  /** It is kept in view. A field's id is `idOfTarget`. */
  chosenId?: string | null;
  onChoose?(node: DestinationNode): void;
  drop?: {
    /** The drag type, as given to React Aria's `useDrag` or `getItems`. */
    type: string;
    accepts(node: DestinationNode): boolean;
    /** With the text of each dragged item. */
    onDrop(node: DestinationNode, payloads: string[]): void;
  };
}

const KIND_LABELS = { grid: 'block grid', list: 'block list', block: 'block', tab: '', group: '' };

function NodeLabel({ node, isCompact }: { node: DestinationNode; isCompact?: boolean }): ReactNode {
  const type = node.kind === 'field' && typeLabelOf(node.target);
  return (
    <>
      <span className={styles.label} data-kind={node.kind} title={type ? `${node.label}: ${type}` : node.label}>
        {node.label}
        {node.kind === 'field' && node.target.property.mandatory && <abbr title="Required"> *</abbr>}
      </span>
      {node.kind === 'field' ? (
        !isCompact && <Badge>{type}</Badge>
      ) : (
        <span className={styles.kind}>{KIND_LABELS[node.kind]}</span>
      )}
    </>
  );
}

/** A blueprint's fields by tab, group, grid, list and block. */
export function DestinationTree({
  destination,
  renderEnd,
  isCompact,
  onAction,
  chosenId,
  onChoose,
  drop,
}: Props): ReactNode {
  const tree = useRef<HTMLDivElement>(null);
  const nodes = useMemo(() => destinationNodes(destination), [destination]);
  const byId = useMemo(
    () => new Map<Aria.Key, DestinationNode>(allNodes(nodes).map((node) => [node.id, node])),
    [nodes],
  );
  const [collapsed, setCollapsed] = useState<Aria.Key[]>([]);
  const branches = [...byId.values()].filter(({ children }) => children.length > 0).map(({ id }) => id);
  function withNode<T>(key: Aria.Key | undefined, act?: (node: DestinationNode) => T): T | undefined {
    const node = byId.get(key ?? '');
    return node && act?.(node);
  }

  const { dragAndDropHooks } = Aria.useDragAndDrop({
    acceptedDragTypes: drop ? [drop.type] : [],
    shouldAcceptItemDrop: ({ key }) => withNode(key, drop?.accepts) ?? false,
    async onItemDrop({ target, items }) {
      const payloads = await Promise.all(
        items.filter(Aria.isTextDropItem).map((item) => item.getText(drop?.type ?? '')),
      );
      withNode(target.key, (node) => drop?.onDrop(node, payloads));
    },
  });

  useEffect(() => {
    const frame = requestAnimationFrame(() =>
      tree.current?.querySelector('[data-selected]')?.scrollIntoView({ block: 'nearest' }),
    );
    return () => cancelAnimationFrame(frame);
  }, [chosenId]);

  const renderNode = (node: DestinationNode): ReactNode => (
    <Aria.TreeItem
      key={node.id}
      id={node.id}
      textValue={node.label}
      className={styles.row}
      data-field={node.kind === 'field' ? node.id : undefined}
    >
      <Aria.TreeItemContent>
        {node.children.length > 0 ? (
          <Aria.Button slot="chevron" className={treeStyles.chevron}>
            <ChevronRight size={14} />
          </Aria.Button>
        ) : (
          <span className={treeStyles.leaf} />
        )}
        <NodeLabel node={node} isCompact={isCompact} />
        <span className={styles.end}>{renderEnd?.(node)}</span>
      </Aria.TreeItemContent>
      {node.children.map(renderNode)}
    </Aria.TreeItem>
  );

  return (
    <Aria.Tree
      ref={tree}
      aria-label="Fields"
      className={styles.tree}
      data-compact={isCompact || undefined}
      selectionMode="single"
      selectionBehavior="replace"
      selectedKeys={chosenId === undefined ? undefined : chosenId === null ? [] : [chosenId]}
      onSelectionChange={([key]) => withNode(key, onChoose)}
      onAction={onAction && ((key) => withNode(key, onAction))}
      expandedKeys={branches.filter((id) => !collapsed.includes(id))}
      onExpandedChange={(keys) => setCollapsed(branches.filter((id) => !keys.has(id)))}
      dragAndDropHooks={drop && dragAndDropHooks}
    >
      {nodes.map(renderNode)}
    </Aria.Tree>
  );
}

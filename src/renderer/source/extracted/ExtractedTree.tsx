import { useMemo, useRef, type ReactNode } from 'react';
import { Collection, type Key } from 'react-aria-components';
import { selectArea, selectElements, useReveal, useSelection, type Selection } from '../../state/selection-store';
import { Tree, TREE_ROW_HEIGHT, TreeRow } from '../../ui/Tree';
import { useAnchoredKeys } from '../../ui/use-anchored-keys';
import { pathTo, rowsOf, type ExtractedNode } from './extracted-nodes';
import { ExtractedRow } from './ExtractedRow';

interface Props {
  nodes: ExtractedNode[];
  collapsed: ReadonlySet<string>;
  onCollapse(ids: ReadonlySet<string>): void;
}

const isIn = ({ elementIds, areaKey }: Selection, node: ExtractedNode): boolean =>
  node.kind === 'element' ? elementIds.has(node.element.id) : node.id === areaKey;

const idsOf = (nodes: ExtractedNode[]): string[] => nodes.map(({ id }) => id);

/** A row follows the evaluation by itself, so that a rule's edit does not rebuild the tree. */
const renderNode = (node: ExtractedNode): ReactNode => (
  <TreeRow textValue={node.label} content={<ExtractedRow node={node} />}>
    {node.children.length > 0 && <Collection items={node.children}>{renderNode}</Collection>}
  </TreeRow>
);

export function ExtractedTree({ nodes, collapsed, onCollapse }: Props): ReactNode {
  const tree = useRef<HTMLDivElement>(null);
  const selection = useSelection();
  const all = useMemo(() => rowsOf(nodes), [nodes]);
  const branches = useMemo(() => idsOf(all.filter(({ children }) => children.length > 0)), [all]);
  const expanded = useMemo(() => branches.filter((id) => !collapsed.has(id)), [branches, collapsed]);

  useReveal('extracted', (made) => {
    const path = idsOf(pathTo(nodes, (node) => isIn(made, node)));
    if (path.length === 0) return;
    const stillCollapsed = new Set([...collapsed].filter((id) => !path.slice(0, -1).includes(id)));
    if (stillCollapsed.size < collapsed.size) onCollapse(stillCollapsed);
    // The row may not be drawn, so its place is worked out.
    const top = rowsOf(nodes, stillCollapsed).findIndex(({ id }) => id === path.at(-1)) * TREE_ROW_HEIGHT;
    requestAnimationFrame(() => {
      const view = tree.current;
      if (view && (top < view.scrollTop || top + TREE_ROW_HEIGHT > view.scrollTop + view.clientHeight)) {
        view.scrollTop = top - view.clientHeight / 3;
      }
    });
  });

  function select(keys: 'all' | Set<Key>): void {
    const chosen = all.filter(({ id }) => keys === 'all' || keys.has(id));
    const elementIds = chosen.flatMap((node) => (node.kind === 'element' ? node.element.id : []));
    if (chosen[0] && elementIds.length === 0) selectArea('extracted', chosen[0].id);
    else selectElements('extracted', elementIds);
  }

  const selectionProps = useAnchoredKeys(idsOf(all.filter((node) => isIn(selection, node))), select);

  return (
    <Tree
      ref={tree}
      aria-label="Extracted elements"
      items={nodes}
      selectionMode="multiple"
      {...selectionProps}
      expandedKeys={expanded}
      onExpandedChange={(keys) => onCollapse(new Set(branches.filter((id) => !keys.has(id))))}
    >
      {renderNode}
    </Tree>
  );
}

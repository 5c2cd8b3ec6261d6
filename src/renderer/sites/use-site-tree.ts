import { useEffect, useRef, useState } from 'react';
import { problemOf, type Problem } from '../../shared/problem';
import type { ContentNode } from '../../shared/site';

/** Stands for the top of the tree, which has no id. */
export const ROOT_ID = 'root';

export interface TreeNode extends Omit<ContentNode, 'isLive'> {
  isDraft: boolean;
  ancestorIds: string[];
  children: TreeNode[];
}

export interface TreeSource {
  rootName: string;
  rootAccepts(): Promise<boolean>;
  children(parentId: string | null): Promise<ContentNode[]>;
}

/** The site's pages or media folders, fetched a level at a time as their parents are expanded. */
export function useSiteTree(
  source: TreeSource,
  expandedIds: string[],
): { root: TreeNode | null; failure: Problem | null } {
  const [levels, setLevels] = useState<Record<string, ContentNode[]>>({});
  const [rootAccepts, setRootAccepts] = useState(false);
  const [failure, setFailure] = useState<Problem | null>(null);
  const asked = useRef(new Set<string>());

  useEffect(() => {
    async function fetchLevel(id: string): Promise<void> {
      const nodes = await source.children(id === ROOT_ID ? null : id);
      if (id === ROOT_ID) setRootAccepts(await source.rootAccepts());
      setLevels((known) => ({ ...known, [id]: nodes }));
    }
    // A remembered place may have been deleted since, so only what the site has listed is opened.
    const isListed = (id: string): boolean =>
      id === ROOT_ID || Object.values(levels).some((nodes) => nodes.some((node) => node.id === id));
    for (const id of expandedIds.filter((expanded) => isListed(expanded) && !asked.current.has(expanded))) {
      asked.current.add(id);
      fetchLevel(id).catch((thrown) => setFailure(problemOf(thrown)));
    }
  }, [source, expandedIds, levels]);

  const treeNode = ({ isLive, ...node }: ContentNode, ancestorIds: string[]): TreeNode => ({
    ...node,
    hasChildren: node.hasChildren && levels[node.id]?.length !== 0,
    isDraft: !isLive,
    ancestorIds,
    children: (levels[node.id] ?? []).map((child) => treeNode(child, [...ancestorIds, node.id])),
  });
  const top = { id: ROOT_ID, name: source.rootName, hasChildren: true, isLive: true, acceptsPage: rootAccepts };
  return { root: levels[ROOT_ID] ? treeNode(top, []) : null, failure };
}

export const nodesOf = (node: TreeNode): TreeNode[] => [node, ...node.children.flatMap(nodesOf)];

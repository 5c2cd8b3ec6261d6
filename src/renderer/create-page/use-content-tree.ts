import { useEffect, useRef, useState } from 'react';
import { problemOf, type Problem } from '../../shared/problem';
import type { ContentNode } from '../../shared/site';
import { call } from '../api/studio';

/** Stands for the top of the content tree, which has no id. */
export const ROOT_ID = 'root';

export interface TreePage extends Omit<ContentNode, 'isLive'> {
  isDraft: boolean;
  ancestorIds: string[];
  children: TreePage[];
}

/** The site's pages, fetched a level at a time as their parents are expanded. */
export function useContentTree(
  siteId: string,
  blueprintId: string | null,
  expandedIds: string[],
): { root: TreePage | null; failure: Problem | null } {
  const [levels, setLevels] = useState<Record<string, ContentNode[]>>({});
  const [rootAccepts, setRootAccepts] = useState(false);
  const [failure, setFailure] = useState<Problem | null>(null);
  const asked = useRef(new Set<string>());

  useEffect(() => {
    async function fetchLevel(id: string): Promise<void> {
      const nodes = await call('sites.children', { siteId, blueprintId, parentId: id === ROOT_ID ? null : id });
      if (id === ROOT_ID && blueprintId) setRootAccepts(await call('sites.rootAcceptsPage', { siteId, blueprintId }));
      setLevels((known) => ({ ...known, [id]: nodes }));
    }
    for (const id of expandedIds.filter((expanded) => !asked.current.has(expanded))) {
      asked.current.add(id);
      fetchLevel(id).catch((thrown) => setFailure(problemOf(thrown)));
    }
  }, [siteId, blueprintId, expandedIds]);

  const treePage = ({ isLive, ...node }: ContentNode, ancestorIds: string[]): TreePage => ({
    ...node,
    isDraft: !isLive,
    ancestorIds,
    children: (levels[node.id] ?? []).map((child) => treePage(child, [...ancestorIds, node.id])),
  });
  const top = { id: ROOT_ID, name: 'Content', hasChildren: true, isLive: true, acceptsPage: rootAccepts };
  return { root: levels[ROOT_ID] ? treePage(top, []) : null, failure };
}

export const pagesOf = (page: TreePage): TreePage[] => [page, ...page.children.flatMap(pagesOf)];

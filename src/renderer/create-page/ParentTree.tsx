import { FileText, House } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Collection } from 'react-aria-components';
import { useSite } from '../state/site-store';
import { Badge } from '../ui/Badge';
import { Loading } from '../ui/EmptyState';
import { ProblemNotes } from '../ui/ProblemNote';
import { Tree, TreeLabel, TreeRow } from '../ui/Tree';
import styles from './CreatePage.module.css';
import { pagesOf, ROOT_ID, useContentTree, type TreePage } from './use-content-tree';

function renderPage({ id, name, hasChildren, isDraft, acceptsPage, children }: TreePage): ReactNode {
  const Icon = id === ROOT_ID ? House : FileText;
  const content = (
    <span className={styles.page} data-refuses={!acceptsPage || undefined}>
      <Icon size={14} />
      <TreeLabel>{name}</TreeLabel>
      {isDraft && <Badge>Draft</Badge>}
    </span>
  );
  return (
    <TreeRow textValue={name} hasChildItems={hasChildren} content={content}>
      <Collection items={children}>{renderPage}</Collection>
    </TreeRow>
  );
}

export function ParentTree({ siteId, blueprintId }: { siteId: string; blueprintId: string | null }): ReactNode {
  const parent = useSite((state) => (state.parent?.blueprintId === blueprintId ? state.parent : null));
  const [expandedIds, setExpandedIds] = useState([...new Set([ROOT_ID, ...(parent?.ancestorIds ?? [])])]);
  const { root, failure } = useContentTree(siteId, blueprintId, expandedIds);
  if (failure) return <ProblemNotes problems={[failure]} />;
  if (!root) return <Loading label="Reading the site" />;

  const pages = pagesOf(root);
  function choose(page: TreePage | undefined): void {
    if (!page) return;
    const { id, name, ancestorIds } = page;
    useSite.setState({ parent: { id: id === ROOT_ID ? null : id, name, ancestorIds, blueprintId } });
  }
  return (
    <Tree
      aria-label="Parent page"
      items={[root]}
      selectionMode="single"
      selectedKeys={parent ? [parent.id ?? ROOT_ID] : []}
      onSelectionChange={(keys) => choose(pages.find(({ id }) => keys !== 'all' && keys.has(id)))}
      // A page that refuses this kind of page can still be opened, for one below it that does not.
      disabledBehavior="selection"
      disabledKeys={pages.filter(({ acceptsPage }) => !acceptsPage).map(({ id }) => id)}
      expandedKeys={expandedIds}
      onExpandedChange={(keys) => setExpandedIds([...keys].map(String))}
    >
      {renderPage}
    </Tree>
  );
}

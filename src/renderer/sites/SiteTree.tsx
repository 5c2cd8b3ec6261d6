import { FileText, Folder, House, type LucideIcon } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { Collection } from 'react-aria-components';
import { call } from '../api/studio';
import { MEDIA_ROOT, place, useSite, type ChosenPlace } from '../state/site-store';
import { Badge } from '../ui/Badge';
import { Loading } from '../ui/EmptyState';
import { ProblemNotes } from '../ui/ProblemNote';
import { Tree, TreeLabel, TreeRow } from '../ui/Tree';
import styles from './Sites.module.css';
import { nodesOf, ROOT_ID, useSiteTree, type TreeNode, type TreeSource } from './use-site-tree';

interface Props {
  label: string;
  icon: LucideIcon;
  source: TreeSource;
  chosen: ChosenPlace | null;
  onChoose(chosen: ChosenPlace): void;
  /** With it, the arrow keys only move, and a click or the space bar ends the choice. */
  onChosen?(): void;
}

function SiteTree({ label, icon, source, chosen, onChoose, onChosen }: Props): ReactNode {
  const [expandedIds, setExpandedIds] = useState([...new Set([ROOT_ID, ...(chosen?.ancestorIds ?? [])])]);
  const { root, failure } = useSiteTree(source, expandedIds);
  if (failure) return <ProblemNotes problems={[failure]} />;
  if (!root) return <Loading label="Reading the site" />;

  function renderNode({ id, name, hasChildren, isDraft, acceptsPage, children }: TreeNode): ReactNode {
    const Icon = id === ROOT_ID ? House : icon;
    const content = (
      <span className={styles.node} data-refuses={!acceptsPage || undefined}>
        <Icon size={14} />
        <TreeLabel>{name}</TreeLabel>
        {isDraft && <Badge>Draft</Badge>}
      </span>
    );
    return (
      <TreeRow textValue={name} hasChildItems={hasChildren} content={content}>
        <Collection items={children}>{renderNode}</Collection>
      </TreeRow>
    );
  }

  const nodes = nodesOf(root);
  function choose(node: TreeNode | undefined): void {
    if (node) onChoose({ id: node.id === ROOT_ID ? null : node.id, name: node.name, ancestorIds: node.ancestorIds });
    onChosen?.();
  }
  return (
    <Tree
      aria-label={label}
      items={[root]}
      selectionMode="single"
      selectionBehavior={onChosen ? 'toggle' : 'replace'}
      escapeKeyBehavior="none"
      selectedKeys={chosen ? [chosen.id ?? ROOT_ID] : []}
      onSelectionChange={(keys) => choose(nodes.find(({ id }) => keys !== 'all' && keys.has(id)))}
      // A page that refuses this kind of page can still be opened, for one below it that does not.
      disabledBehavior="selection"
      disabledKeys={nodes.filter(({ acceptsPage }) => !acceptsPage).map(({ id }) => id)}
      expandedKeys={expandedIds}
      onExpandedChange={(keys) => setExpandedIds([...keys].map(String))}
    >
      {renderNode}
    </Tree>
  );
}

interface TreeProps {
  siteId: string;
  onChosen?(): void;
}

/** Chooses the parent of new pages, among those that allow one of the blueprints. */
export function ParentTree({ siteId, blueprintIds, onChosen }: TreeProps & { blueprintIds: string[] }): ReactNode {
  const parent = useSite((state) => state.parent);
  const wanted = blueprintIds.join().toLowerCase();
  const source = useMemo<TreeSource>(
    () => ({
      rootName: 'Content',
      rootAccepts: async () =>
        (await call('sites.blueprintsUnder', { siteId, parentId: null })).some(({ id }) => wanted.includes(id)),
      children: (parentId) => call('sites.children', { siteId, parentId, blueprintIds: wanted.split(',') }),
    }),
    [siteId, wanted],
  );
  return (
    <SiteTree
      key={siteId + wanted}
      label="Parent page"
      icon={FileText}
      source={source}
      chosen={parent}
      onChoose={(chosen) => place({ parent: chosen })}
      onChosen={onChosen}
    />
  );
}

export function MediaTree({ siteId, onChosen }: TreeProps): ReactNode {
  const folder = useSite((state) => state.mediaFolder);
  const source = useMemo<TreeSource>(
    () => ({
      rootName: MEDIA_ROOT.name,
      rootAccepts: async () => true,
      children: (parentId) => call('sites.mediaFolders', { siteId, parentId }),
    }),
    [siteId],
  );
  return (
    <SiteTree
      key={siteId}
      label="Media folder"
      icon={Folder}
      source={source}
      chosen={folder}
      onChoose={(chosen) => place({ mediaFolder: chosen })}
      onChosen={onChosen}
    />
  );
}

/** Chooses any page. */
export function PageTree({ siteId, ...choice }: { siteId: string } & Pick<Props, 'chosen' | 'onChoose'>): ReactNode {
  const source = useMemo<TreeSource>(
    () => ({
      rootName: 'Content',
      rootAccepts: async () => false,
      children: async (parentId) =>
        (await call('sites.children', { siteId, parentId, blueprintIds: [] })).map((node) => ({
          ...node,
          acceptsPage: true,
        })),
    }),
    [siteId],
  );
  return <SiteTree key={siteId} label="Page" icon={FileText} source={source} {...choice} />;
}

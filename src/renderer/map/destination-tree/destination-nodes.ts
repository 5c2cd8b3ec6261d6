import { idOfTarget } from '../../../shared/edits/mappings';
import type { BlockContainer, DestinationBlock, DestinationFile } from '../../../shared/files/destination-file';
import type { Target } from '../../../shared/targets';

export type DestinationNode = { id: string; label: string; children: DestinationNode[] } & (
  | { kind: 'tab' | 'group' | 'grid' | 'list' }
  | { kind: 'block'; block: DestinationBlock; container: string }
  | { kind: 'field'; target: Target }
);

export const FIELD_TYPE_LABELS: Record<string, string> = {
  text: 'text',
  textArea: 'text area',
  richText: 'rich text',
  number: 'number',
  date: 'date',
  mediaPicker: 'media',
  toggle: 'toggle',
  dropdown: 'dropdown',
  tags: 'tags',
};

export const typeLabelOf = ({ property }: Target): string => FIELD_TYPE_LABELS[property.type] ?? property.type;

export const canFill = ({ property }: Target): boolean => property.type !== 'unsupported';

const fieldNode = (target: Target): DestinationNode => ({
  kind: 'field',
  id: idOfTarget(target),
  label: target.property.label || target.property.alias,
  target,
  children: [],
});

const containerNode = (kind: 'grid' | 'list', { alias, label, blocks }: BlockContainer): DestinationNode => ({
  kind,
  id: `${kind}:${alias}`,
  label: label || alias,
  children: blocks.map((block) => ({
    kind: 'block',
    id: `block:${block.key}`,
    label: block.label || block.contentTypeAlias,
    block,
    container: alias,
    children: (block.properties ?? []).map((property) => fieldNode({ property, block, container: alias })),
  })),
});

/** The page as its editors see it: tabs, groups, fields, and the blocks of each grid and list. */
export function destinationNodes({
  fields,
  blockGrids,
  blockLists,
  tabOrder,
  groupOrder,
}: DestinationFile): DestinationNode[] {
  const placed = [
    ...fields.map((property) => ({
      tab: property.tab || 'General',
      group: property.group,
      node: fieldNode({ property }),
    })),
    ...[
      ...(blockGrids ?? []).map((holder) => ({ holder, node: containerNode('grid', holder) })),
      ...(blockLists ?? []).map((holder) => ({ holder, node: containerNode('list', holder) })),
    ].map(({ holder, node }) => ({ tab: holder.tab || 'Page Content', group: holder.group, node })),
  ];
  const branch = (kind: 'tab' | 'group', id: string, label: string, children: DestinationNode[]): DestinationNode[] =>
    children.length > 0 ? [{ kind, id: `${kind}:${id}`, label, children }] : [];

  return [...new Set([...(tabOrder ?? []), ...placed.map(({ tab }) => tab)])].flatMap((tab) => {
    const own = placed.filter((one) => one.tab === tab);
    const inGroup = (name: string): DestinationNode[] =>
      own.filter(({ group }) => (group ?? '') === name).map(({ node }) => node);
    const groups = [...new Set([...(groupOrder?.[tab] ?? []), ...own.map(({ group }) => group ?? '')])].filter(Boolean);
    return branch('tab', tab, tab, [
      ...inGroup(''),
      ...groups.flatMap((name) => branch('group', `${tab}/${name}`, name, inGroup(name))),
    ]);
  });
}

export const allNodes = (nodes: DestinationNode[]): DestinationNode[] =>
  nodes.flatMap((node) => [node, ...allNodes(node.children)]);

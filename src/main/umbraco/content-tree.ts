import type { ContentNode } from '../../shared/site';
import { fetchBlueprint } from './blueprint';
import type { UmbracoClient } from './client';

export interface TreePlace {
  id: string;
  documentType: { id: string };
}

export const isLive = ({ state }: { state: string }): boolean => state.startsWith('Published');

/** Whether a page of the type may be created under the parent, or with none at the top of the tree. */
export async function allowsChild(client: UmbracoClient, parent: TreePlace | null, typeId: string): Promise<boolean> {
  const allowed = await (parent
    ? client.list('GET /document-type/{id}/allowed-children', {
        id: parent.documentType.id,
        parentContentKey: parent.id,
      })
    : client.list('GET /document-type/allowed-at-root', {}));
  return allowed.some(({ id }) => id === typeId);
}

/** The pages under a parent, or at the top of the tree. A blueprint decides which of them accept a page. */
export async function listChildren(
  client: UmbracoClient,
  parentId: string | null,
  blueprintId?: string | null,
): Promise<ContentNode[]> {
  const typeId = blueprintId ? (await fetchBlueprint(client, blueprintId)).documentType.id : null;
  const items = await (parentId
    ? client.list('GET /tree/document/children', { parentId })
    : client.list('GET /tree/document/root', {}));

  const acceptsByType = new Map<string, boolean>();
  for (const item of items) {
    if (acceptsByType.has(item.documentType.id)) continue;
    acceptsByType.set(item.documentType.id, typeId === null || (await allowsChild(client, item, typeId)));
  }
  return items.map(({ id, variants, hasChildren, documentType, noAccess }) => ({
    id,
    name: variants.find(({ name }) => name)?.name ?? '',
    hasChildren,
    isLive: variants.some(isLive),
    acceptsPage: !noAccess && acceptsByType.get(documentType.id) === true,
  }));
}

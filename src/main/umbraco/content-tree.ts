import type { ContentNode } from '../../shared/site';
import type { UmbracoClient } from './client';
import type { AllowedDocumentTypeModel } from './routes.generated';

interface TreePlace {
  id: string;
  documentType: { id: string };
}

export const isLive = ({ state }: { state: string }): boolean => state.startsWith('Published');

/** The document types that may be created under the parent, or with none at the top of the tree. */
export const allowedTypes = (client: UmbracoClient, parent: TreePlace | null): Promise<AllowedDocumentTypeModel[]> =>
  parent
    ? client.list('GET /document-type/{id}/allowed-children', {
        id: parent.documentType.id,
        parentContentKey: parent.id,
      })
    : client.list('GET /document-type/allowed-at-root', {});

export const allowsChild = async (
  client: UmbracoClient,
  parent: TreePlace | null,
  ...typeIds: string[]
): Promise<boolean> => (await allowedTypes(client, parent)).some(({ id }) => typeIds.includes(id));

/** The pages under a parent, or at the top of the tree. Those accept a page that allow one of the types. */
export async function listChildren(
  client: UmbracoClient,
  parentId: string | null,
  ...typeIds: string[]
): Promise<ContentNode[]> {
  const items = await (parentId
    ? client.list('GET /tree/document/children', { parentId })
    : client.list('GET /tree/document/root', {}));

  const acceptsByType = new Map<string, boolean>();
  for (const item of items) {
    if (acceptsByType.has(item.documentType.id)) continue;
    acceptsByType.set(item.documentType.id, typeIds.length === 0 || (await allowsChild(client, item, ...typeIds)));
  }
  return items.map(({ id, variants, hasChildren, documentType, noAccess }) => ({
    id,
    name: variants.find(({ name }) => name)?.name ?? '',
    hasChildren,
    isLive: variants.some(isLive),
    acceptsPage: !noAccess && acceptsByType.get(documentType.id) === true,
  }));
}

/** The folders in a media folder, or at the top of the media library. */
export async function listMediaFolders(client: UmbracoClient, parentId: string | null): Promise<ContentNode[]> {
  const folderTypes = await client.list('GET /item/media-type/folders', {});
  const items = await (parentId
    ? client.list('GET /tree/media/children', { parentId })
    : client.list('GET /tree/media/root', {}));
  return items
    .filter(({ mediaType }) => folderTypes.some(({ id }) => id === mediaType.id))
    .map(({ id, variants, hasChildren, noAccess }) => ({
      id,
      name: variants[0]?.name ?? '',
      hasChildren,
      isLive: true,
      acceptsPage: !noAccess,
    }));
}

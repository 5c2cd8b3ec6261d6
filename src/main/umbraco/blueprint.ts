import { Failure } from '../../shared/problem';
import type { SiteBlueprint } from '../../shared/site';
import type { UmbracoClient } from './client';
import { guidOf } from './guid';
import { orNull } from './refusal';
import type { DocumentBlueprintResponseModel, DocumentBlueprintTreeItemResponseModel } from './routes.generated';

export type Blueprint = DocumentBlueprintResponseModel;

export async function fetchBlueprint(client: UmbracoClient, typedId: string): Promise<Blueprint> {
  const id = guidOf(typedId, 'blueprint');
  const blueprint = await orNull(client.call('GET /document-blueprint/{id}', { id }));
  if (!blueprint) throw new Failure('blueprint-missing', `${client.baseUrl} has no blueprint with the id ${id}.`);
  return blueprint;
}

export const nameOfBlueprint = ({ variants }: Blueprint): string => variants.find(({ name }) => name)?.name ?? '';

async function blueprintsIn(
  client: UmbracoClient,
  parentId?: string,
): Promise<DocumentBlueprintTreeItemResponseModel[]> {
  const items = await (parentId
    ? client.list('GET /tree/document-blueprint/children', { parentId })
    : client.list('GET /tree/document-blueprint/root', {}));
  const found = [];
  for (const item of items) found.push(...(item.isFolder ? await blueprintsIn(client, item.id) : [item]));
  return found;
}

/** Every blueprint on the site, out of its folders. */
export async function listBlueprints(client: UmbracoClient): Promise<SiteBlueprint[]> {
  const typeNames = new Map<string, string>();
  const blueprints: SiteBlueprint[] = [];
  for (const { id, name, documentType } of await blueprintsIn(client)) {
    if (!documentType) continue;
    const documentTypeName =
      typeNames.get(documentType.id) ?? (await client.call('GET /document-type/{id}', { id: documentType.id })).name;
    typeNames.set(documentType.id, documentTypeName);
    blueprints.push({ id, name, documentTypeId: documentType.id, documentTypeName });
  }
  return blueprints.sort((one, other) => one.name.localeCompare(other.name));
}

import type { SiteBlueprint } from '../../shared/site';
import type { UmbracoClient } from './client';
import { allowedTypes } from './content-tree';
import { Refusal } from './refusal';

type Types = Map<string, string>;

/** `types` holds names by id. */
async function blueprintsOf(client: UmbracoClient, types: Types): Promise<SiteBlueprint[]> {
  const blueprints: SiteBlueprint[] = [];
  for (const [documentTypeId, documentTypeName] of types) {
    const listed = await client.list('GET /document-type/{id}/blueprint', { id: documentTypeId });
    blueprints.push(...listed.map(({ id, name }) => ({ id, name, documentTypeId, documentTypeName })));
  }
  return blueprints.sort((one, other) => one.name.localeCompare(other.name));
}

async function typesWithBlueprints(client: UmbracoClient, types: Types = new Map(), parentId?: string): Promise<Types> {
  const items = await (parentId
    ? client.list('GET /tree/document-blueprint/children', { parentId })
    : client.list('GET /tree/document-blueprint/root', {}));
  for (const { id, isFolder, documentType: type } of items) {
    if (isFolder) await typesWithBlueprints(client, types, id);
    else if (type && !types.has(type.id))
      types.set(type.id, (await client.call('GET /document-type/{id}', { id: type.id })).name);
  }
  return types;
}

async function typesAllowedUnder(client: UmbracoClient, parentId: string | null): Promise<Types> {
  const parent = parentId ? await client.call('GET /document/{id}', { id: parentId }) : null;
  return new Map((await allowedTypes(client, parent)).map(({ id, name }) => [id, name]));
}

/** Every type that is allowed somewhere. A map visits what is added while it is walked. */
async function reachableTypes(client: UmbracoClient): Promise<Types> {
  const types = await typesAllowedUnder(client, null);
  for (const id of types.keys()) {
    for (const child of await client.list('GET /document-type/{id}/allowed-children', { id }))
      types.set(child.id, child.name);
  }
  return types;
}

/** Every blueprint on the site. The tree of blueprints is closed to a user without the Settings section. */
export async function listBlueprints(client: UmbracoClient): Promise<SiteBlueprint[]> {
  const types = await typesWithBlueprints(client).catch((thrown: unknown) =>
    thrown instanceof Refusal && thrown.status === 403 ? reachableTypes(client) : Promise.reject(thrown),
  );
  return blueprintsOf(client, types);
}

export const listBlueprintsUnder = async (client: UmbracoClient, parentId: string | null): Promise<SiteBlueprint[]> =>
  blueprintsOf(client, await typesAllowedUnder(client, parentId));

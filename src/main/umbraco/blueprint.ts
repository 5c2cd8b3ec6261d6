import { Failure } from '../../shared/problem';
import type { UmbracoClient } from './client';
import { guidOf } from './guid';
import { orNull } from './refusal';
import type { DocumentBlueprintResponseModel } from './routes.generated';

export type Blueprint = DocumentBlueprintResponseModel;

export async function fetchBlueprint(client: UmbracoClient, typedId: string): Promise<Blueprint> {
  const id = guidOf(typedId, 'blueprint');
  const blueprint = await orNull(client.call('GET /document-blueprint/{id}', { id }));
  if (!blueprint) throw new Failure('blueprint-missing', `${client.baseUrl} has no blueprint with the id ${id}.`);
  return blueprint;
}

export const nameOfBlueprint = ({ variants }: Blueprint): string => variants.find(({ name }) => name)?.name ?? '';

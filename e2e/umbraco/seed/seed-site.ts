import type { UmbracoClient } from '../../../src/main/umbraco/client';
import { BLUEPRINTS } from './blueprints';
import { ELEMENT_TYPES, PAGE_TYPES } from './content-model';
import { BLOCK_TYPES, VALUE_TYPES } from './data-types';
import { SEEDED, typeId } from './ids';

export async function createSection(client: UmbracoClient, id: string, name: string, live: boolean): Promise<void> {
  const body = { id, documentType: { id: typeId('section') }, template: null, values: [], variants: [{ name }] };
  await client.call('POST /document', { body });
  if (live) await client.call('PUT /document/{id}/publish', { id, body: { publishSchedules: [{ culture: null }] } });
}

/** Gives a new site what the examples and the tests publish to. */
export async function seedSite(client: UmbracoClient): Promise<void> {
  const steps: [path: string, bodies: object[]][] = [
    ['/language', [{ isoCode: 'cy-GB', name: 'Welsh', isDefault: false, isMandatory: false }]],
    ['/data-type', Object.values(VALUE_TYPES)],
    ['/document-type', ELEMENT_TYPES],
    ['/data-type', Object.values(BLOCK_TYPES)],
    ['/document-type', PAGE_TYPES],
    ['/document-blueprint', BLUEPRINTS],
  ];
  for (const [path, bodies] of steps) {
    for (const body of bodies) await client.send('POST', path, body);
  }
  await createSection(client, SEEDED.parent, 'Walking tours', true);
}

import type { TestSite } from '../../e2e/umbraco/start';
import { contentOf, type PageContent } from '../../src/main/publish/save-page';
import { containerIn, placedBlocks, type PropertyValue } from '../../src/main/umbraco/block-value';
import { connect } from '../../src/main/umbraco/client';

/** Saves a page as the backoffice does: read whole, changed, and sent back whole. */
export async function editPage(site: TestSite, id: string, change: (page: PageContent) => unknown) {
  const client = connect(site);
  const body = contentOf(await client.call('GET /document/{id}', { id }));
  change(body);
  await client.call('PUT /document/{id}', { id, body });
}

export function put(values: PropertyValue[], alias: string, value: unknown) {
  const entry = values.find((held) => held.alias === alias);
  if (entry) entry.value = value;
  else values.push({ alias, value });
}

export const editField = (site: TestSite, id: string, alias: string, value: unknown) =>
  editPage(site, id, ({ values }) => put(values, alias, value));

export const blockHeaded = (values: PropertyValue[], container: string, heading: string) =>
  placedBlocks(containerIn(values, container)).find((block) => block.values.some(({ value }) => value === heading))!;

export const publishAsEditor = (site: TestSite, id: string) =>
  connect(site).call('PUT /document/{id}/publish', { id, body: { publishSchedules: [{ culture: null }] } });

import { randomUUID } from 'node:crypto';
import { connect } from '../../src/main/umbraco/client';
import { createSection } from './seed/seed-site';
import type { TestSite } from './start';

type Properties = Record<string, unknown>;

export interface DeliveredBlock {
  content: { contentType: string; properties: Properties };
  areas?: { items: DeliveredBlock[] }[];
}

/** A published parent for one test's pages, so that tests which share a site do not meet. */
export async function newParent(site: TestSite, name = `Tours ${randomUUID().slice(0, 8)}`, live = true) {
  const id = randomUUID();
  await createSection(connect(site), id, name, live);
  return id;
}

/** A page as editors see it, draft or not. */
export async function readPage(site: TestSite, id: string) {
  const page = await connect(site).call('GET /document/{id}', { id });
  const values: Properties = Object.fromEntries(page.values.map(({ alias, value }) => [alias, value]));
  return { name: page.variants[0]?.name, state: page.variants[0]?.state, culture: page.variants[0]?.culture, values };
}

/** A page as visitors get it from the Delivery API, or null if it is not live. */
export async function readLivePage(site: TestSite, id: string, culture?: string) {
  const headers: Record<string, string> = culture ? { 'accept-language': culture } : {};
  const response = await fetch(`${site.baseUrl}/umbraco/delivery/api/v2/content/item/${id}`, { headers });
  if (response.status === 404) return null;
  if (!response.ok) throw new Error(`The Delivery API answered with status ${response.status}.`);
  return (await response.json()) as { name: string; properties: Properties };
}

/** The blocks of a live page's grid or list, depth first, each as its type and its properties. */
export function liveBlocks(container: unknown): Properties[] {
  return (container as { items: DeliveredBlock[] }).items.flatMap(({ content, areas = [] }) => [
    { type: content.contentType, ...content.properties },
    ...areas.flatMap(liveBlocks),
  ]);
}

const FOLDER_TYPE = 'f38bd2d7-65d0-48e6-95dc-87ce06ec2d3d';

export async function newMediaFolder(site: TestSite, name = `Uploads ${randomUUID().slice(0, 8)}`) {
  const id = randomUUID();
  await connect(site).call('POST /media', {
    body: { id, mediaType: { id: FOLDER_TYPE }, values: [], variants: [{ name }] },
  });
  return id;
}

/** The names of what a media folder holds. */
export const mediaIn = async (site: TestSite, parentId: string) =>
  (await connect(site).list('GET /tree/media/children', { parentId })).map(({ variants }) => variants[0]!.name);

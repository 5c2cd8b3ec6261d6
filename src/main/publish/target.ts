import { Failure, warning, type Problem } from '../../shared/problem';
import type { PublishOptions } from '../../shared/publishing';
import type { Workflow } from '../../shared/workflow';
import type { PropertyValue } from '../umbraco/block-value';
import { fetchBlueprint, type Blueprint } from '../umbraco/blueprint';
import type { UmbracoClient } from '../umbraco/client';
import { allowsChild, isLive, listChildren } from '../umbraco/content-tree';
import { contentTypesOf, type ContentType, type ContentTypes } from '../umbraco/content-types';
import { chooseCulture } from '../umbraco/culture';
import { guidOf } from '../umbraco/guid';
import { orNull } from '../umbraco/refusal';
import type { DocumentResponseModel } from '../umbraco/routes.generated';
import { findMediaFolder } from './media';
import { fetchScaffold } from './scaffold';
import type { OpenSite } from './site-store';

export type SitePage = DocumentResponseModel;

/** What all the pages of a run share, checked before anything is written. */
export interface Target extends OpenSite {
  options: PublishOptions;
  workflow: Workflow;
  blueprint: Blueprint;
  /** What a page starts with. Its blocks have the blueprint's keys. */
  scaffold: PropertyValue[];
  types: ContentTypes;
  documentType: ContentType;
  parent: SitePage | null;
  parentId: string | null;
  parentName: string;
  mediaFolderId: string | null;
  /** The culture of values that vary. */
  language: string;
  /** The page's own culture: `language`, or null when its type does not vary. */
  culture: string | null;
  problems: Problem[];
}

const nameOf = (page: SitePage): string => `"${page.variants[0]?.name}"`;

async function fetchParent(client: UmbracoClient, typedId: string): Promise<SitePage> {
  const id = guidOf(typedId, 'page');
  const parent = await orNull(client.call('GET /document/{id}', { id }));
  if (!parent) throw new Failure('parent-missing', `${client.baseUrl} has no page with the id ${id} to be the parent.`);
  if (parent.isTrashed) throw new Failure('parent-trashed', `The parent page ${nameOf(parent)} is in the recycle bin.`);
  return parent;
}

async function notAllowed(client: UmbracoClient, type: ContentType, parent: SitePage | null): Promise<Failure> {
  const where = parent ? `under ${nameOf(parent)}` : 'at the top of the content tree';
  const fit = (await listChildren(client, parent?.id ?? null, type.id)).find((node) => node.acceptsPage);
  const advice = fit ? `choose a parent such as "${fit.name}" (${fit.id})` : 'choose another parent';
  return new Failure('parent-not-allowed', `The site does not allow "${type.name}" pages ${where}; ${advice}.`);
}

/** Does not ask whether the parent accepts such pages. */
export async function describeTarget(
  { client, store }: OpenSite,
  workflow: Workflow,
  options: PublishOptions,
): Promise<Target> {
  const { blueprintId } = workflow.destination;
  if (!blueprintId) {
    throw new Failure('no-blueprint', 'The workflow has no blueprint yet; the destination command gives it one.');
  }
  const blueprint = await fetchBlueprint(client, blueprintId);
  const types = contentTypesOf(client);
  const documentType = await types(blueprint.documentType.id);

  // An empty id is most likely an unset variable in a script, and must not mean the top of the tree.
  const parent = options.parentId == null ? null : await fetchParent(client, options.parentId);

  const varies = documentType.variesByCulture;
  const language = await chooseCulture(client, varies ? options.culture : null);
  const ignored = `"${documentType.name}" pages do not vary by culture, so ${options.culture} was not used.`;
  const problems = options.culture && !varies ? [warning('culture-ignored', ignored)] : [];
  return {
    client,
    store,
    options,
    workflow,
    blueprint,
    scaffold: await fetchScaffold(client, blueprint, language),
    types,
    documentType,
    parent,
    parentId: parent?.id ?? null,
    parentName: parent?.variants.find(({ name }) => name)?.name ?? 'Content',
    mediaFolderId: options.mediaFolderId == null ? null : await findMediaFolder(client, options.mediaFolderId),
    language,
    culture: varies ? language : null,
    problems,
  };
}

export async function prepareTarget(site: OpenSite, workflow: Workflow, options: PublishOptions): Promise<Target> {
  const target = await describeTarget(site, workflow, options);
  const { client, parent, documentType, culture } = target;
  if (!(await allowsChild(client, parent, documentType.id))) throw await notAllowed(client, documentType, parent);
  const counts = (variant: SitePage['variants'][number]): boolean =>
    !culture || !variant.culture || variant.culture === culture;
  if (options.live && parent && !parent.variants.filter(counts).some(isLive)) {
    throw new Failure('parent-not-live', `Pages cannot go live under ${nameOf(parent)}, which is not published.`);
  }
  return target;
}

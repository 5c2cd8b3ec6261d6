import { containersOf, type DestinationFile } from '../../shared/files/destination-file';
import { Failure, type Problem } from '../../shared/problem';
import type { Workflow } from '../../shared/workflow';
import { containerIn, placedBlocks, type PropertyValue } from '../umbraco/block-value';
import { fetchBlueprint } from '../umbraco/blueprint';
import type { UmbracoClient } from '../umbraco/client';
import { guidOf, sameGuid } from '../umbraco/guid';
import { makeDestination } from '../umbraco/make-destination';
import { orNull } from '../umbraco/refusal';
import { withDestination } from './update-destination';

/** All that teaching needs of a page on the site. */
export interface FetchedPage {
  /** With a destination for the page, if it had none. */
  workflow: Workflow;
  values: PropertyValue[];
  blueprintValues: PropertyValue[];
  problems: Problem[];
}

/** Of the blueprints for a page's type, the one that has a place for the most of its blocks. */
async function destinationFor(
  client: UmbracoClient,
  typeId: string,
  values: PropertyValue[],
): Promise<DestinationFile> {
  const blueprints = await client.list('GET /document-type/{id}/blueprint', { id: typeId });
  const fitOf = (destination: DestinationFile): number =>
    containersOf(destination).reduce((sum, { alias, blocks }) => {
      const placed = placedBlocks(containerIn(values, alias));
      return (
        sum +
        placed.filter((one) => blocks.some(({ contentTypeKey }) => sameGuid(contentTypeKey, one.contentTypeKey))).length
      );
    }, 0);
  const destinations = await Promise.all(blueprints.map(({ id }) => makeDestination(client, id)));
  const [best] = destinations.sort((a, b) => fitOf(b) - fitOf(a));
  if (!best)
    throw new Failure(
      'blueprint-missing',
      'That page’s document type has no blueprint: make one from the page in the backoffice first.',
    );
  return best;
}

export async function fetchPage(client: UmbracoClient, original: Workflow, pageId: string): Promise<FetchedPage> {
  const id = guidOf(pageId, 'page');
  const page = await orNull(client.call('GET /document/{id}', { id }));
  if (!page) throw new Failure('page-missing', `${client.baseUrl} has no page with the id ${id}.`);
  const { value: workflow, problems } = original.destination.blueprintId
    ? { value: original, problems: [] }
    : withDestination(original, await destinationFor(client, page.documentType.id, page.values));
  const blueprint = await fetchBlueprint(client, workflow.destination.blueprintId ?? '');
  if (!sameGuid(blueprint.documentType.id, page.documentType.id)) {
    throw new Failure(
      'page-of-other-type',
      `That page is not of the workflow’s document type, ${workflow.destination.documentTypeAlias}.`,
    );
  }

  // Of a page in several languages, the one that the source's own text is in cannot be known: take the first with a name.
  const culture = page.variants.find(({ name }) => name)?.culture;
  const inLanguage = (values: PropertyValue[]): PropertyValue[] =>
    values.filter((one) => !one.culture || one.culture === culture);
  return { workflow, values: inLanguage(page.values), blueprintValues: inLanguage(blueprint.values), problems };
}

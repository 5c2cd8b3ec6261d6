import { areasOf, elementsOfArea } from '../../shared/element';
import { containersOf, type DestinationFile } from '../../shared/files/destination-file';
import type { Lesson } from '../../shared/files/studio-file';
import { SOURCE_FILE } from '../../shared/mapping-source';
import { Failure, info, type Outcome } from '../../shared/problem';
import type { Workflow } from '../../shared/workflow';

import { takenOf } from '../shape/match-rules';
import { withLessons } from '../teach/examples';
import { lessonsOfPage } from '../teach/page-lessons';
import { containerIn, placedBlocks, type PropertyValue } from '../umbraco/block-value';
import { fetchBlueprint } from '../umbraco/blueprint';
import type { UmbracoClient } from '../umbraco/client';
import { guidOf, sameGuid } from '../umbraco/guid';
import { makeDestination } from '../umbraco/make-destination';
import { orNull } from '../umbraco/refusal';
import { detectOnce } from './detect-once';
import type { ReadSample } from './teach-workflow';
import { withDestination } from './update-destination';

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

/** The workflow with lessons from a page that was made from this sample, and with a destination if it had none. */
export async function withPageLessons(
  client: UmbracoClient,
  original: Workflow,
  sample: ReadSample,
  pageId: string,
): Promise<Outcome<Workflow>> {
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
  const { lessons, pickers } = lessonsOfPage(
    workflow.destination,
    sample.name,
    inLanguage(page.values),
    inLanguage(blueprint.values),
  );

  const pictures = areasOf(detectOnce(sample.parsed, workflow).value)
    .flatMap(elementsOfArea)
    .filter(({ body }) => body?.kind === 'image');
  const [largest] = takenOf('largest', pictures, (element) => element);
  const picture = pickers.find(({ isPicture }) => isPicture);
  const pointed: Lesson[] =
    picture && largest
      ? [{ sample: sample.name, target: picture.target, blockKey: picture.blockKey, text: '', elementId: largest.id }]
      : [];
  const guesses = pointed.map(({ target }) =>
    info('picture-guessed', `The source’s largest picture was taken for ${target}.`, { target }),
  );

  const { mappings } = workflow.map;
  const file = pickers.find(({ isPicture }) => !isPicture);
  const isFileMapped = mappings.some(({ source }) => source === SOURCE_FILE);
  const ofFile =
    file && !isFileMapped
      ? [{ source: SOURCE_FILE, destinations: [{ target: file.target, blockKey: file.blockKey }], enabled: true }]
      : [];
  const value = withLessons({ ...workflow, map: { ...workflow.map, mappings: [...mappings, ...ofFile] } }, [
    ...lessons,
    ...pointed,
  ]);
  return { value, problems: [...problems, ...guesses] };
}

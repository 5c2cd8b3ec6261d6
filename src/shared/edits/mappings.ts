import type { DestinationBlock } from '../files/destination-file';
import type { Mapping, MappingDestination } from '../files/map-file';
import { resolveTargets, targetId, type Target } from '../targets';
import type { Workflow } from '../workflow';

/** Something in a document that a mapping can name. */
export type MappingOrigin = Pick<Mapping, 'source' | 'sourceKey'>;

/** One destination of one mapping. */
export interface LinkAddress {
  mappingIndex: number;
  destinationIndex: number;
}

export const idOfTarget = ({ property, block }: Target): string => targetId(property.alias, block?.key);

export const destinationFor = ({ property, block }: Target): MappingDestination => ({
  target: property.alias,
  ...(block && { blockKey: block.key }),
  ...(block?.contentTypeKey && { contentTypeKey: block.contentTypeKey }),
});

/** By target id, what writes to it, in the order of writing. */
export function linksByTarget({ map, destination }: Pick<Workflow, 'map' | 'destination'>): Map<string, LinkAddress[]> {
  const links = new Map<string, LinkAddress[]>();
  map.mappings.forEach(({ destinations }, mappingIndex) =>
    destinations.forEach((wanted, destinationIndex) => {
      for (const id of resolveTargets(destination, wanted).map(idOfTarget)) {
        links.set(id, [...(links.get(id) ?? []), { mappingIndex, destinationIndex }]);
      }
    }),
  );
  return links;
}

/** Adds it after whatever else fills the field. The same thing is not mapped to one field twice. */
export function addMapping(
  draft: Workflow,
  { source, sourceKey }: MappingOrigin,
  target: Target,
  repeat = false,
): void {
  const { mappings } = draft.map;
  const twin = linksByTarget(draft)
    .get(idOfTarget(target))
    ?.map(({ mappingIndex }) => mappings[mappingIndex])
    .find(
      (mapping) => mapping?.source === source && (!sourceKey || !mapping.sourceKey || mapping.sourceKey === sourceKey),
    );
  if (twin) return void (twin.enabled = true);
  mappings.push({
    source,
    ...(sourceKey && { sourceKey }),
    destinations: [{ ...destinationFor(target), ...(repeat && { repeat }) }],
    enabled: true,
  });
}

export function removeLink(draft: Workflow, { mappingIndex, destinationIndex }: LinkAddress): void {
  const destinations = draft.map.mappings[mappingIndex]?.destinations;
  destinations?.splice(destinationIndex, 1);
  if (destinations?.length === 0) draft.map.mappings.splice(mappingIndex, 1);
}

/** Where the parts of a section go in a block: its title to the first line of text, and so on. */
export function fieldsForParts(
  block: DestinationBlock,
): Partial<Record<'title' | 'content' | 'description' | 'summary' | 'picture', string>> {
  const free = [...(block.properties ?? [])];
  function take(...tests: ((type: string, name: string) => boolean)[]): string | undefined {
    const at = tests
      .map((test) => free.findIndex(({ type, alias, label }) => test(type, `${alias} ${label}`)))
      .find((found) => found >= 0);
    return at === undefined ? undefined : free.splice(at, 1)[0]?.alias;
  }
  const isText = (type: string): boolean => ['text', 'textArea', 'richText'].includes(type);
  const title = take(
    (type, name) => isText(type) && /title|heading|name/i.test(name),
    (type) => type === 'text',
  );
  const summary = take((type, name) => isText(type) && /summary/i.test(name));
  const content = take(
    (type) => type === 'richText',
    (type) => type === 'textArea',
    isText,
  );
  const description = take((type, name) => isText(type) && /description|intro/i.test(name));
  return { title, content, description, summary, picture: take((type) => type === 'mediaPicker') };
}

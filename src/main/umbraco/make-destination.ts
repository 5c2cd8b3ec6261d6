import { fillersOf } from '../../shared/edits/destination';
import type {
  BlockContainer,
  BlockProperty,
  DestinationBlock,
  DestinationFile,
} from '../../shared/files/destination-file';
import { bySortOrder } from '../../shared/sort-order';
import { BLOCK_GRID, BLOCK_LIST, containerIn, placedBlocks, type BlockData, type PropertyValue } from './block-value';
import { fetchBlueprint, nameOfBlueprint } from './blueprint';
import type { UmbracoClient } from './client';
import { contentTypesOf, type ContentType, type ContentTypes, type SiteProperty } from './content-types';
import { chooseCulture, inCulture } from './culture';
import { fieldTypeOf } from './field-type';
import { textOfValue } from './value-text';

const FORMATS: Record<string, string[]> = { textArea: ['text', 'markdown'], richText: ['html', 'markdown', 'text'] };

function describeProperty(
  property: SiteProperty,
  values: PropertyValue[],
): BlockProperty & { label: string; acceptsFormats: string[] } {
  const type = fieldTypeOf(property.editor);
  return {
    key: property.key,
    alias: property.alias,
    label: property.name,
    type,
    options: type === 'dropdown' ? property.options : null,
    blueprintText: textOfValue(values.find(({ alias }) => alias === property.alias)?.value) || null,
    acceptsFormats: [...(FORMATS[type] ?? ['text'])],
    fillableBy: fillersOf(type),
  };
}

function describeBlock(block: BlockData, element: ContentType): DestinationBlock | null {
  const properties = bySortOrder(element.properties).map((property) => describeProperty(property, block.values));
  if (properties.length === 0) return null;

  const [identifyBy = null] = properties.flatMap(({ alias, type }) => {
    const value = block.values.find((entry) => entry.alias === alias)?.value;
    const isText = (type === 'text' || type === 'textArea') && typeof value === 'string' && value.trim() !== '';
    return isText ? [{ property: alias, value }] : [];
  });
  return {
    key: block.key,
    contentTypeAlias: element.alias,
    contentTypeKey: element.id,
    // Blueprints put placeholders in square brackets.
    label: identifyBy && !identifyBy.value.startsWith('[') ? identifyBy.value : element.name,
    description: element.description,
    identifyBy,
    properties,
  };
}

async function describeContainers(
  properties: SiteProperty[],
  values: PropertyValue[],
  types: ContentTypes,
): Promise<BlockContainer[]> {
  const containers: BlockContainer[] = [];
  for (const { key, alias, name, description, tab, group } of properties) {
    const blocks: DestinationBlock[] = [];
    for (const block of placedBlocks(containerIn(values, alias))) {
      const described = describeBlock(block, await types(block.contentTypeKey));
      if (described) blocks.push(described);
    }
    if (blocks.length > 0) containers.push({ key, alias, label: name, description, tab, group, blocks });
  }
  return containers;
}

function describeOrder(listed: SiteProperty[]): Pick<DestinationFile, 'tabOrder' | 'groupOrder'> {
  const tabOrder = [...new Set(listed.map(({ tab }) => tab))];
  const groups = tabOrder
    .map((name): [string, string[]] => [
      name,
      [...new Set(listed.flatMap(({ tab, group }) => (tab === name && group) || []))],
    ])
    .filter(([, names]) => names.length > 0);
  return { tabOrder, groupOrder: groups.length > 0 ? Object.fromEntries(groups) : null };
}

/** The content of destination.json for a blueprint. */
export async function makeDestination(client: UmbracoClient, blueprintId: string): Promise<DestinationFile> {
  const blueprint = await fetchBlueprint(client, blueprintId);
  const types = contentTypesOf(client);
  const { alias, name, variesByCulture, properties } = await types(blueprint.documentType.id);
  const values = inCulture(blueprint.values, await chooseCulture(client));
  const containersOf = (editor: string): Promise<BlockContainer[]> => {
    const held = properties.filter((property) => property.editor === editor);
    return describeContainers(held, values, types);
  };

  const fields = properties
    .filter(({ editor }) => editor !== BLOCK_LIST && editor !== BLOCK_GRID)
    .map((property) => {
      const { description, tab, group, mandatory } = property;
      return { ...describeProperty(property, values), description, tab, group, mandatory };
    });
  const [blockGrids, blockLists] = [await containersOf(BLOCK_GRID), await containersOf(BLOCK_LIST)];
  const listed = new Set([...fields, ...blockGrids, ...blockLists].map(({ key }) => key));
  return {
    version: '1.0',
    documentTypeAlias: alias,
    documentTypeName: name,
    variesByCulture,
    blueprintId: blueprint.id,
    blueprintName: nameOfBlueprint(blueprint),
    ...describeOrder(properties.filter(({ key }) => listed.has(key))),
    fields,
    blockGrids,
    blockLists,
  };
}

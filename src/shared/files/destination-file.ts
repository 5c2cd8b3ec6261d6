import type { Static } from '@sinclair/typebox';
import * as part from './schema-parts';

const { choice, dictionary, flag, list, maybe, record, strings, text } = part;

const FIELD_TYPES = [
  'text',
  'textArea',
  'richText',
  'number',
  'date',
  'mediaPicker',
  'toggle',
  'dropdown',
  'tags',
  'unsupported',
] as const;

const property = {
  key: text('The property type’s GUID.'),
  alias: text('What mappings name as their target.'),
  type: choice(FIELD_TYPES, 'Decides how text is converted.', 'text'),
  options: maybe(strings('The choices of a dropdown.')),
  blueprintText: maybe(text('What the blueprint holds, as plain text. A page keeps it unless a mapping fills it.')),
  fillableBy: strings('sourceContent, or importFact for the source file itself.', ['sourceContent']),
};

const placement = {
  label: text('The name shown to editors.'),
  description: maybe(text('The help shown to editors.')),
  tab: maybe(text('The tab that it is on.')),
  group: maybe(text('The group that it is in.')),
};

export const DestinationField = record({
  ...property,
  ...placement,
  mandatory: flag('The page cannot go live without it.'),
  acceptsFormats: strings('For information.', ['text']),
});
export type DestinationField = Static<typeof DestinationField>;

export const BlockProperty = record({
  ...property,
  label: maybe(placement.label),
  acceptsFormats: maybe(strings('For information.')),
});
export type BlockProperty = Static<typeof BlockProperty>;

export const DestinationBlock = record({
  key: text('The block’s GUID in the blueprint.'),
  contentTypeAlias: text('Its element type.'),
  contentTypeKey: maybe(text('Its element type’s GUID.')),
  label: placement.label,
  description: placement.description,
  identifyBy: maybe(
    record(
      { property: text('A text property’s alias.'), value: text('What it holds in the blueprint.') },
      'Finds the block when it has no contentTypeKey.',
    ),
  ),
  properties: maybe(list(BlockProperty, 'The fields of the block.')),
});
export type DestinationBlock = Static<typeof DestinationBlock>;

export const BlockContainer = record({
  key: property.key,
  alias: text('The property’s alias.'),
  ...placement,
  blocks: list(DestinationBlock, 'The blocks placed in the blueprint, in layout order.'),
});
export type BlockContainer = Static<typeof BlockContainer>;

export const DestinationFile = record(
  {
    $schema: part.schemaLink,
    version: part.fileVersion,
    documentTypeAlias: text('The document type of the pages.'),
    documentTypeName: maybe(text('Its name.')),
    variesByCulture: maybe(flag('Its pages have a version for each language.')),
    blueprintId: maybe(text('The GUID of the blueprint that pages start from.')),
    blueprintName: maybe(text('Its name.')),
    tabOrder: maybe(strings('The tabs, in order.')),
    groupOrder: maybe(dictionary(strings('Its groups, in order.'), 'By tab name.')),
    fields: list(DestinationField, 'The page’s own fields.'),
    blockGrids: maybe(list(BlockContainer, 'The page’s block grids.')),
    blockLists: maybe(list(BlockContainer, 'The page’s block lists.')),
  },
  'destination.json: the fields of a blueprint, so that mapping needs no site.',
);
export type DestinationFile = Static<typeof DestinationFile>;

export const containersOf = (destination: DestinationFile): BlockContainer[] => [
  ...(destination.blockGrids ?? []),
  ...(destination.blockLists ?? []),
];

import type { Static } from '@sinclair/typebox';
import { choice, fileVersion, flag, integer, list, maybe, record, schemaLink, text } from './schema-parts';

export const TRANSFORM_TYPES = [
  'capture',
  'column',
  'trim',
  'uppercase',
  'lowercase',
  'truncate',
  'template',
  'regex',
  'stripHtml',
  'convertMarkdownToHtml',
  'convertHtmlToMarkdown',
] as const;
export type TransformType = (typeof TRANSFORM_TYPES)[number];

export const ValueTransform = record({
  type: choice(TRANSFORM_TYPES, 'What is done to the value.'),
  params: maybe(
    record({
      maxLength: maybe(integer('truncate: the longest result, suffix included.')),
      suffix: maybe(text('truncate: added when text was cut. Default "...".')),
      template: maybe(text('template: text in which {value} is replaced.')),
      pattern: maybe(text('regex: every match is replaced. capture: its first group is kept.')),
      column: maybe(integer('column: the cell of a table’s row to keep, from 1.')),
      replacement: maybe(text('regex: $1 is the first group.')),
    }),
  ),
});
export type ValueTransform = Static<typeof ValueTransform>;

export const MappingDestination = record({
  target: text('The alias of a field, or of a property of the block.'),
  blockKey: maybe(text('The block’s key in destination.json.')),
  contentTypeKey: maybe(text('The GUID of the block’s element type.')),
  repeat: maybe(flag('Studio mode, with a group as the source: one copy of the block for each section.')),
  transforms: maybe(list(ValueTransform, 'Applied in order. UpDoc itself ignores them.')),
});
export type MappingDestination = Static<typeof MappingDestination>;

export const Mapping = record({
  source: text(
    'A section’s id and part, such as price.content; a strategy’s key; $sourceFile or $sourceUrl; or in studio mode a whole group, such as group:days.title.',
  ),
  sourceKey: maybe(text('The id of the rule or group, which finds the section after a rename.')),
  destinations: list(MappingDestination, 'The fields that receive it.'),
  fallback: maybe(flag('Studio mode: used only for a field that the mappings before it left empty.')),
  enabled: flag('A disabled mapping is kept and skipped.', true),
  comment: maybe(text('A note for authors.')),
});
export type Mapping = Static<typeof Mapping>;

export const MapFile = record(
  {
    $schema: schemaLink,
    version: fileVersion,
    name: maybe(text('For information.')),
    description: maybe(text('For information.')),
    mappings: list(Mapping, 'The first write to a field replaces the blueprint’s value; later ones append.'),
  },
  'map.json: which section goes into which field.',
);
export type MapFile = Static<typeof MapFile>;

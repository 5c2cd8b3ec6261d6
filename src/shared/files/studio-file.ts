import { Type, type Static } from '@sinclair/typebox';
import { flag, integer, list, maybe, record, schemaLink, text } from './schema-parts';

export const MODES = ['studio', 'updoc'] as const;
export type Mode = (typeof MODES)[number];

export const STUDIO_FORMAT_VERSION = 1;

export const Lesson = record({
  sample: text('The sample’s file name.'),
  target: text('The alias of the field.'),
  blockKey: maybe(text('The block’s key in destination.json, for a field in a block.')),
  text: text('What the field should hold. Empty, with no element, means that this sample has no value.'),
  elementId: maybe(text('Where the text or picture was pointed at. It decides between places with the same text.')),
  repeat: maybe(flag('The block is repeated, and this is one of its values.')),
  item: maybe(integer('Which copy of a repeated block, from 0, where every copy is given.')),
  isCounter: maybe(flag('The field must not take this text.')),
});
export type Lesson = Static<typeof Lesson>;

export const StudioFile = record(
  {
    $schema: schemaLink,
    formatVersion: integer('The version of UpDoc Studio’s format.', STUDIO_FORMAT_VERSION),
    mode: Type.Unsafe<Mode>({
      type: 'string',
      enum: [...MODES],
      default: 'studio',
      description: 'updoc reads documents as UpDoc does, so the workflow also runs on a site that has UpDoc.',
    }),
    locale: maybe(text('How the sources write numbers and dates, such as en-GB or de-DE.')),
    keepRunningText: maybe(flag('Keep the running heads, feet and page numbers of a PDF.')),
    sample: maybe(text('The sample whose sections transform.json holds. By default, the first.')),
    nameField: maybe(text('The alias of the field that names the page.')),
    keyField: maybe(text('The alias of the field that identifies the page, in place of the source’s name.')),
    lessons: maybe(list(Lesson, 'The examples that rules were taught from. Only teaching reads them.')),
  },
  'studio.json: the settings that UpDoc has no place for.',
);
export type StudioFile = Static<typeof StudioFile>;

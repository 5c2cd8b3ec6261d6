import { Type, type Static } from '@sinclair/typebox';
import { flag, integer, maybe, record, schemaLink, text } from './schema-parts';

export const MODES = ['studio', 'updoc'] as const;
export type Mode = (typeof MODES)[number];

export const STUDIO_FORMAT_VERSION = 1;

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
  },
  'studio.json: the settings that UpDoc has no place for.',
);
export type StudioFile = Static<typeof StudioFile>;

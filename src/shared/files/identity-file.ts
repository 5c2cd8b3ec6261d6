import type { Static } from '@sinclair/typebox';
import { choice, fileVersion, maybe, record, schemaLink, text } from './schema-parts';

export const SOURCE_TYPES = ['pdf', 'web', 'markdown', 'doc'] as const;
export type SourceType = (typeof SOURCE_TYPES)[number];

export const SOURCE_TYPE_LABELS: Record<SourceType, string> = {
  pdf: 'PDF',
  web: 'Web Page',
  markdown: 'Markdown',
  doc: 'Word Document',
};

export const IdentityFile = record(
  {
    $schema: schemaLink,
    Name: text('The name shown in lists.'),
    Alias: text('The name of the workflow’s folder.'),
    DocumentTypeAlias: text('For listing. Publishing uses the copy in destination.json.'),
    DocumentTypeName: maybe(text('For listing.')),
    BlueprintId: maybe(text('For listing. Publishing uses the copy in destination.json.')),
    BlueprintName: maybe(text('For listing.')),
    SourceType: choice(SOURCE_TYPES, 'The kind of document that the workflow reads; doc is Word.'),
    Version: fileVersion,
  },
  'workflow.json: what a workflow is called, what it reads and what it makes.',
);
export type IdentityFile = Static<typeof IdentityFile>;

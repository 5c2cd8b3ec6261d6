import type { TSchema } from '@sinclair/typebox';
import type { WorkflowFileName } from '../workflow';
import { AreaTemplateFile } from './area-template-file';
import { DestinationFile } from './destination-file';
import { IdentityFile } from './identity-file';
import { MapFile } from './map-file';
import { SourceFile } from './source-file';
import { StudioFile } from './studio-file';
import { TransformFile } from './transform-file';

export const FILE_SCHEMAS: Record<WorkflowFileName, TSchema> = {
  identity: IdentityFile,
  studio: StudioFile,
  source: SourceFile,
  areaTemplate: AreaTemplateFile,
  destination: DestinationFile,
  map: MapFile,
  transform: TransformFile,
};

export type AuthoredFileName = Exclude<WorkflowFileName, 'transform'>;

export const SCHEMA_FILE_NAMES: Record<AuthoredFileName, string> = {
  identity: 'workflow.schema.json',
  studio: 'studio.schema.json',
  source: 'source.schema.json',
  areaTemplate: 'area-template.schema.json',
  destination: 'destination.schema.json',
  map: 'map.schema.json',
};

export const AUTHORED_FILES = Object.keys(SCHEMA_FILE_NAMES) as AuthoredFileName[];

/** The JSON Schema that editors read. */
export const schemaText = (name: AuthoredFileName): string =>
  `${JSON.stringify({ $schema: 'http://json-schema.org/draft-07/schema#', ...FILE_SCHEMAS[name] }, null, 2)}\n`;

import { DestinationFile } from './files/destination-file';
import { IdentityFile, type SourceType } from './files/identity-file';
import { MapFile } from './files/map-file';
import { withDefaults, type DeepPartial } from './files/normalise';
import { SourceFile } from './files/source-file';
import { StudioFile, type Mode } from './files/studio-file';
import { capitalised } from './wording';
import type { Workflow } from './workflow';

/** As UpDoc names a folder: the camelCase of the ASCII words and numbers in a name. */
export function aliasFor(name: string): string {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g) ?? ['workflow'];
  return words
    .map((word, at) => (at === 0 ? word : capitalised(word)))
    .join('')
    .slice(0, 80);
}

interface NewWorkflowOptions {
  name: string;
  sourceType: SourceType;
  alias?: string;
  mode?: Mode;
  /** Without one, the page has no fields yet. */
  destination?: DeepPartial<DestinationFile>;
}

/** The copies that workflow.json keeps for listing. */
export const listedDestination = (destination: DestinationFile): Partial<IdentityFile> => ({
  DocumentTypeAlias: destination.documentTypeAlias,
  DocumentTypeName: destination.documentTypeName ?? null,
  BlueprintId: destination.blueprintId ?? null,
  BlueprintName: destination.blueprintName ?? null,
});

export function newWorkflow({
  name,
  sourceType,
  alias = aliasFor(name),
  mode = 'studio',
  ...options
}: NewWorkflowOptions): Workflow {
  const destination = withDefaults(DestinationFile, {
    documentTypeAlias: 'page',
    ...options.destination,
    $schema: undefined,
  });
  return {
    identity: withDefaults(IdentityFile, {
      Name: name,
      Alias: alias,
      ...listedDestination(destination),
      SourceType: sourceType,
    }),
    studio: withDefaults(StudioFile, { mode }),
    source: withDefaults(SourceFile, { sourceTypes: [sourceType] }),
    areaTemplate: null,
    destination,
    map: withDefaults(MapFile, {}),
    transform: null,
  };
}

import { posix } from 'node:path';
import { SOURCE_TYPES, type SourceType } from '../../shared/files/identity-file';
import { WORKFLOW_PATHS, type WorkflowFileName } from '../../shared/workflow';
import type { FolderStore, StoredText } from './folder-store';

export type WorkflowTexts = Record<WorkflowFileName, StoredText | null>;

export const WORKFLOW_FILES = Object.keys(WORKFLOW_PATHS) as WorkflowFileName[];

export const DERIVED_PATHS = {
  areaDetection: 'source/area-detection.json',
  sampleExtraction: 'source/sample-extraction.json',
};

/** Older versions kept every file in the folder's root. */
export const withRootPath = (path: string): string[] => [path, posix.basename(path)];

const inRoot = (store: FolderStore, name: RegExp): string[] =>
  store.paths.filter((path) => !path.includes('/') && name.test(path));

const sourcesOfType = (store: FolderStore, type: SourceType): string[] =>
  inRoot(store, new RegExp(`(^|-)source-${type === 'doc' ? '(docx?|word)' : type}\\.json$`, 'i'));

/** UpDoc's first layout held a source file for each type, and one map and destination for them all. */
export function bundledTypes(store: FolderStore): SourceType[] {
  if (store.find(...withRootPath(WORKFLOW_PATHS.source))) return [];
  return SOURCE_TYPES.filter((type) => sourcesOfType(store, type).length > 0);
}

export function findTexts(store: FolderStore, bundledType?: SourceType): WorkflowTexts {
  const older: Partial<Record<WorkflowFileName, string[]>> = {
    source: bundledType ? sourcesOfType(store, bundledType) : [],
    destination: inRoot(store, /(^|-)destination-blueprint\.json$/i),
    map: inRoot(store, /-map\.json$/i),
    areaTemplate: withRootPath('source/zone-template.json'),
  };
  const found = WORKFLOW_FILES.map((name) => [
    name,
    store.find(...withRootPath(WORKFLOW_PATHS[name]), ...(older[name] ?? [])),
  ]);
  return Object.fromEntries(found) as WorkflowTexts;
}

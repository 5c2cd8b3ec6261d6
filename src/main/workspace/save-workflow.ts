import { existsSync, readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join, posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { SchemaNode } from '../../shared/files/normalise';
import { AUTHORED_FILES, FILE_SCHEMAS, SCHEMA_FILE_NAMES, schemaText } from '../../shared/files/schemas';
import { Failure } from '../../shared/problem';
import { WORKFLOW_PATHS, type Workflow, type WorkflowFileName } from '../../shared/workflow';
import { fileFailure } from '../io/file-failure';
import { editJson, freshJson } from './edit-json';
import { FolderStore, type StoredText } from './folder-store';
import { bundledTypes, DERIVED_PATHS, findTexts, WORKFLOW_FILES } from './layout';
import { parseWorkflow, revisionOf } from './load-workflow';
import { parseFile } from './parse-file';

/** A workflow carries the schemas that its files link to, so that editors find them offline and after a move. */
const SCHEMAS_FOLDER = '.schemas';

export interface SaveExtras {
  /** The sample's results, which UpDoc's own editor shows. */
  derived?: Partial<Record<keyof typeof DERIVED_PATHS, unknown>>;
  /** Files that were edited as text, and are stored as typed. */
  texts?: Partial<Record<WorkflowFileName, string>>;
}

function schemaLink(name: WorkflowFileName): string | undefined {
  if (name === 'transform') return undefined;
  return posix.relative(posix.dirname(WORKFLOW_PATHS[name]), posix.join(SCHEMAS_FOLDER, SCHEMA_FILE_NAMES[name]));
}

function readable(name: WorkflowFileName, stored: StoredText | null): object | null {
  try {
    return stored && parseFile(name, stored);
  } catch {
    return null;
  }
}

function textFor(name: WorkflowFileName, stored: StoredText | null, wanted: object): string {
  const current = readable(name, stored);
  // The link is the file's own: a copy in memory from before the first save does not have it.
  const link = ({ ...current, ...wanted } as { $schema?: string | null }).$schema;
  const $schema = current ? link : (link ?? schemaLink(name));
  const value = JSON.parse(JSON.stringify({ $schema, ...wanted, ...($schema && { $schema }) })) as object;
  if (!stored || !current) return freshJson(value);
  const isRenamed = basename(stored.path).startsWith('zone-');
  if (isDeepStrictEqual(current, value) && !isRenamed) return stored.text;
  return editJson(FILE_SCHEMAS[name] as SchemaNode, stored.text, value);
}

async function writeSchemas(folder: string, files: Map<string, string | null>): Promise<void> {
  const linked = AUTHORED_FILES.filter((name) => files.get(WORKFLOW_PATHS[name])?.includes(`"${schemaLink(name)}"`));
  try {
    for (const name of linked) {
      const [path, text] = [join(folder, SCHEMAS_FOLDER, SCHEMA_FILE_NAMES[name]), schemaText(name)];
      if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, text);
    }
  } catch (thrown) {
    throw fileFailure('write', join(folder, SCHEMAS_FOLDER), thrown);
  }
}

/**
 * Writes what differs from the folder, moves files out of older layouts, and returns the new revision.
 * With `baseRevision`, refuses to overwrite what someone changed since.
 */
export async function saveWorkflow(
  folder: string,
  workflow: Workflow,
  baseRevision?: string,
  extras: SaveExtras = {},
): Promise<string> {
  const store = FolderStore.open(folder);
  if (bundledTypes(store).length > 0) {
    throw new Failure('needs-import', `${basename(folder)} is in UpDoc’s first layout: import it before you edit it.`);
  }
  const texts = findTexts(store);
  if (baseRevision !== undefined && baseRevision !== revisionOf(texts)) {
    throw new Failure('changed-on-disk', `The workflow ${basename(folder)} was changed on disk after it was opened.`);
  }

  const files = new Map<string, string | null>();
  const saved = { ...texts };
  for (const name of WORKFLOW_FILES) {
    const [stored, wanted] = [texts[name], workflow[name]];
    if (name === 'transform' && !wanted) continue;
    const path = stored?.path.toLowerCase() === WORKFLOW_PATHS[name] ? stored.path : WORKFLOW_PATHS[name];
    const text = extras.texts?.[name] ?? (wanted && textFor(name, stored, wanted));
    saved[name] = text === null ? null : { path, text };
    if (stored && stored.path !== path) files.set(stored.path, null);
    if (text !== (stored?.text ?? null) || stored?.path !== path) files.set(path, text);
  }
  // What could not be loaded again must not replace what can.
  parseWorkflow(folder, saved);

  for (const [name, path] of Object.entries(DERIVED_PATHS)) {
    const fresh = extras.derived?.[name as keyof typeof DERIVED_PATHS];
    const inRoot = store.find(path) ? null : store.find(posix.basename(path));
    if (inRoot) files.set(path, inRoot.text).set(inRoot.path, null);
    if (fresh) files.set(path, freshJson(fresh));
  }
  await writeSchemas(folder, files);
  await store.commit(files);
  return revisionOf(saved);
}

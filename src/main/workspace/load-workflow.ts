import { createHash } from 'node:crypto';
import { stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { IdentityFile, SOURCE_TYPE_LABELS, type SourceType } from '../../shared/files/identity-file';
import { withDefaults } from '../../shared/files/normalise';
import { AUTHORED_FILES } from '../../shared/files/schemas';
import type { TransformFile } from '../../shared/files/transform-file';
import { listedDestination } from '../../shared/new-workflow';
import { Failure, isError, type Problem } from '../../shared/problem';
import { sourceTypeOf, WORKFLOW_PATHS, type Workflow, type WorkflowFileName } from '../../shared/workflow';
import { fileFailure } from '../io/file-failure';
import { FolderStore, type StoredText } from './folder-store';
import { positionOf } from './json-text';
import { bundledTypes, findTexts, WORKFLOW_FILES, type WorkflowTexts } from './layout';
import { parseFile } from './parse-file';
import { validateWorkflow } from './validate';

export interface LoadedWorkflow {
  folder: string;
  workflow: Workflow;
  /** Changes whenever one of the workflow's files does. */
  revision: string;
  /** From validation. A workflow with an error can be edited but not published. */
  problems: Problem[];
  /** The source types of a folder in UpDoc's first layout, which is imported before it is edited. Otherwise empty. */
  bundledTypes: SourceType[];
}

export const revisionOf = (texts: WorkflowTexts): string =>
  createHash('sha256').update(JSON.stringify(texts)).digest('hex').slice(0, 16);

function storedTransform(stored: StoredText | null): TransformFile | null {
  const transform = stored && parseFile('transform', stored);
  return transform && (transform.Areas.length > 0 || transform.Version === '2.0') ? transform : null;
}

function impliedIdentity(
  folder: string,
  { destination, source }: Pick<Workflow, 'destination' | 'source'>,
): IdentityFile {
  const SourceType = sourceTypeOf({ identity: withDefaults(IdentityFile, {}), source });
  return withDefaults(IdentityFile, {
    Name: destination.blueprintName
      ? `${destination.blueprintName} - ${SOURCE_TYPE_LABELS[SourceType]}`
      : basename(folder),
    Alias: basename(folder),
    ...listedDestination(destination),
    SourceType,
  });
}

export function parseWorkflow(folder: string, texts: WorkflowTexts, bundledType?: SourceType): Workflow {
  function needed<Name extends WorkflowFileName>(name: Name): NonNullable<Workflow[Name]> {
    const stored = texts[name];
    if (stored) return parseFile(name, stored);
    throw new Failure('file-missing', `The workflow ${basename(folder)} has no ${WORKFLOW_PATHS[name]}.`, {
      file: WORKFLOW_PATHS[name],
    });
  }
  const [source, destination, map] = [needed('source'), needed('destination'), needed('map')];
  if (bundledType) source.sourceTypes = [bundledType];
  for (const [stored, path, isEmpty] of [
    [texts.source, 'sourceTypes', source.sourceTypes.length === 0],
    [texts.destination, 'documentTypeAlias', destination.documentTypeAlias === ''],
  ] as const) {
    if (isEmpty)
      throw new Failure('value-missing', `In ${stored?.path}, ${path} must not be empty.`, {
        file: stored?.path,
        path,
      });
  }
  return {
    identity: texts.identity && !bundledType ? needed('identity') : impliedIdentity(folder, { destination, source }),
    studio: texts.studio && needed('studio'),
    source,
    areaTemplate: texts.areaTemplate && needed('areaTemplate'),
    destination,
    map,
    transform: storedTransform(texts.transform),
  };
}

/** Points a problem at the file where it really is, and at its line. */
function located(problem: Problem, texts: WorkflowTexts): Problem {
  const name = WORKFLOW_FILES.find((one) => WORKFLOW_PATHS[one] === problem.place?.file);
  const stored = name && texts[name];
  if (!stored || !problem.place?.path) return problem;
  return { ...problem, place: { ...problem.place, file: stored.path, ...positionOf(stored.text, problem.place.path) } };
}

export async function requireFolder(folder: string): Promise<void> {
  const stats = await stat(folder).catch((thrown: unknown) => Promise.reject(fileFailure('read', folder, thrown)));
  if (!stats.isDirectory())
    throw new Failure('not-a-folder', `${folder} is a file, but a folder is needed here.`, { file: folder });
}

/** Reads a workflow in any of UpDoc's layouts, and changes no byte. `wantedType` chooses within a bundle. */
export async function loadWorkflow(location: string, wantedType?: SourceType): Promise<LoadedWorkflow> {
  await requireFolder(location);
  const folder = resolve(location);
  const store = FolderStore.open(folder);
  const types = bundledTypes(store);
  const bundledType = types.find((type) => type === wantedType) ?? types[0];
  const texts = findTexts(store, bundledType);
  if (Object.values(texts).every((text) => text === null)) {
    throw new Failure('not-a-workflow', `${location} is not a workflow: it has no workflow.json or source.json.`);
  }
  const workflow = parseWorkflow(folder, texts, bundledType);
  // transform.json only repeats a sample's text, for which the sample has its own warning.
  const problems = [
    ...AUTHORED_FILES.flatMap((name) => (texts[name] ? store.problemsIn(texts[name]) : [])),
    ...validateWorkflow(workflow).map((problem) => located(problem, texts)),
  ];
  return { folder, workflow, revision: revisionOf(texts), problems, bundledTypes: types };
}

/** Refuses a workflow that validation finds an error in. */
export async function loadRunnableWorkflow(folder: string, wantedType?: SourceType): Promise<LoadedWorkflow> {
  const loaded = await loadWorkflow(folder, wantedType);
  const fault = loaded.problems.find(isError);
  if (fault) throw Failure.from(fault);
  return loaded;
}

import { basename, resolve } from 'node:path';
import type { DestinationFile } from '../../shared/files/destination-file';
import { SOURCE_TYPE_LABELS, type SourceType } from '../../shared/files/identity-file';
import { isObject } from '../../shared/files/normalise';
import { listedDestination, newWorkflow } from '../../shared/new-workflow';
import { Failure, type Outcome } from '../../shared/problem';
import { WORKFLOW_PATHS, type Workflow } from '../../shared/workflow';
import type { UmbracoClient } from '../umbraco/client';
import { makeDestination } from '../umbraco/make-destination';
import { reconcileBlocks } from '../umbraco/reconcile-blocks';
import { FolderStore } from '../workspace/folder-store';
import { findTexts, type WorkflowTexts } from '../workspace/layout';
import { parseWorkflow, revisionOf } from '../workspace/load-workflow';
import { parseFile } from '../workspace/parse-file';
import { saveWorkflow } from '../workspace/save-workflow';
import { validateWorkflow } from '../workspace/validate';

export interface DestinationOptions {
  /** By default, the blueprint that the workflow already has. */
  blueprintId?: string;
  /** What a new workflow reads. */
  sourceType?: SourceType;
}

/** The fresh value, with whatever else the old one held. Items of lists are paired by `key`. */
function keepingUnknown(old: unknown, fresh: unknown): unknown {
  if (Array.isArray(old) && Array.isArray(fresh)) {
    return fresh.map((item) =>
      keepingUnknown(
        old.find((other) => other?.key && other.key === item?.key),
        item,
      ),
    );
  }
  if (!isObject(old) || !isObject(fresh)) return fresh;
  const lists = Object.entries(fresh).filter(([, value]) => Array.isArray(value));
  return {
    ...old,
    ...fresh,
    ...Object.fromEntries(lists.map(([key, value]) => [key, keepingUnknown(old[key], value)])),
  };
}

/** The workflow with a new destination, and its mappings pointed at that destination's blocks. */
export function withDestination(workflow: Workflow, fresh: DestinationFile): Outcome<Workflow> {
  const destination = keepingUnknown(workflow.destination, fresh) as DestinationFile;
  const { value: map, problems } = reconcileBlocks(workflow.map, workflow.destination, destination);
  const identity = { ...workflow.identity, ...listedDestination(destination) };
  return { value: { ...workflow, identity, destination, map }, problems };
}

/** A folder that someone has begun by hand keeps its files and its mode, and gains the files that it lacks. */
function workflowIn(folder: string, texts: WorkflowTexts, destination: DestinationFile, type: SourceType): Workflow {
  const sourceType = (texts.identity && (parseFile('identity', texts.identity).SourceType as SourceType)) || type;
  const name = `${destination.blueprintName} - ${SOURCE_TYPE_LABELS[sourceType]}`;
  const blank = newWorkflow({ name, alias: basename(folder), sourceType, destination });
  if (Object.values(texts).every((text) => text === null)) return blank;

  const [source, map, stand] = (['source', 'map', 'destination'] as const).map((file) => ({
    path: WORKFLOW_PATHS[file],
    text: JSON.stringify(blank[file]),
  }));
  const whole = { ...texts, source: texts.source ?? source, map: texts.map ?? map, destination: stand };
  const workflow = parseWorkflow(folder, whole as WorkflowTexts);
  return texts.destination ? { ...workflow, destination: parseFile('destination', texts.destination) } : workflow;
}

/** Writes destination.json from the site. Nothing is written unless the whole blueprint could be read. */
export async function updateDestination(
  client: UmbracoClient,
  location: string,
  options: DestinationOptions = {},
): Promise<Outcome<Workflow>> {
  const folder = resolve(location);
  const texts = findTexts(FolderStore.open(folder));
  const blueprintId =
    options.blueprintId ?? (texts.destination && parseFile('destination', texts.destination).blueprintId);
  if (blueprintId == null) throw new Failure('no-blueprint', `${location} has no blueprint yet, so one must be named.`);

  const destination = await makeDestination(client, blueprintId);
  const before = workflowIn(folder, texts, destination, options.sourceType ?? 'pdf');
  const { value, problems } = withDestination(before, destination);
  await saveWorkflow(folder, value, revisionOf(texts));
  // The file was written as asked, so a mapping to a field that has gone is news, not a failure.
  const lostFields = validateWorkflow(value).filter(({ code }) => code === 'target-unknown');
  return {
    value,
    problems: [...problems, ...lostFields.map((problem) => ({ ...problem, severity: 'warning' as const }))],
  };
}

import { randomUUID } from 'node:crypto';
import { cp, mkdir, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { SOURCE_TYPE_LABELS } from '../../shared/files/identity-file';
import { aliasFor } from '../../shared/new-workflow';
import { Failure } from '../../shared/problem';
import { sameText } from '../../shared/slug';
import type { Workflow } from '../../shared/workflow';
import type { DeletedWorkflow } from '../../shared/workflow-summary';
import { fileFailure } from '../io/file-failure';
import { isWorkflowFolder } from './list-workflows';
import { loadWorkflow } from './load-workflow';
import { pathWithin } from './path-within';
import { saveWorkflow } from './save-workflow';

const TRASH = '.trash';
const DELETED_NAME = /^(\d{13})-(.+)$/;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

async function writing<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (thrown) {
    throw thrown instanceof Failure ? thrown : fileFailure('write', path, thrown);
  }
}

async function isTaken(workspace: string, alias: string): Promise<boolean> {
  return (await readdir(workspace).catch(() => [])).some((name) => sameText(name, alias));
}

export async function freeAlias(workspace: string, wanted: string): Promise<string> {
  let alias = wanted;
  for (let count = 2; WINDOWS_DEVICE.test(alias) || (await isTaken(workspace, alias)); count++)
    alias = `${wanted}${count}`;
  return alias;
}

function checkedName(name: string): string {
  if (name.trim() === '') throw new Failure('name-invalid', 'A workflow needs a name.');
  return name.trim();
}

/** Makes the folder named by the workflow's alias, whole or not at all. `copyOf` supplies its other files. */
export async function createWorkflow(workspace: string, workflow: Workflow, copyOf?: string): Promise<string> {
  const { Alias: alias, Name } = workflow.identity;
  checkedName(Name);
  if (!/^[\p{L}\p{N}][\p{L}\p{N}_-]{0,99}$/u.test(alias) || WINDOWS_DEVICE.test(alias)) {
    throw new Failure('alias-invalid', `“${alias}” cannot name a workflow’s folder: use letters, digits, - and _.`);
  }
  if (await isTaken(workspace, alias))
    throw new Failure('alias-taken', `The workspace already has a folder called ${alias}.`);
  const staging = join(workspace, `.new-${randomUUID()}`);
  try {
    await writing(join(workspace, alias), async () => {
      await (copyOf ? cp(copyOf, staging, { recursive: true }) : mkdir(staging, { recursive: true }));
      await saveWorkflow(staging, workflow);
      await rename(staging, join(workspace, alias));
    });
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
  return alias;
}

export async function duplicateWorkflow(workspace: string, alias: string, name: string): Promise<string> {
  const { folder, workflow } = await loadWorkflow(pathWithin(workspace, alias));
  const identity = { ...workflow.identity, Name: checkedName(name), Alias: await freeAlias(workspace, aliasFor(name)) };
  return createWorkflow(workspace, { ...workflow, identity }, folder);
}

/** The alias stays, since scripts and the ids of published pages depend on it. */
export async function renameWorkflow(workspace: string, alias: string, name: string): Promise<void> {
  const { folder, workflow, revision } = await loadWorkflow(pathWithin(workspace, alias));
  await saveWorkflow(folder, { ...workflow, identity: { ...workflow.identity, Name: checkedName(name) } }, revision);
}

export async function deleteWorkflow(workspace: string, alias: string): Promise<DeletedWorkflow> {
  const folder = pathWithin(workspace, alias);
  if (!isWorkflowFolder(folder)) throw new Failure('not-a-workflow', `The workspace has no workflow called ${alias}.`);
  const now = new Date();
  const id = `${now.getTime()}-${alias}`;
  await writing(folder, async () => {
    await mkdir(join(workspace, TRASH), { recursive: true });
    await rename(folder, join(workspace, TRASH, id));
  });
  return { id, alias, deletedAt: now.toISOString() };
}

/** The latest first. */
export async function listDeleted(workspace: string): Promise<DeletedWorkflow[]> {
  const names = await readdir(join(workspace, TRASH)).catch(() => []);
  return names
    .sort()
    .reverse()
    .flatMap((id) => {
      const [, time, alias] = DELETED_NAME.exec(id) ?? [];
      return alias ? [{ id, alias, deletedAt: new Date(Number(time)).toISOString() }] : [];
    });
}

/** Takes the id that deleting gave, or an alias for its latest deletion. */
export async function restoreWorkflow(workspace: string, wanted: string): Promise<string> {
  const deleted = (await listDeleted(workspace)).find(({ id, alias }) => id === wanted || alias === wanted);
  if (!deleted) throw new Failure('not-in-trash', `The workspace’s trash has no workflow called ${wanted}.`);
  const { id, alias } = deleted;
  if (await isTaken(workspace, alias))
    throw new Failure('alias-taken', `The workspace has another folder called ${alias}: move or delete that first.`);
  await writing(alias, () => rename(join(workspace, TRASH, id), join(workspace, alias)));
  return alias;
}

/** Makes one workflow for each source type of a folder in UpDoc's first layout, which is left as it is. */
export async function importBundle(workspace: string, alias: string): Promise<string[]> {
  const folder = pathWithin(workspace, alias);
  const { bundledTypes } = await loadWorkflow(folder);
  if (bundledTypes.length === 0) throw new Failure('not-a-bundle', `${alias} needs no import: it opens as it is.`);
  const made: string[] = [];
  for (const type of bundledTypes) {
    const { workflow } = await loadWorkflow(folder, type);
    const Name = `${workflow.destination.blueprintName || alias} - ${SOURCE_TYPE_LABELS[type]}`;
    const identity = { ...workflow.identity, Name, Alias: await freeAlias(workspace, aliasFor(Name)) };
    for (const file of [workflow.source, workflow.destination, workflow.map]) delete file.$schema;
    made.push(await createWorkflow(workspace, { ...workflow, identity }));
  }
  return made;
}

import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { WorkspacePlace } from '../../shared/api/workspace';
import { WORKFLOW_PATHS } from '../../shared/workflow';
import { fileFailure } from '../io/file-failure';
import { findWorkspace } from '../workspace/list-workflows';
import type { Capabilities } from './capabilities';
import type { Settings } from './settings';

/** Accepts a workspace, a site that holds one, or one of its workflows. */
export async function locateWorkspace(location: string): Promise<WorkspacePlace> {
  const folder = await realpath(await findWorkspace(location));
  const isWorkflow = existsSync(join(folder, WORKFLOW_PATHS.identity));
  return isWorkflow ? { folder: dirname(folder), namedAlias: basename(folder) } : { folder };
}

// fs.cp cannot read an asar archive, and would keep a read-only installation's modes.
async function copyFolder(from: string, to: string): Promise<void> {
  await mkdir(to, { recursive: true });
  for (const entry of await readdir(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) await copyFolder(source, target);
    else await writeFile(target, await readFile(source));
  }
}

/** Adds the examples that the copy lacks, each whole or not at all. One that is there may hold the user's edits. */
async function copyExamples({ files, dataFolder }: Capabilities): Promise<string> {
  const copy = join(dataFolder, 'examples');
  try {
    await mkdir(copy, { recursive: true });
    for (const entry of await readdir(files.examples, { withFileTypes: true })) {
      if (!entry.isDirectory() || existsSync(join(copy, entry.name))) continue;
      const partial = await mkdtemp(join(dataFolder, 'copying-'));
      await copyFolder(join(files.examples, entry.name), partial)
        .then(() => rename(partial, join(copy, entry.name)))
        .finally(() => rm(partial, { recursive: true, force: true }));
    }
  } catch (thrown) {
    throw fileFailure('write', copy, thrown);
  }
  return copy;
}

/** The workspace to open when none is named. */
export async function firstWorkspace(capabilities: Capabilities, { recentWorkspaces }: Settings): Promise<string> {
  return recentWorkspaces.find((folder) => existsSync(folder)) ?? copyExamples(capabilities);
}

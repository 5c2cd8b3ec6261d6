import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { WORKFLOW_PATHS } from '../../shared/workflow';
import { pathWithin } from '../workspace/path-within';
import { checkInWorkspace } from './source-shelf';

/** The folder of a workflow that a window names, once it is known to lie in the workspace with all its files. */
export async function workflowFolder(workspace: string, alias: string): Promise<string> {
  const folder = pathWithin(workspace, alias);
  const files = Object.values(WORKFLOW_PATHS).map((path) => join(folder, path));
  await checkInWorkspace(workspace, folder);
  await Promise.all(files.filter((file) => existsSync(file)).map((file) => checkInWorkspace(workspace, file)));
  return folder;
}

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { WorkspaceCalls } from '../../../shared/api/workspace';
import { SAMPLES_FOLDER, WORKFLOW_PATHS } from '../../../shared/workflow';
import { listSamples, listWorkflows } from '../../workspace/list-workflows';
import { loadWorkflow } from '../../workspace/load-workflow';
import { pathWithin } from '../../workspace/manage-workflows';
import { switchWorkspace, type Context, type Handlers } from '../context';
import { checkInWorkspace } from '../source-shelf';

async function workflowFolder(workspace: string, alias: string): Promise<string> {
  const folder = pathWithin(workspace, alias);
  const files = Object.values(WORKFLOW_PATHS).map((path) => join(folder, path));
  for (const path of [folder, ...files.filter((file) => existsSync(file))]) await checkInWorkspace(workspace, path);
  return folder;
}

export const workspaceCalls = (context: Context): Handlers<WorkspaceCalls> => ({
  async 'workspace.view'() {
    const { workspace } = context;
    return { ...workspace, workflows: await listWorkflows(workspace.folder) };
  },

  async 'workspace.choose'() {
    const folder = await context.capabilities.dialogs?.chooseFolder('Open a folder of workflows');
    if (folder) await switchWorkspace(context, folder);
  },

  async 'workspace.openWorkflow'({ alias }) {
    const workspace = context.workspace.folder;
    const folder = await workflowFolder(workspace, alias);
    const { workflow, revision, problems } = await loadWorkflow(folder);
    const samples = (await listSamples(folder)).map((name) =>
      context.sources.addSample(workspace, join(folder, SAMPLES_FOLDER, name)),
    );
    return { alias, workflow, revision, problems, samples };
  },
});

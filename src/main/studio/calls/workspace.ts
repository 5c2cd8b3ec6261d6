import { join } from 'node:path';
import type { WorkspaceCalls } from '../../../shared/api/workspace';
import { SAMPLES_FOLDER } from '../../../shared/workflow';
import { listSamples, listWorkflows } from '../../workspace/list-workflows';
import { loadWorkflow } from '../../workspace/load-workflow';
import { hasStoredDetection } from '../../workspace/stored-elements';
import { switchWorkspace, type Context, type Handlers } from '../context';
import { saveEdit } from '../save-edit';
import { workflowFolder } from '../workflow-folder';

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
    const { workflow, revision, problems, bundledTypes } = await loadWorkflow(folder);
    const samples = (await listSamples(folder)).map((name) =>
      context.sources.addSample(workspace, join(folder, SAMPLES_FOLDER, name)),
    );
    const hasStoredElements = await hasStoredDetection(folder);
    return { alias, workflow, revision, problems, samples, bundledTypes, hasStoredElements };
  },

  'workspace.save': (request) => saveEdit(context, request),
});

import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { WorkspaceCalls } from '../../../shared/api/workspace';
import { Failure } from '../../../shared/problem';
import { SAMPLES_FOLDER } from '../../../shared/workflow';
import { listSamples, listWorkflows } from '../../workspace/list-workflows';
import { loadWorkflow } from '../../workspace/load-workflow';
import { listDeleted } from '../../workspace/manage-workflows';
import { hasStoredDetection } from '../../workspace/stored-elements';
import { switchWorkspace, type Context, type Handlers } from '../context';
import { workflowFolder } from '../workflow-folder';

export const workspaceCalls = (context: Context): Handlers<WorkspaceCalls> => ({
  async 'workspace.view'() {
    const { workspace } = context;
    const workflows = await listWorkflows(workspace.folder);
    context.watcher.follow(workspace.folder);
    const { recentWorkspaces } = await context.settings.read();
    const recent = recentWorkspaces.filter((folder) => folder !== workspace.folder && existsSync(folder));
    return { ...workspace, workflows, recent, deleted: await listDeleted(workspace.folder) };
  },

  async 'workspace.open'({ folder }) {
    const { recentWorkspaces } = await context.settings.read();
    if (context.capabilities.dialogs && !recentWorkspaces.includes(folder)) {
      throw new Failure('not-recent', 'Choose that folder with Open workspace.');
    }
    await switchWorkspace(context, folder.trim().replace(/^~(?=$|[/\\])/, homedir));
  },

  async 'workspace.choose'() {
    const folder = await context.capabilities.dialogs?.chooseFolder('Open a folder of workflows');
    if (folder) await switchWorkspace(context, folder);
  },

  async 'workspace.openWorkflow'({ alias }) {
    const workspace = context.workspace.folder;
    const folder = await workflowFolder(workspace, alias);
    context.watcher.follow(workspace, alias);
    const { workflow, revision, problems, bundledTypes } = await loadWorkflow(folder);
    const samples = (await listSamples(folder)).map((name) =>
      context.sources.addSample(workspace, join(folder, SAMPLES_FOLDER, name)),
    );
    const hasStoredElements = hasStoredDetection(folder);
    return { alias, workflow, revision, problems, samples, bundledTypes, hasStoredElements };
  },

  'workspace.save': (request) => context.engines.background.run('workspace.save', request),
});

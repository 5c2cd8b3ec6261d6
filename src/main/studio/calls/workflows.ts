import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { SourceHandle } from '../../../shared/api/sources';
import type { WorkflowCalls } from '../../../shared/api/workflows';
import { AUTHORED_FILES, type AuthoredFileName } from '../../../shared/files/schemas';
import { Failure } from '../../../shared/problem';
import { SAMPLES_FOLDER, sourceTypeOf, WORKFLOW_PATHS } from '../../../shared/workflow';
import { sniffType } from '../../extract/sniff-type';
import { FolderStore } from '../../workspace/folder-store';
import { keepSample, trashSample } from '../../workspace/keep-sample';
import { findTexts, WORKFLOW_FILES, type WorkflowTexts } from '../../workspace/layout';
import { loadWorkflow, parseWorkflow } from '../../workspace/load-workflow';
import * as manage from '../../workspace/manage-workflows';
import { parseFile } from '../../workspace/parse-file';
import { validateWorkflow } from '../../workspace/validate';
import type { Context, Handlers } from '../context';
import { checkInWorkspace } from '../source-shelf';
import { withDestination } from '../update-destination';
import { workflowFolder } from '../workflow-folder';

function pathOf(name: AuthoredFileName): string {
  if (!AUTHORED_FILES.includes(name)) throw new Failure('unknown-file', `A workflow has no file called ${name}.`);
  return WORKFLOW_PATHS[name];
}

export function workflowCalls(context: Context): Handlers<WorkflowCalls> {
  const workspace = (): string => context.workspace.folder;
  const folderOf = (alias: string): Promise<string> => workflowFolder(workspace(), alias);
  const checked = async (alias: string): Promise<string> => basename(await folderOf(alias));

  async function samplesFolder(alias: string): Promise<string> {
    const folder = join(await folderOf(alias), SAMPLES_FOLDER);
    if (existsSync(folder)) await checkInWorkspace(workspace(), folder);
    return folder;
  }

  async function addSamples(alias: string, sourceIds: string[]): Promise<SourceHandle[]> {
    const { workflow } = await loadWorkflow(await folderOf(alias));
    const added: SourceHandle[] = [];
    for (const id of sourceIds) {
      const input = await context.sources.read(id);
      sniffType(input, sourceTypeOf(workflow));
      added.push(context.sources.addSample(workspace(), await keepSample(await samplesFolder(alias), input)));
    }
    return added;
  }

  return {
    async 'workflows.create'({ workflow, sourceIds }) {
      for (const id of sourceIds) sniffType(await context.sources.read(id), sourceTypeOf(workflow));
      const identity = { ...workflow.identity, Alias: await manage.freeAlias(workspace(), workflow.identity.Alias) };
      const alias = await manage.createWorkflow(workspace(), { ...workflow, identity });
      const [first] = await addSamples(alias, sourceIds);
      const studio = workflow.studio && { ...workflow.studio, sample: first?.name };
      const request = { alias, workflow: { ...workflow, identity, studio }, baseRevision: null };
      // By the engine that will show the sample next, so that it is parsed once.
      await context.engines.screen.run('workspace.save', request);
      return alias;
    },
    'workflows.duplicate': async ({ alias, name }) => manage.duplicateWorkflow(workspace(), await checked(alias), name),
    'workflows.rename': async ({ alias, name }) => manage.renameWorkflow(workspace(), await checked(alias), name),
    'workflows.delete': ({ alias }) => manage.deleteWorkflow(workspace(), alias),
    'workflows.restore': ({ id }) => manage.restoreWorkflow(workspace(), id),
    'workflows.import': async ({ alias }) => manage.importBundle(workspace(), await checked(alias)),

    'workflows.validate': ({ workflow }) => validateWorkflow(workflow),
    async 'workflows.withDestinationOf'({ workflow, alias }) {
      const { destination } = (await loadWorkflow(await folderOf(alias))).workflow;
      return withDestination(workflow, { ...destination, $schema: workflow.destination.$schema });
    },

    'samples.add': ({ alias, sourceIds }) => addSamples(alias, sourceIds),
    'samples.remove': async ({ alias, name }) => trashSample(workspace(), await samplesFolder(alias), name),

    async 'files.read'({ alias }) {
      const texts = findTexts(FolderStore.open(await folderOf(alias)));
      return AUTHORED_FILES.map((name) => ({
        name,
        path: texts[name]?.path ?? pathOf(name),
        text: texts[name]?.text ?? null,
      }));
    },

    'files.parse'({ workflow, name, text }) {
      const others = WORKFLOW_FILES.map((one) => [
        one,
        workflow[one] && { path: WORKFLOW_PATHS[one], text: JSON.stringify(workflow[one]) },
      ]);
      const texts = { ...Object.fromEntries(others), [name]: { path: pathOf(name), text } } as WorkflowTexts;
      return parseWorkflow(workflow.identity.Alias, texts);
    },

    async 'files.repair'({ alias, name, text }) {
      const store = FolderStore.open(await folderOf(alias));
      const wanted = pathOf(name);
      const path = findTexts(store)[name]?.path ?? wanted;
      parseFile(name, { path, text });
      await store.commit(new Map([[path, text]]));
    },
  };
}

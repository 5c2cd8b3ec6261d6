import { basename, dirname, join, resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { SOURCE_TYPES, type SourceType } from '../../../shared/files/identity-file';
import { MODES, type Mode } from '../../../shared/files/studio-file';
import { newWorkflow } from '../../../shared/new-workflow';
import * as manage from '../../workspace/manage-workflows';
import { print, tell } from './output';

const split = (folder: string): [workspace: string, alias: string] => [
  dirname(resolve(folder)),
  basename(resolve(folder)),
];

function printFolders(beside: string, ...aliases: string[]): void {
  for (const alias of aliases) print(join(split(beside)[0], alias));
}

async function create(folder: string, options: { type: SourceType; mode: Mode; name?: string }): Promise<void> {
  const [workspace, alias] = split(folder);
  const workflow = newWorkflow({ name: options.name ?? alias, alias, sourceType: options.type, mode: options.mode });
  printFolders(folder, await manage.createWorkflow(workspace, workflow));
}

export function addWorkflowCommands(program: Command): void {
  const parent = program
    .command('workflow')
    .description('create, duplicate, rename, delete, restore or import a workflow');
  const command = (name: string, description: string): Command =>
    parent.command(name).description(description).argument('<workflow>', 'the workflow’s folder');

  command('create', 'make an empty workflow')
    .addOption(new Option('--type <type>', 'what it reads; doc is Word').choices(SOURCE_TYPES).default('pdf'))
    .addOption(new Option('--mode <mode>', 'updoc also runs on a site with UpDoc').choices(MODES).default('studio'))
    .option('--name <name>', 'the name shown in lists')
    .action(create);
  command('duplicate', 'copy it, with its samples, to a new folder beside it')
    .argument('<name>', 'the name of the copy')
    .action(async (folder: string, name: string) =>
      printFolders(folder, await manage.duplicateWorkflow(...split(folder), name)),
    );
  command('rename', 'change the name shown in lists; the folder stays')
    .argument('<name>', 'the new name')
    .action((folder: string, name: string) => manage.renameWorkflow(...split(folder), name));
  command('delete', 'move it to the workspace’s .trash folder').action(async (folder: string) => {
    await manage.deleteWorkflow(...split(folder));
    tell(`Moved to the trash. To undo: updoc-studio workflow restore "${folder}"`);
  });
  command('restore', 'bring it back from the trash').action(async (folder: string) =>
    printFolders(folder, await manage.restoreWorkflow(...split(folder))),
  );
  command('import', 'make a workflow for each source type of a folder in UpDoc’s first layout').action(
    async (folder: string) => printFolders(folder, ...(await manage.importBundle(...split(folder)))),
  );
}

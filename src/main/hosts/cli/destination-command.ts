import { join } from 'node:path';
import { Option, type Command } from 'commander';
import { containersOf } from '../../../shared/files/destination-file';
import { SOURCE_TYPES, type SourceType } from '../../../shared/files/identity-file';
import { count } from '../../../shared/wording';
import { WORKFLOW_PATHS } from '../../../shared/workflow';
import { updateDestination } from '../../studio/update-destination';
import { SITE_HELP } from '../../umbraco/site-address';
import { print, reportProblems } from './output';
import { withSite } from './site';

async function run(folder: string, options: { blueprint?: string; type: SourceType }): Promise<void> {
  const choice = { blueprintId: options.blueprint, sourceType: options.type };
  const { value: workflow, problems } = await withSite({}, ({ client }) => updateDestination(client, folder, choice));
  const { fields, blueprintName } = workflow.destination;
  const blocks = containersOf(workflow.destination).flatMap((container) => container.blocks);
  const contents = `${count(fields.length, 'field')} and ${count(blocks.length, 'block')} of "${blueprintName}"`;
  print(`${join(folder, WORKFLOW_PATHS.destination)}: ${contents}`);
  reportProblems(problems);
}

export function addDestinationCommand(program: Command): void {
  program
    .command('destination')
    .description('write destination.json from a blueprint on the site, and reconcile the mappings')
    .argument('<workflow>', 'a workflow’s folder, which is made if it is new')
    .option('--blueprint <id>', 'the blueprint’s GUID (default: the one that the workflow has)')
    .addOption(
      new Option('--type <type>', 'what a new workflow reads; doc is Word').choices(SOURCE_TYPES).default('pdf'),
    )
    .addHelpText('after', SITE_HELP)
    .action(run);
}

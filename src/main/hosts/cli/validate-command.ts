import type { Command } from 'commander';
import { Failure, isError, type Problem } from '../../../shared/problem';
import type { WorkflowSummary } from '../../../shared/workflow-summary';
import { findWorkspace, isWorkflowFolder, listWorkflows, summarise } from '../../workspace/list-workflows';
import { failOnErrors, print, printJson } from './output';

async function summariesAt(path: string): Promise<WorkflowSummary[]> {
  const workspace = await findWorkspace(path);
  if (isWorkflowFolder(path)) return [await summarise(path)];
  const summaries = await listWorkflows(workspace);
  if (summaries.length === 0) throw new Failure('not-a-workflow', `${path} is not a workflow, and holds none.`);
  return summaries;
}

function describe({ severity, message, place }: Problem): string {
  const where =
    place?.file && !message.includes(place.file) ? ` (${place.file}${place.line ? `:${place.line}` : ''})` : '';
  return `  ${severity}: ${message}${where}`;
}

async function run(path: string, options: { json?: boolean }): Promise<void> {
  const workflows = await summariesAt(path);
  const problems = workflows.flatMap(({ alias, problems: own }) =>
    own.map((problem) => ({ workflow: alias, ...problem })),
  );
  failOnErrors(problems);
  if (options.json) return printJson({ valid: !problems.some(isError), workflows, problems });
  for (const { alias, problems: own } of workflows) {
    print(`${alias}: ${own.some(isError) ? 'cannot be published' : own.length > 0 ? 'valid, with warnings' : 'valid'}`);
    for (const problem of own) print(describe(problem));
  }
}

export function addValidateCommand(program: Command): void {
  program
    .command('validate')
    .description('check one workflow or a whole workspace')
    .argument('<path>', 'a workflow’s folder, or a folder of them')
    .option('--json', 'print the result as JSON')
    .action(run);
}

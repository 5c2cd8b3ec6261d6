import type { Command } from 'commander';
import { Failure, isError } from '../../../shared/problem';
import type { SampleReport, ValueChange } from '../../../shared/sample-report';
import { checkSamples } from '../../studio/check-samples';
import { loadRunnableWorkflow } from '../../workspace/load-workflow';
import { EXIT_FAILED, print, reportProblems } from './output';
import { withParser } from './parser';

interface TestOptions {
  approve?: boolean;
  json?: boolean;
  password?: string;
}

const STATUS_TEXT: Record<SampleReport['status'], string> = {
  approved: 'as approved',
  changed: 'changed',
  unapproved: 'not approved yet',
  failed: 'failed',
};

function describe({ target, index, was, now }: ValueChange): string {
  const shown = (text: string | null): string => (text === null ? 'no value' : JSON.stringify(text));
  return `  ${target}${index === undefined ? '' : `[${index}]`}\n    was ${shown(was)}\n    now ${shown(now)}`;
}

function printReport({ sample, status, gaps, changes, problems }: SampleReport): void {
  const empty = gaps.length > 0 ? `; no value for ${gaps.map(({ target }) => target).join(', ')}` : '';
  print([`${sample}: ${STATUS_TEXT[status]}${empty}`, ...changes.map(describe)].join('\n'));
  reportProblems(problems.filter(isError));
}

async function run(location: string, { approve = false, json, password }: TestOptions): Promise<void> {
  const { folder, workflow } = await loadRunnableWorkflow(location);
  const reports = await withParser((parser) =>
    checkSamples(folder, workflow, parser, { password, approves: () => approve }),
  );
  for (const report of reports) {
    const { sample, status, changes, gaps, coverage, problems } = report;
    if (json) print(JSON.stringify({ source: sample, status, changes, gaps, coverage, problems }));
    else printReport(report);
    if (status === 'changed' || status === 'failed') process.exitCode = EXIT_FAILED;
  }
  if (reports.length === 0) throw new Failure('no-samples', `${location} has no documents in its samples folder.`);
  if (reports.every(({ status }) => status === 'unapproved')) {
    throw new Failure(
      'nothing-approved',
      'No sample has approved values, so nothing was tested: check them with preview, then run test --approve.',
    );
  }
}

export function addTestCommand(program: Command): void {
  program
    .command('test')
    .description('compare the samples’ values with the approved ones')
    .argument('<workflow>', 'a workflow’s folder')
    .option('--approve', 'approve the values as they are now')
    .option('--json', 'print one line of JSON a sample')
    .option('--password <password>', 'the password of protected PDFs')
    .action(run);
}

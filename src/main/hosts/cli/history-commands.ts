import type { Command } from 'commander';
import { Failure } from '../../../shared/problem';
import { describeCounts, type RunSummary } from '../../../shared/publishing';
import { listRuns, resultsOfRun } from '../../publish/history';
import { SiteStore } from '../../publish/site-store';
import { undoRun } from '../../publish/undo';
import { SITE_HELP, siteAddress } from '../../umbraco/site-address';
import { testConnection } from '../../umbraco/test-connection';
import { dataFolder } from '../app-paths';
import { failOnErrors, print, reportProblems, tell } from './output';
import { printResult, saveReport } from './results';
import { timeoutOption, untilInterrupted, withSite, type SiteOptions } from './site';

function describe({ id, workflow, parent, counts, finishedAt, undoneAt }: RunSummary): string {
  const state = undoneAt ? ' (undone)' : finishedAt ? '' : ' (not finished)';
  return `${id}  ${workflow}, under ${parent}: ${describeCounts(counts)}${state}`;
}

async function history(
  runId: string | undefined,
  options: { json?: boolean; report?: string },
  command: Command,
): Promise<void> {
  if (options.report && !runId) command.error('error: --report needs a run');
  const address = process.env.UMBRACO_BASE_URL?.trim();
  if (!address)
    throw new Failure('site-not-set', 'Cannot tell whose history to show, because UMBRACO_BASE_URL is not set.');
  const store = new SiteStore(dataFolder(), siteAddress(address));
  if (!runId) {
    const runs = await listRuns(store);
    for (const run of runs) print(options.json ? JSON.stringify(run) : describe(run));
    if (runs.length === 0) tell(`This computer has made no run on ${address}.`);
    return;
  }
  const results = await resultsOfRun(store, runId);
  for (const result of results) printResult(result, options);
  // The run's faults are not this command's.
  process.exitCode = 0;
  if (options.report) await saveReport(options.report, results);
}

async function undo(
  runId: string,
  { dryRun, json, ...options }: SiteOptions & { dryRun?: boolean; json?: boolean },
): Promise<void> {
  const actions = new Set<string>();
  await withSite(options, (site) =>
    untilInterrupted(async (signal) => {
      await testConnection(site.client);
      for await (const result of undoRun(site, runId, { dryRun, signal })) {
        actions.add(result.action);
        print(json ? JSON.stringify(result) : `${result.action.padEnd(9)}  ${result.source}: ${result.name}`);
        (json ? failOnErrors : reportProblems)(result.problems);
      }
    }),
  );
  if (actions.size === 0) tell('That run changed no page.');
  else if (dryRun) tell('That was a dry run: nothing on the site has changed.');
  else if (actions.has('trashed')) tell('To make those pages again, first delete them from the recycle bin.');
}

export function addHistoryCommands(program: Command): void {
  program
    .command('history')
    .description('list this computer’s runs on the site, or the results of one')
    .argument('[run]', 'a run’s id')
    .option('--report <file>', 'save the run’s results as CSV')
    .option('--json', 'print one line of JSON a run, or a source')
    .addHelpText('after', '\nThe site comes from UMBRACO_BASE_URL.')
    .action(history);

  program
    .command('undo')
    .description('send a run’s new pages to the recycle bin and put its updates back, unless they were edited since')
    .argument('<run>', 'a run’s id, from the history command')
    .option('--dry-run', 'say what would happen, and change nothing')
    .addOption(timeoutOption())
    .option('--json', 'print one line of JSON a page')
    .addHelpText('after', SITE_HELP)
    .action(undo);
}

import type { Command } from 'commander';
import { problemOf } from '../../../shared/problem';
import type { PublishOptions, PublishResult } from '../../../shared/publishing';
import { sourceTypeOf } from '../../../shared/workflow';
import { expandSources } from '../../extract/open-source';
import { loadRunnableWorkflow, type EvaluateOptions } from '../../studio/evaluate';
import { failedResult, publishSources } from '../../studio/publish-sources';
import { connect } from '../../umbraco/client';
import { SITE_HELP, siteFromEnvironment } from '../../umbraco/site-address';
import { failOnErrors, print, reportProblems, tell } from './output';
import { withParser } from './parser';
import { typeWantedBy } from './workflow-argument';

interface Options extends Omit<PublishOptions, 'parentId'>, EvaluateOptions {
  parent?: string;
  json?: boolean;
}

function printLine(result: PublishResult): void {
  print(JSON.stringify(result));
  failOnErrors(result.problems);
}

function printRow({ source, action, name, live, backofficeUrl, problems }: PublishResult, dryRun = false): void {
  const link = dryRun && action === 'created' ? '' : `  ${backofficeUrl}`;
  const page = action === 'failed' ? '' : `: ${name} (${live ? 'live' : 'draft'})${link}`;
  print(`${action.padEnd(9)}  ${source}${page}`);
  reportProblems(problems);
}

async function run(folder: string, locations: string[], { parent, json, ...options }: Options): Promise<void> {
  const { workflow } = await loadRunnableWorkflow(folder, typeWantedBy(locations));
  const sources = await expandSources(locations, sourceTypeOf(workflow));
  try {
    const client = connect(siteFromEnvironment(process.env));
    await withParser(async (parser) => {
      for await (const result of publishSources(client, workflow, sources, parser, { ...options, parentId: parent })) {
        if (json) printLine(result);
        else printRow(result, options.dryRun);
      }
    });
  } catch (thrown) {
    // A program that reads the lines is promised one for each source.
    if (json) for (const source of sources) printLine(failedResult(source, [problemOf(thrown)]));
    throw thrown;
  }
  if (options.dryRun) tell('That was a dry run: nothing on the site has changed.');
}

export function addPublishCommand(program: Command): void {
  program
    .command('publish')
    .description('create a draft page from each source that does not have one yet')
    .argument('<workflow>', 'a workflow’s folder')
    .argument('<source...>', 'files, folders of files, or http(s) URLs')
    .option('--parent <id>', 'the GUID of the page to put them under (default: the top of the content tree)')
    .option('--dry-run', 'say what would happen, and change nothing')
    .option('--live', 'also publish the pages')
    .option('--culture <culture>', 'the language of pages that vary by culture (default: the site’s default)')
    .option('--password <password>', 'the password of protected PDFs')
    .option('--json', 'print one line of JSON a source')
    .addHelpText('after', SITE_HELP)
    .action(run);
}

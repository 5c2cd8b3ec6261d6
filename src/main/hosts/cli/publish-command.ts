import { access, constants, readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { problemOf } from '../../../shared/problem';
import { countActions, describeCounts, type PublishOptions, type PublishResult } from '../../../shared/publishing';
import { sourceTypeOf } from '../../../shared/workflow';
import { expandSources, isUrl, openSource } from '../../extract/open-source';
import { decodeText } from '../../io/decode-text';
import { fileFailure } from '../../io/file-failure';
import { parseUrlList } from '../../publish/url-list';
import type { EvaluateOptions } from '../../studio/source-values';
import { loadRunnableWorkflow } from '../../workspace/load-workflow';
import { failedResult, type BatchSource } from '../../studio/batch';
import { fitReviewer } from '../../studio/fit';
import { publishSources } from '../../studio/publish-sources';
import { SITE_HELP } from '../../umbraco/site-address';
import { tell } from './output';
import { withParser } from './parser';
import { printResult, saveReport } from './results';
import { timeoutOption, untilInterrupted, withSite, type SiteOptions } from './site';
import { typeWantedBy } from './workflow-argument';

interface Options extends Omit<PublishOptions, 'parentId' | 'mediaFolderId'>, EvaluateOptions, SiteOptions {
  parent?: string;
  mediaFolder?: string;
  urls?: string;
  report?: string;
  json?: boolean;
}

async function urlsIn(path: string): Promise<string[]> {
  const bytes = await readFile(path).catch((thrown: unknown) => Promise.reject(fileFailure('read', path, thrown)));
  return parseUrlList(decodeText(bytes).text, path);
}

const batchSource = (source: string): BatchSource => ({
  source,
  id: isUrl(source) ? source : resolve(source),
  open: () => openSource(source),
});

function sumUp(results: PublishResult[], runId: string | undefined): void {
  const counts = countActions(results);
  if (!runId) return tell(`That was a dry run, and nothing on the site has changed: ${describeCounts(counts)}.`);
  if (counts.created || counts.updated) tell(`${describeCounts(counts)}. To take it back: updoc-studio undo ${runId}`);
  else if (results.length > 1) tell(`${describeCounts(counts)}.`);
  if (counts.conflict)
    tell('To settle the conflicts, run it on those sources with --on-conflict source, or --on-conflict site.');
}

async function run(folder: string, given: string[], options: Options, command: Command): Promise<void> {
  const { urls, report, json } = options;
  if (given.length === 0 && !urls) command.error('error: name a source, or a list of addresses with --urls');
  if (options.onConflict && !options.update) command.error('error: --on-conflict needs --update');
  if (report)
    await access(dirname(resolve(report)), constants.W_OK).catch((thrown: unknown) =>
      Promise.reject(fileFailure('write', report, thrown)),
    );
  const locations = [...given, ...(urls ? await urlsIn(urls) : [])];
  const { workflow, folder: home } = await loadRunnableWorkflow(folder, typeWantedBy(locations));
  const sources = (await expandSources(locations, sourceTypeOf(workflow))).map(batchSource);
  const results: PublishResult[] = [];
  let runId: string | undefined;
  const choices = {
    ...options,
    parentId: options.parent,
    mediaFolderId: options.mediaFolder,
    onRunStarted: (id: string) => (runId = id),
  };

  try {
    await withSite(options, (site) =>
      withParser((parser) =>
        untilInterrupted(async (signal) => {
          const review = fitReviewer(dirname(home), workflow, parser, options);
          for await (const result of publishSources(site, workflow, sources, { ...choices, parser, signal, review })) {
            printResult(result, options);
            results.push(result.action === 'created' ? { ...result, differences: [] } : result);
          }
        }),
      ),
    );
    sumUp(results, runId);
  } catch (thrown) {
    // A program that reads the lines is promised one for each source.
    const unreached = sources.slice(results.length).map(({ source }) => failedResult(source, [problemOf(thrown)]));
    if (json) for (const result of unreached) printResult(result, options);
    results.push(...unreached);
    throw thrown;
  } finally {
    if (report) await saveReport(report, results);
  }
}

export function addPublishCommand(program: Command): void {
  program
    .command('publish')
    .description('create a draft page from each source that does not have one yet')
    .argument('<workflow>', 'a workflow’s folder')
    .argument('[source...]', 'files, folders of files, or http(s) URLs')
    .option('--urls <file>', 'also the addresses in a text or CSV file')
    .option('--parent <id>', 'the GUID of the page to put them under (default: the top of the content tree)')
    .option('--media-folder <id>', 'the GUID of the folder for uploads (default: the top of the media library)')
    .option('--dry-run', 'say what would happen, and change nothing')
    .option('--live', 'also publish the pages')
    .option('--update', 'also update pages made earlier, in the fields whose source has changed')
    .addOption(
      new Option('--on-conflict <winner>', 'whose value a field gets when an editor may have changed it too').choices([
        'source',
        'site',
      ]),
    )
    .option('--culture <culture>', 'the language of pages that vary by culture (default: the site’s default)')
    .option('--fetch-pictures', 'download the pictures that saved files link to')
    .option('--password <password>', 'the password of protected PDFs')
    .option('--report <file>', 'also save the results as CSV')
    .addOption(timeoutOption())
    .option('--json', 'print one line of JSON a source')
    .addHelpText('after', SITE_HELP)
    .action(run);
}

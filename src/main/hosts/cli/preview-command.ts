import type { Command } from 'commander';
import type { SourceValues } from '../../../shared/evaluation';
import type { FilledField, PagePreview } from '../../../shared/page-preview';
import { problemOf, type Problem } from '../../../shared/problem';
import { sourceTypeOf } from '../../../shared/workflow';
import { expandSources, isUrl, openSource } from '../../extract/open-source';
import { POOL_SIZE } from '../../extract/parser-pool';
import type { SourceInput } from '../../extract/source-input';
import { parseFor, valuesOf, type EvaluateOptions } from '../../studio/source-values';
import { loadRunnableWorkflow } from '../../workspace/load-workflow';
import { inOrder } from './in-order';
import { failOnErrors, print, reportProblems } from './output';
import { withParser } from './parser';
import { typeWantedBy } from './workflow-argument';

interface PreviewOptions extends EvaluateOptions {
  json?: boolean;
}

type Result = Pick<PagePreview, 'name' | 'fields'> & { source: string; problems: Problem[] };

function printLine({ source, name, fields, problems }: Result): void {
  const shown = fields.map(({ target, blockKey, index, value, text }) => ({ target, blockKey, index, value, text }));
  print(JSON.stringify({ source, name, fields: shown, problems }));
  failOnErrors(problems);
}

function labelOf({ container, target, index }: FilledField): string {
  return container ? `${container}${index === undefined ? '' : `[${index}]`}.${target}` : target;
}

function printTable({ source, name, fields, problems }: Result): void {
  const width = Math.max(0, ...fields.map((field) => labelOf(field).length));
  if (fields.length > 0 || name) print(`${source}: ${name}`);
  for (const field of fields) {
    print(`  ${labelOf(field).padEnd(width)}  ${field.text.replace(/\n+/g, `\n${' '.repeat(width + 4)}`)}`);
  }
  reportProblems(problems);
}

async function run(folder: string, sources: string[], options: PreviewOptions): Promise<void> {
  const { workflow } = await loadRunnableWorkflow(folder, typeWantedBy(sources));
  await withParser(async (parser) => {
    const locations = await expandSources(sources, sourceTypeOf(workflow));
    const read = async (input: SourceInput): Promise<SourceValues> => {
      if (locations.length > 1) return valuesOf(workflow, input, parser, options);
      // A lone source is quickest evaluated here: the engine loads while it is parsed, and runs while its parser ends.
      const parsing = parseFor(workflow, input, parser, options).finally(() => void parser.close());
      const [parsed, { evaluateParsed }] = await Promise.all([parsing, import('../../studio/evaluate')]);
      return evaluateParsed(workflow, input, parsed);
    };
    const resultOf = (source: string): Promise<Result> =>
      openSource(source)
        .then(read)
        .then((evaluation) => ({ source, ...evaluation.preview, problems: evaluation.problems }))
        .catch((thrown: unknown) => ({ source, name: '', fields: [], problems: [problemOf(thrown)] }));

    // Each parser has sources waiting for it. A web server gets one page's requests at a time.
    const atOnce = locations.some(isUrl) ? 1 : 4 * POOL_SIZE;
    for await (const result of inOrder(locations, atOnce, resultOf)) (options.json ? printLine : printTable)(result);
  });
}

export function addPreviewCommand(program: Command): void {
  program
    .command('preview')
    .description('print the field values that sources would give; needs no site')
    .argument('<workflow>', 'a workflow’s folder')
    .argument('<source...>', 'files, folders of files, or http(s) URLs')
    .option('--json', 'print one line of JSON a source')
    .option('--password <password>', 'the password of protected PDFs')
    .action(run);
}

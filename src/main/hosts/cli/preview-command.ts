import type { Command } from 'commander';
import type { FilledField, PagePreview } from '../../../shared/page-preview';
import { problemOf, type Problem } from '../../../shared/problem';
import { sourceTypeOf } from '../../../shared/workflow';
import { expandSources, openSource } from '../../extract/open-source';
import { evaluate, loadRunnableWorkflow, type EvaluateOptions } from '../../studio/evaluate';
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
    for (const source of await expandSources(sources, sourceTypeOf(workflow))) {
      const result: Result = await openSource(source)
        .then((input) => evaluate(workflow, input, parser, options))
        .then((evaluation) => ({ source, ...evaluation.preview, problems: evaluation.problems }))
        .catch((thrown: unknown) => ({ source, name: '', fields: [], problems: [problemOf(thrown)] }));
      (options.json ? printLine : printTable)(result);
    }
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

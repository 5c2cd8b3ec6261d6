import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Mode } from '../../../shared/files/studio-file';
import { parsePageRange, type PageChoice } from '../../../shared/page-range';
import { messageOf, problemOf, warning, type Problem } from '../../../shared/problem';
import { withNumberWritten } from '../../content/list-marks';
import { blocksOfElements } from '../../extract/element-blocks';
import { expandSources, openSource } from '../../extract/open-source';
import type { ParsedSource, Parser } from '../../extract/parsed-source';
import { choosePages } from '../../extract/pdf/choose-pages';
import { elementsOfSource, toSampleExtraction } from '../../extract/sample-extraction';
import { print, printJson, reportProblems, tell } from './output';
import { withParser } from './parser';

interface ExtractOptions {
  mode: Mode;
  pages?: PageChoice;
  password?: string;
  format: 'json' | 'markdown' | 'text';
}

function pagesArgument(typed: string): PageChoice {
  try {
    return parsePageRange(typed);
  } catch (thrown) {
    throw new InvalidArgumentError(messageOf(thrown));
  }
}

function pageProblems(parsed: ParsedSource, pages: PageChoice = 'all'): Problem[] {
  if (parsed.type === 'pdf') return choosePages(parsed, pages).problems;
  return pages === 'all' ? [] : [warning('pages-ignored', 'Only a PDF has pages, so the whole source was read.')];
}

async function render(parsed: ParsedSource, { format, mode, pages }: ExtractOptions): Promise<string> {
  const blocks = blocksOfElements(elementsOfSource(parsed, pages), parsed.type);
  if (format === 'markdown') return (await import('../../content/to-markdown')).toMarkdown(blocks).trimEnd();
  return (await import('../../content/render')).renderText(
    mode === 'studio' ? blocks.map(withNumberWritten) : blocks,
    'studio',
  );
}

async function extract(parser: Parser, location: string, options: ExtractOptions, isInFolder: boolean): Promise<void> {
  const input = await openSource(location);
  const parsed = await parser.parse(input, { mode: options.mode, password: options.password });
  if (options.format !== 'json') print((await render(parsed, options)) + (isInFolder ? '\n' : ''));
  else if (isInFolder) print(JSON.stringify(toSampleExtraction(parsed, input, options.pages)));
  else printJson(toSampleExtraction(parsed, input, options.pages));
  reportProblems([...parsed.problems, ...pageProblems(parsed, options.pages)]);
}

export function addExtractCommand(program: Command): void {
  program
    .command('extract')
    .description('print the elements of a source in reading order')
    .argument('<source>', 'a file, an http(s) URL, or a folder, which gives one line of JSON a file')
    .addOption(new Option('--mode <mode>', 'updoc reads as UpDoc does').choices(['studio', 'updoc']).default('studio'))
    .option('--pages <pages>', 'the pages of a PDF to read, such as 1-3,5', pagesArgument)
    .option('--password <password>', 'the password of a protected PDF')
    .addOption(new Option('--format <format>', 'what to print').choices(['json', 'markdown', 'text']).default('json'))
    .action((source: string, options: ExtractOptions) =>
      withParser(async (parser) => {
        for (const location of await expandSources([source])) {
          const isInFolder = location !== source;
          if (isInFolder) tell(location);
          await extract(parser, location, options, isInFolder).catch((thrown) => reportProblems([problemOf(thrown)]));
        }
      }),
    );
}

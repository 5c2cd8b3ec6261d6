import type { Command } from 'commander';
import { saysEmpty } from '../../../shared/lessons';
import { targetId, labelOfTarget, mappedTargets } from '../../../shared/targets';
import { fetchPage } from '../../studio/fetch-page';
import { withPageLessons } from '../../studio/learn-from-page';
import { teachFolder, type FolderTeaching } from '../../studio/teach-folder';
import type { ReadSample } from '../../studio/teach-workflow';
import { lessonsOf, withLessons } from '../../teach/examples';
import { noValuesIn, readExamples } from '../../workspace/examples-file';
import { EXIT_FAILED, print, printJson, reportProblems } from './output';
import { withParser } from './parser';
import { timeoutOption, withSite, type SiteOptions } from './site';

interface TeachOptions extends SiteOptions {
  examples?: string;
  fromPage?: string;
  samples?: string[];
  locale?: string;
  password?: string;
  json?: boolean;
}

type Lessons = Pick<FolderTeaching, 'sources' | 'addLessons'>;

async function fromExamples(file: string): Promise<Lessons> {
  const examples = await readExamples(file);
  return {
    sources: examples.map(({ location }) => location),
    addLessons(workflow, sources) {
      const named = examples.map(({ values }, at) => ({ sample: sources[at]?.name ?? '', values }));
      const { destination, lessons, problems } = lessonsOf(workflow.destination, named);
      if (lessons.every(saysEmpty)) throw noValuesIn(file);
      return { value: withLessons({ ...workflow, destination }, lessons), problems };
    },
  };
}

const fromPage = (source: string, pageId: string, options: SiteOptions): Lessons => ({
  sources: [source],
  addLessons: (workflow, [sample]) =>
    withSite(options, async ({ client }) =>
      withPageLessons(await fetchPage(client, workflow, pageId), sample as ReadSample),
    ),
});

async function run(folder: string, source: string | undefined, options: TeachOptions, command: Command): Promise<void> {
  const { examples, fromPage: pageId } = options;
  const lessons =
    examples && !pageId && !source
      ? await fromExamples(examples)
      : pageId && source && !examples
        ? fromPage(source, pageId, options)
        : undefined;
  if (!lessons) command.error('error: give either --examples FILE, or a source and --from-page ID.');

  const { value: workflow, problems } = await withParser((parser) =>
    teachFolder(folder, parser, { ...options, ...lessons }),
  );
  const asked = new Set(workflow.studio?.lessons?.map(({ target, blockKey }) => targetId(target, blockKey)));
  const learned = mappedTargets(workflow).filter(({ property, block }) =>
    asked.has(targetId(property.alias, block?.key)),
  );
  if (options.json) {
    printJson({
      learned: learned.map(({ property, block }) => ({ target: property.alias, blockKey: block?.key })),
      problems,
    });
  } else {
    print(
      `Learned ${learned.length} of ${asked.size} fields${learned.length > 0 ? `: ${learned.map(labelOfTarget).join(', ')}` : ''}.`,
    );
    reportProblems(problems);
  }
  if (learned.length === 0) process.exitCode = EXIT_FAILED;
}

export function addTeachCommand(program: Command): void {
  program
    .command('teach')
    .description('write the rules and mappings that give some example values')
    .argument('<workflow>', 'a workflow’s folder, which is made if it is new')
    .argument('[source]', 'with --from-page: the document that the page was made from')
    .option('--examples <file>', 'a JSON list of {source, values}')
    .option('--from-page <id>', 'take the values from this page on the site')
    .option('--samples <source...>', 'more documents of the family, to choose between rules by')
    .option('--locale <locale>', 'how the sources write numbers and dates, such as de-DE')
    .option('--password <password>', 'the password of protected PDFs')
    .option('--json', 'print the result as JSON')
    .addOption(timeoutOption())
    .action(run);
}

#!/usr/bin/env node
import type { Command } from 'commander';
import { version } from '../../../../package.json';
import { problemOf } from '../../../shared/problem';
import { EXIT_USAGE, reportProblems } from './output';
import { prepareParser } from './parser';

interface CommandGroup {
  names: string[];
  load(): Promise<(program: Command) => void>;
  readsEachSourceOnce?: boolean;
}

/** In the order of the help. Only the command that is asked for is loaded. */
const GROUPS: CommandGroup[] = [
  { names: ['open'], load: async () => (await import('./open-command')).addOpenCommand },
  {
    names: ['extract'],
    load: async () => (await import('./extract-command')).addExtractCommand,
    readsEachSourceOnce: true,
  },
  { names: ['shape'], load: async () => (await import('./shape-command')).addShapeCommand, readsEachSourceOnce: true },
  {
    names: ['preview'],
    load: async () => (await import('./preview-command')).addPreviewCommand,
    readsEachSourceOnce: true,
  },
  { names: ['validate'], load: async () => (await import('./validate-command')).addValidateCommand },
  { names: ['test'], load: async () => (await import('./test-command')).addTestCommand },
  { names: ['teach'], load: async () => (await import('./teach-command')).addTeachCommand },
  { names: ['destination'], load: async () => (await import('./destination-command')).addDestinationCommand },
  { names: ['publish'], load: async () => (await import('./publish-command')).addPublishCommand },
  { names: ['history', 'undo'], load: async () => (await import('./history-commands')).addHistoryCommands },
  { names: ['workflow'], load: async () => (await import('./workflow-commands')).addWorkflowCommands },
];

async function run([name = 'open', ...rest]: string[]): Promise<void> {
  const wanted = GROUPS.find(({ names }) => names.includes(name));
  if (wanted?.readsEachSourceOnce) prepareParser(rest);
  const [commander, ...groups] = await Promise.all([
    import('commander'),
    ...(wanted ? [wanted] : GROUPS).map((group) => group.load()),
  ]);
  const program = new commander.Command('updoc-studio')
    .description('Turn look-alike PDFs, web pages, Markdown and Word files into Umbraco pages.')
    .version(version)
    .exitOverride();
  for (const addTo of groups) addTo(program);
  await program.parseAsync().catch((thrown: unknown) => {
    if (!(thrown instanceof commander.CommanderError)) throw thrown;
    process.exitCode = thrown.exitCode === 0 ? 0 : EXIT_USAGE;
  });
}

// A reader such as `head` may close the pipe before we finish.
process.stdout.on('error', () => process.exit());

run(process.argv.slice(2)).catch((thrown: unknown) => reportProblems([problemOf(thrown)]));

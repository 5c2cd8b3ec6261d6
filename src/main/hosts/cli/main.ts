#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../../../package.json';
import { problemOf } from '../../../shared/problem';
import { addDestinationCommand } from './destination-command';
import { addExtractCommand } from './extract-command';
import { addHistoryCommands } from './history-commands';
import { addOpenCommand } from './open-command';
import { EXIT_USAGE, reportProblems } from './output';
import { addPreviewCommand } from './preview-command';
import { addPublishCommand } from './publish-command';
import { addShapeCommand } from './shape-command';
import { addTeachCommand } from './teach-command';
import { addTestCommand } from './test-command';
import { addValidateCommand } from './validate-command';
import { addWorkflowCommands } from './workflow-commands';

const program = new Command('updoc-studio')
  .description('Turn look-alike PDFs, web pages, Markdown and Word files into Umbraco pages.')
  .version(version)
  .exitOverride();

addOpenCommand(program);
addExtractCommand(program);
addShapeCommand(program);
addPreviewCommand(program);
addValidateCommand(program);
addTestCommand(program);
addTeachCommand(program);
addDestinationCommand(program);
addPublishCommand(program);
addHistoryCommands(program);
addWorkflowCommands(program);

// A reader such as `head` may close the pipe before we finish.
process.stdout.on('error', () => process.exit());

program.parseAsync().catch((thrown: unknown) => {
  if (thrown instanceof CommanderError) process.exitCode = thrown.exitCode === 0 ? 0 : EXIT_USAGE;
  else reportProblems([problemOf(thrown)]);
});

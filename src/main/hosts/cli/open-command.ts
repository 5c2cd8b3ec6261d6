import { InvalidArgumentError, type Command } from 'commander';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { print, tell } from './output';

interface OpenOptions {
  browser?: boolean;
  port?: number;
  open: boolean;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

// The hosts are imported on demand, so that the other commands start without them.
async function openStudio(given: string | undefined, options: OpenOptions): Promise<void> {
  const { requireFolder } = await import('../../workspace/load-workflow');
  if (given !== undefined) await requireFolder(given);
  const workspace = given && resolve(given);

  if (!options.browser && options.port === undefined) {
    const { launchDesktop } = await import('./launch-desktop');
    const obstacle = await launchDesktop(workspace);
    if (!obstacle) return;
    tell(`${obstacle}, so the studio is served in the browser.`);
  }

  const { startBrowserHost } = await import('../browser/start-browser-host');
  const url = await startBrowserHost(workspace, options.port);
  print(url);
  tell('UpDoc Studio is running at the address above. Press Ctrl+C to stop it.');
  if (!options.open) return;
  const { default: open } = await import('open');
  // With no browser to start, the printed address serves.
  await open(url).then(
    (browser) => browser.on('error', () => undefined),
    () => undefined,
  );
}

export function addOpenCommand(program: Command): void {
  program
    .command('open', { isDefault: true })
    .description('open the studio (the default command)')
    .argument('[workspace]', 'a folder of workflows; by default the last one, or a copy of the examples')
    .option('--browser', 'serve the studio on 127.0.0.1 and print its address')
    .option('--port <number>', 'the port to serve on; implies --browser', parsePort)
    .option('--no-open', 'when serving, do not start a browser')
    .action(openStudio);

  // As the default command, `open` would also receive every mistyped command name.
  program.hook('preSubcommand', ({ args: [first = '-'] }, command) => {
    if (command.name() !== 'open' || first === 'open' || first.startsWith('-') || existsSync(first)) return;
    program.error(`error: ${first} is neither a command nor a folder. See updoc-studio --help.`);
  });
}

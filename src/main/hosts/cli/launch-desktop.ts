import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { messageOf } from '../../../shared/problem';
import { APP_PATHS } from '../app-paths';
import { WINDOW_OPENED_LINE, WORKSPACE_FLAG } from '../desktop-launch';
import { downloadElectron, findElectron, hasDisplay } from './electron-binary';
import { tell } from './output';

/** Runs the app until it closes. Returns why, if it never showed a window. */
export async function runElectron(binary: string, appArguments: string[]): Promise<string | undefined> {
  // Terminals inside Electron-based editors may set this, which would start plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const app = spawn(binary, appArguments, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  let hasOpened = false;
  app.stdout.on('data', (chunk: Buffer) => (hasOpened ||= chunk.includes(WINDOW_OPENED_LINE)));
  app.stderr.on('data', (chunk: Buffer) => (hasOpened ? process.stderr.write(chunk) : (output += chunk.toString())));
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.once(signal, () => app.kill(signal) || process.exit());
  try {
    const [code, signal] = (await once(app, 'close')) as [number | null, string | null];
    if (hasOpened || code === 0 || app.killed) return undefined;
    const lastWords = output
      .trim()
      .split('\n')
      .at(-1)
      ?.replace(/^\[.*?\]\s*/, '');
    return `Electron did not start (${lastWords || (signal ?? `exit code ${code}`)})`;
  } catch (thrown) {
    return `Electron did not start (${messageOf(thrown)})`;
  }
}

/** Returns why, if the desktop app cannot be had. */
export async function launchDesktop(workspace: string | undefined): Promise<string | undefined> {
  if (!hasDisplay()) return 'There is no display';
  const binary = findElectron() ?? downloadElectron(() => tell('Downloading Electron…'));
  if (!binary) return 'Electron is not installed and could not be downloaded';
  return runElectron(binary, [APP_PATHS.root, ...(workspace ? [WORKSPACE_FLAG + workspace] : [])]);
}

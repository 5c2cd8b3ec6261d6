import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = fileURLToPath(new URL('../../out/main/cli.js', import.meta.url));

/** Keeps the product away from the user's own settings, and from any site that their environment names. */
export function isolatedEnvironment(dataFolder: string, extra: Record<string, string> = {}): Record<string, string> {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(UMBRACO_|ELECTRON_RUN_AS_NODE)/.test(name));
  return { ...(Object.fromEntries(inherited) as Record<string, string>), UPDOC_STUDIO_DATA: dataFolder, ...extra };
}

export function firstLineOf(child: ChildProcess): Promise<string> {
  let errors = '';
  child.stderr?.on('data', (chunk) => (errors += String(chunk)));
  return new Promise((resolve, reject) => {
    if (child.stdout) createInterface(child.stdout).once('line', resolve);
    child.once('close', (code) => reject(new Error(`It exited with code ${code}: ${errors}`)));
  });
}

export async function stopProcess(child: ChildProcess): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill();
  await once(child, 'exit');
}

export interface BrowserHost {
  url: string;
  stop(): Promise<void>;
}

/** The built studio, served as a user would serve it. */
export async function startBrowserHost(env: Record<string, string>, workspace?: string): Promise<BrowserHost> {
  const child = spawn(process.execPath, [CLI, 'open', ...(workspace ? [workspace] : []), '--browser', '--no-open'], {
    env,
  });
  const url = await firstLineOf(child);
  return {
    url,
    async stop() {
      await stopProcess(child);
      // Windows has no signal that asks a process to stop.
      if (child.exitCode !== 0 && process.platform !== 'win32')
        throw new Error(`The studio did not close in order: ${child.signalCode ?? `exit code ${child.exitCode}`}.`);
    },
  };
}

import { createHash } from 'node:crypto';
import { createStudio } from '../../studio/create-studio';
import { APP_PATHS, dataFolder } from '../app-paths';
import { serveStudio, type ServedStudio } from './serve-studio';

/** Below the ports that systems hand out by themselves. */
const PORTS = { first: 20_000, count: 10_000 };

/** A browser keeps the theme, the open workflow and unsaved edits by port, so each data folder has its usual one. */
const usualPort = (): number =>
  PORTS.first + (createHash('sha256').update(dataFolder()).digest().readUInt32BE() % PORTS.count);

/** Serves until the process is told to stop; told twice, it waits for nothing. Returns the address to open. */
export async function startBrowserHost(workspace: string | undefined, port?: number): Promise<string> {
  const studio = await createStudio(
    { files: APP_PATHS, dataFolder: dataFolder(), environment: process.env, fetch, hasMenu: false },
    workspace,
  );
  const serveOn = (wanted: number): Promise<ServedStudio> => serveStudio(studio, APP_PATHS.renderer, wanted);
  const served = await (port === undefined ? serveOn(usualPort()).catch(() => serveOn(0)) : serveOn(port));
  studio.prepare();
  let isStopping = false;
  function stop(): void {
    if (isStopping) process.exit(130);
    isStopping = true;
    served.close();
    void studio.close();
  }
  // Not `once`: the libraries that lock and write files end the process when theirs is a signal's only listener.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stop);
  return served.url;
}

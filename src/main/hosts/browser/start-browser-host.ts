import { createStudio } from '../../studio/create-studio';
import { APP_PATHS, dataFolder } from '../app-paths';
import { serveStudio } from './serve-studio';

/** Serves until the process is told to stop; told twice, it waits for nothing. Returns the address to open. */
export async function startBrowserHost(workspace: string | undefined, port?: number): Promise<string> {
  const studio = await createStudio(
    { files: APP_PATHS, dataFolder: dataFolder(), environment: process.env, fetch, hasMenu: false },
    workspace,
  );
  const served = await serveStudio(studio, APP_PATHS.renderer, port);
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

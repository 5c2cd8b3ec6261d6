import { createStudio } from '../../studio/create-studio';
import { APP_PATHS, dataFolder } from '../app-paths';
import { serveStudio } from './serve-studio';

/** Serves until the process is told to stop. Returns the address to open. */
export async function startBrowserHost(workspace: string | undefined, port?: number): Promise<string> {
  const studio = await createStudio(
    { files: APP_PATHS, dataFolder: dataFolder(), environment: process.env, fetch, hasMenu: false },
    workspace,
  );
  const served = await serveStudio(studio, APP_PATHS.renderer, port);
  studio.prepare();
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => {
      served.close();
      void studio.close();
    });
  }
  return served.url;
}

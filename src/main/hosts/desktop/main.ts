import { app, dialog } from 'electron';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { problemOf } from '../../../shared/problem';
import { createStudio } from '../../studio/create-studio';
import { APP_PATHS, dataFolder } from '../app-paths';
import { WINDOW_OPENED_LINE, workspaceArgument } from '../desktop-launch';
import { registerAppScheme, serveAppScheme } from './app-scheme';
import { desktopCapabilities } from './capabilities';
import { connectIpc } from './ipc';
import { installMenu } from './menu';
import { confinePages, showWindow } from './window';

function report(thrown: unknown): void {
  const { message } = problemOf(thrown);
  console.error(message);
  dialog.showErrorBox('UpDoc Studio', message);
}

async function start(): Promise<void> {
  const studio = await createStudio(desktopCapabilities(), workspaceArgument(process.argv));
  studio.prepare();
  serveAppScheme(APP_PATHS.renderer);
  confinePages();
  connectIpc(studio);
  installMenu();

  app.on('second-instance', (_event, argv, workingFolder) => {
    const workspace = workspaceArgument(argv);
    if (workspace) studio.openWorkspace(resolve(workingFolder, workspace)).catch(report);
    showWindow().catch(report);
  });
  app.on('activate', () => showWindow().catch(report));
  // The closing window's last save may still be under way.
  app.on('will-quit', (event) => {
    event.preventDefault();
    void studio.close().finally(() => app.exit(0));
  });

  await showWindow();
  console.log(WINDOW_OPENED_LINE);
}

// The lock on a single instance lives here too, so another data folder is another app.
const profileFolder = join(dataFolder(), 'desktop');
mkdirSync(profileFolder, { recursive: true });
app.setPath('userData', profileFolder);

if (app.requestSingleInstanceLock()) {
  registerAppScheme();
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit();
  });
  // Not awaited: `ready` fires only after this module has finished loading.
  app
    .whenReady()
    .then(start)
    .catch((thrown: unknown) => {
      report(thrown);
      app.exit(1);
    });
} else {
  app.quit();
}

import { app, BrowserWindow, nativeTheme, session, shell } from 'electron';
import { APP_PATHS } from '../app-paths';
import { APP_URL, isAppUrl } from './app-scheme';

/** Web links go to the user's browser. Any other scheme could start a program. */
function openLink(url: string): void {
  if (/^https?:\/\//i.test(url)) shell.openExternal(url).catch(console.error);
}

/** For the copy buttons. The page can never read the clipboard. */
const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';

export function confinePages(): void {
  session.defaultSession.setPermissionRequestHandler((_contents, permission, decide) => decide(isAllowed(permission)));
  session.defaultSession.setPermissionCheckHandler((_contents, permission) => isAllowed(permission));
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => {
      if (!isAppUrl(event.url)) event.preventDefault();
    });
    contents.setWindowOpenHandler(({ url }) => {
      openLink(url);
      return { action: 'deny' };
    });
  });
}

export async function showWindow(): Promise<void> {
  const [existing] = BrowserWindow.getAllWindows();
  if (existing) {
    if (existing.isMinimized()) existing.restore();
    existing.focus();
    return;
  }
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1100,
    minHeight: 600,
    // Matches the page, so that opening does not flash.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#171b28' : '#ffffff',
    webPreferences: {
      preload: APP_PATHS.preload,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      // Its dictionaries would be downloaded.
      spellcheck: false,
    },
  });
  await window.loadURL(APP_URL);
}

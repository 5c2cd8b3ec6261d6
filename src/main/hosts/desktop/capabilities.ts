import { BrowserWindow, dialog, safeStorage, type OpenDialogOptions } from 'electron';
import type { Capabilities, Dialogs, SecretStore } from '../../studio/capabilities';
import { APP_PATHS, dataFolder } from '../app-paths';
import { systemFetch } from './system-fetch';

async function choose(options: OpenDialogOptions): Promise<string[]> {
  const [window] = BrowserWindow.getAllWindows();
  const { canceled, filePaths } = await (window
    ? dialog.showOpenDialog(window, options)
    : dialog.showOpenDialog(options));
  return canceled ? [] : filePaths;
}

const dialogs: Dialogs = {
  chooseFolder: async (title) => (await choose({ title, properties: ['openDirectory', 'createDirectory'] }))[0] ?? null,
  chooseFiles: (title, extensions) =>
    choose({ title, properties: ['openFile', 'multiSelections'], filters: [{ name: 'Documents', extensions }] }),
};

const secrets: SecretStore = {
  async isAvailable() {
    // Without a keyring, Linux encrypts with a password that everyone knows.
    if (process.platform === 'linux' && safeStorage.getSelectedStorageBackend() === 'basic_text') return false;
    return safeStorage.isAsyncEncryptionAvailable();
  },
  seal: async (secret) => (await safeStorage.encryptStringAsync(secret)).toString('base64'),
  unseal: async (sealed) => (await safeStorage.decryptStringAsync(Buffer.from(sealed, 'base64'))).result,
};

export const desktopCapabilities = (): Capabilities => ({
  files: APP_PATHS,
  dataFolder: dataFolder(),
  environment: process.env,
  fetch: systemFetch,
  hasMenu: true,
  dialogs,
  secrets,
});

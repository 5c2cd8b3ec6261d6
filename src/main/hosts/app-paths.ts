import envPaths from 'env-paths';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

// The build puts entries and chunks side by side in out/main, so this holds wherever the module is bundled.
const mainFolder = dirname(fileURLToPath(import.meta.url));

export const APP_PATHS = {
  root: join(mainFolder, '../..'),
  examples: join(mainFolder, '../../workflows'),
  engineWorker: join(mainFolder, 'engine-worker.js'),
  parserWorker: join(mainFolder, 'parser-worker.js'),
  preload: join(mainFolder, '../preload/bridge.cjs'),
  renderer: join(mainFolder, '../renderer'),
};

/** Shared by the desktop and browser hosts, so that both open the same work. */
export const dataFolder = (): string =>
  resolve(process.env.UPDOC_STUDIO_DATA || envPaths('updoc-studio', { suffix: '' }).data);

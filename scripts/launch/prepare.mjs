// Runs before anything is installed, so it imports only from Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

function stop(sentence) {
  console.error(sentence);
  process.exit(1);
}

function packagesIn(lockFile) {
  try {
    return JSON.parse(readFileSync(lockFile, 'utf8')).packages ?? {};
  } catch {
    return {};
  }
}

/** npm writes its own record last, so an interrupted install counts as missing. */
export function needsInstall(root) {
  const installed = packagesIn(join(root, 'node_modules/.package-lock.json'));
  return Object.entries(packagesIn(join(root, 'package-lock.json'))).some(([path, { version, optional }]) => {
    if (path === '' || (optional && !installed[path])) return false;
    return installed[path]?.version !== version || !existsSync(join(root, path));
  });
}

export function ensureInstalled() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    stop(`UpDoc Studio needs Node 20.19 or later, and this is ${process.versions.node}.`);
  }
  if (!needsInstall(ROOT)) return;
  console.error('Installing packages…');
  // A shell finds npm.cmd on Windows. The build, which follows, needs dev packages whatever NODE_ENV says.
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
  if (spawnSync(command, { cwd: ROOT, shell: true, stdio: ['ignore', 2, 2] }).status !== 0) {
    stop('The packages could not be installed; npm says why above.');
  }
}

export function build() {
  console.error('Building…');
  const command = ['node_modules/electron-vite/bin/electron-vite.js', 'build', '--logLevel', 'error'];
  if (spawnSync(process.execPath, command, { cwd: ROOT, stdio: ['ignore', 2, 2] }).status !== 0) {
    stop('The build failed; the reason is above.');
  }
}

import { expect, test } from 'vitest';
import { WINDOW_OPENED_LINE } from '../desktop-launch';
import { runElectron } from './launch-desktop';

const runScript = (script: string) => runElectron(process.execPath, ['-e', script]);

test('a start that fails is explained by its last words', async () => {
  const script = 'console.error("noise\\n[12:FATAL:setup.cc] The sandbox is not configured."); process.exit(5)';
  expect(await runScript(script)).toBe('Electron did not start (The sandbox is not configured.)');
});

test('a binary that cannot be run is explained', async () => {
  expect(await runElectron('no-such-electron', [])).toMatch(/^Electron did not start \(.*ENOENT\)$/);
});

test('a crash after the window opened is no reason to serve the browser', async () => {
  expect(await runScript(`console.log("${WINDOW_OPENED_LINE}"); process.exitCode = 1`)).toBeUndefined();
});

test('a launch that hands over to a running app is no failure', async () => {
  expect(await runScript('')).toBeUndefined();
});

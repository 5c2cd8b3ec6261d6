import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '../support/fixtures';
import { ROOT } from '../support/processes';
import { test } from './fixtures';
import { APP_FRAME } from './stand-in-app';

test('opens one isolated, sandboxed window on its own scheme', async ({ startApp }) => {
  const { windows, schemes, errorBoxes } = await (await startApp()).act('seen');
  expect(errorBoxes).toEqual([]);
  expect(schemes).toMatchObject([
    { scheme: 'updoc-studio', privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  expect(schemes[0].privileges.bypassCSP).toBeFalsy();
  expect(windows).toMatchObject([
    { url: APP_FRAME.url, webPreferences: { contextIsolation: true, sandbox: true, nodeIntegration: false } },
  ]);
  expect(windows[0].webPreferences.preload).toMatch(/\.cjs$/);
});

test('serves scripts, modules and WebAssembly with their types', async ({ startApp }) => {
  const app = await startApp();
  const files = readdirSync(join(ROOT, 'out/renderer'), { recursive: true, encoding: 'utf8' });
  const types = { '.js': 'text/javascript', '.mjs': 'text/javascript', '.wasm': 'application/wasm' };
  for (const [ending, type] of Object.entries(types)) {
    const { status, headers } = await app.act('request', APP_FRAME.url + files.find((file) => file.endsWith(ending)));
    expect([status, headers['content-type']]).toEqual([200, type]);
  }
});

test('decodes a path, and serves nothing outside the window’s folder', async ({ startApp }) => {
  const app = await startApp();
  const statusOf = async (url: string) => (await app.act('request', url)).status;
  expect(await statusOf(`${APP_FRAME.url}%69ndex.html`)).toBe(200);
  for (const path of ['..%2fmain%2fcli.js', '..%5cmain%5ccli.js', '%2e%2e%2f%2e%2e%2fpackage.json', '%00', '%zz']) {
    expect(await statusOf(APP_FRAME.url + path), path).toBe(404);
  }
  expect(await statusOf('updoc-studio://other/index.html')).toBe(404);
});

test('hears only the top frame of its own page', async ({ startApp }) => {
  const app = await startApp();
  expect(await app.call('workspace.view')).toMatchObject({ ok: true });
  const strangers = [
    null,
    { url: 'https://example.org/', parent: null },
    { url: 'other://app/', parent: null },
    { url: 'updoc-studio://other/', parent: null },
    { url: APP_FRAME.url, parent: {} },
  ];
  for (const frame of strangers) {
    for (const channel of ['studio:call', 'studio:hand-over']) {
      const reply = await app.act('invoke', frame, channel, 'workspace.view');
      expect(reply).toMatchObject({ ok: false, problem: { code: 'untrusted-sender' } });
    }
  }
});

test('returns a failure as data, with its code', async ({ startApp }) => {
  expect(await (await startApp()).call('sources.read', { sourceId: 'nothing' })).toEqual({
    ok: false,
    problem: { severity: 'error', code: 'unknown-source', message: 'The studio was not given that document.' },
  });
});

test('never leaves the app, may only write to the clipboard, and hands only web links to the system', async ({
  startApp,
}) => {
  const app = await startApp();
  expect(await app.act('mayNavigate', APP_FRAME.url)).toBe(true);
  expect(await app.act('askPermission', 'media')).toBe(false);
  expect(await app.act('askPermission', 'clipboard-read')).toBe(false);
  expect(await app.act('askPermission', 'clipboard-sanitized-write')).toBe(true);
  for (const url of ['https://example.org/', 'file:///brochure.pdf', 'other://app/']) {
    expect(await app.act('mayNavigate', url)).toBe(false);
    expect(await app.act('openWindow', url)).toEqual({ action: 'deny' });
  }
  expect((await app.act('seen')).opened).toEqual(['https://example.org/']);
});

test('sends the menu’s Undo to the window, and gives no shortcut twice', async ({ startApp }) => {
  const app = await startApp();
  const [[sent]] = await Promise.all([once(app.messages, 'sent'), app.act('clickMenu', 'Undo')]);
  expect(sent.message).toEqual({ name: 'app.command', detail: 'edit.undo' });
  const shortcuts = (await app.act('seen')).menu.flatMap((item: { accelerator?: string }) => item.accelerator ?? []);
  expect(shortcuts).toEqual([...new Set(shortcuts)]);
});

test('a second launch opens its workspace in the first window', async ({ startApp, scratch, workspace }) => {
  const app = await startApp();
  await Promise.all([once(app.messages, 'sent'), app.act('launchAgain', ['app', '--workspace=workspace'], scratch)]);
  expect((await app.call('workspace.view')).value.folder).toBe(workspace);
  expect((await app.act('seen')).windows).toHaveLength(1);
});

test('a workspace that does not exist ends the launch with a sentence', async ({ startApp, scratch }) => {
  await expect(startApp({}, [`--workspace=${join(scratch, 'gone')}`])).rejects.toThrow(
    /code 1: Cannot read .*gone: it does not exist\.\n$/,
  );
});

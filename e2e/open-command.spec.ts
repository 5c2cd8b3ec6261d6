import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { EXAMPLE, expect, test } from './support/fixtures';
import { CLI, firstLineOf, isolatedEnvironment, startBrowserHost } from './support/processes';
import { freePort } from './umbraco/start';

test('the first launch opens a copy of the PDF example', async ({ scratch, page, studio }) => {
  const host = await startBrowserHost(isolatedEnvironment(scratch));
  try {
    await page.goto(host.url);
    await studio.expectDrawn();
    await expect(studio.section('Tour title')).toContainText('The Coast Path');
    expect(existsSync(join(scratch, 'examples', EXAMPLE, 'workflow.json'))).toBe(true);
    await page.close();
  } finally {
    await host.stop();
  }
});

test('the browser remembers the open workflow at the next launch, and a second studio finds a port', async ({
  scratch,
  page,
  studio,
}) => {
  const first = await startBrowserHost(isolatedEnvironment(scratch));
  await page.goto(first.url);
  await studio.expectDrawn();
  await studio.runCommand('Walking Tour - Markdown');
  await expect(page.getByRole('banner')).toContainText('Markdown');
  await page.goto('about:blank');
  await first.stop();

  const again = await startBrowserHost(isolatedEnvironment(scratch));
  const beside = await startBrowserHost(isolatedEnvironment(scratch));
  try {
    expect(new URL(beside.url).port).not.toBe(new URL(again.url).port);
    await page.goto(again.url);
    await expect(page.getByRole('banner')).toContainText('Markdown');
  } finally {
    await page.goto('about:blank');
    await Promise.all([again.stop(), beside.stop()]);
  }
});

test('it serves on the given port, and stops cleanly', async ({ scratch }) => {
  const port = await freePort();
  const child = spawn(process.execPath, [CLI, '--port', String(port), '--no-open'], {
    env: isolatedEnvironment(scratch),
  });
  const url = await firstLineOf(child);
  const { status } = await fetch(url);
  child.kill('SIGINT');
  const [code] = await once(child, 'exit');
  expect([url.split('?')[0], status]).toEqual([`http://127.0.0.1:${port}/`, 200]);
  if (process.platform !== 'win32') expect(code).toBe(0);
});

test('without a display it says so in a line, and serves the browser', async ({ scratch }) => {
  test.skip(process.platform !== 'linux', 'Only Linux can lack a display.');
  const env = isolatedEnvironment(scratch, { DISPLAY: '', WAYLAND_DISPLAY: '' });
  const child = spawn(process.execPath, [CLI, '--no-open'], { env });
  const messages = text(child.stderr);
  const [url] = await once(child.stdout, 'data');
  child.kill();
  expect(String(url)).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=/);
  expect(await messages).toMatch(/^There is no display, so the studio is served in the browser\.\n/);
});

const MISTAKES = [
  [['open', 'gone'], 1, 'error: Cannot read gone: it does not exist.'],
  [['open', '--port', 'eighty'], 2, 'Give a number from 0 to 65535.'],
  [['pubilsh'], 2, 'pubilsh is neither a command nor a folder.'],
  [['pubilsh', 'tours', 'a.pdf', '--live'], 2, 'pubilsh is neither a command nor a folder.'],
] as const;

for (const [words, status, sentence] of MISTAKES) {
  test(`\`${words.join(' ')}\` exits ${status} with one sentence`, ({ scratch }) => {
    const run = spawnSync(process.execPath, [CLI, ...words], {
      cwd: scratch,
      env: isolatedEnvironment(scratch),
      encoding: 'utf8',
    });
    expect([run.status, run.stderr.trim().split('\n')]).toEqual([status, [expect.stringContaining(sentence)]]);
  });
}

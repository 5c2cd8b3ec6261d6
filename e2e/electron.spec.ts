import { _electron } from '@playwright/test';
import { join } from 'node:path';
import { findElectron, hasDisplay } from '../src/main/hosts/cli/electron-binary';
import { expect, test } from './support/fixtures';
import { isolatedEnvironment, ROOT } from './support/processes';
import { StudioWindow } from './support/studio-window';

const executablePath = findElectron();

if (!process.env.UPDOC_REQUIRE_ELECTRON) {
  test.skip(!executablePath, 'Electron’s binary is not installed; `npx install-electron` downloads it.');
  test.skip(!hasDisplay(), 'Electron needs a display; `xvfb-run` supplies one.');
}

test('the desktop app opens the example in a sandboxed window', async ({ scratch, consoleErrors }) => {
  expect(executablePath, 'Electron’s binary').toBeDefined();
  const app = await _electron.launch({ executablePath, args: [ROOT], env: isolatedEnvironment(join(scratch, 'data')) });
  try {
    const page = await app.firstWindow();
    page.on('console', (message) => message.type() === 'error' && consoleErrors.push(message.text()));
    page.on('pageerror', (thrown) => consoleErrors.push(String(thrown)));
    const studio = new StudioWindow(page);

    await studio.expectDrawn();
    await expect(studio.section('Tour title')).toContainText('The Coast Path');
    expect(page.url()).toBe('updoc-studio://app/');
    expect(await page.evaluate(() => ['require', 'process', 'studio'].filter((name) => name in window))).toEqual([
      'studio',
    ]);

    await app.evaluate(({ Menu }) => Menu.getApplicationMenu()?.getMenuItemById('sample.next')?.click());
    await expect(studio.section('Tour title')).toContainText('Golden Woods');
  } finally {
    await app.close();
  }
});

// Makes the README's picture from the built studio.
import { chromium } from '@playwright/test';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isolatedEnvironment, ROOT, startBrowserHost } from '../e2e/support/processes';
import { findBrowser } from './checks/find-browser';

const dataFolder = await mkdtemp(join(tmpdir(), 'updoc-studio-'));
const browser = await chromium.launch({ executablePath: await findBrowser() });
const host = await startBrowserHost(isolatedEnvironment(dataFolder));
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, deviceScaleFactor: 1.5 });
  await page.goto(host.url);
  await page.getByRole('group', { name: 'PDF pages' }).locator('canvas').nth(1).waitFor();
  await page.getByRole('region', { name: 'Transformed' }).getByRole('row', { name: 'Summary' }).click();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: join(ROOT, 'docs/images/source.png') });
} finally {
  await browser.close();
  await host.stop();
  await rm(dataFolder, { recursive: true });
}

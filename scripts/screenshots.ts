// Makes the manual's pictures from the built studio.
import { chromium } from '@playwright/test';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isolatedEnvironment, ROOT, startBrowserHost } from '../e2e/support/processes';
import { StudioWindow } from '../e2e/support/studio-window';
import { findBrowser } from './checks/find-browser';

const dataFolder = await mkdtemp(join(tmpdir(), 'updoc-studio-'));
const browser = await chromium.launch({ executablePath: await findBrowser() });
const host = await startBrowserHost(isolatedEnvironment(dataFolder));
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, deviceScaleFactor: 1.5 });
  const studio = new StudioWindow(page);
  async function shoot(name: string): Promise<void> {
    await page.mouse.move(0, 0);
    await page.screenshot({ path: join(ROOT, `docs/images/${name}.png`) });
  }
  await page.goto(host.url);
  await studio.sheet(2).locator('canvas').waitFor();
  await studio.section('Price').click();
  await page.getByText('Matches in').waitFor();
  await shoot('source');
  await studio.show('Map');
  await studio.value('Hero picture').locator('img').waitFor();
  await studio.value('Price from').click();
  await shoot('map');
} finally {
  await browser.close();
  await host.stop();
  await rm(dataFolder, { recursive: true });
}

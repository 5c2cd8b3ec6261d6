import { test as base, expect } from '@playwright/test';
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBrowser } from '../../scripts/checks/find-browser';
import { startUmbraco, whyNoUmbraco, type TestSite } from '../umbraco/start';
import { isolatedEnvironment, ROOT, startBrowserHost, type BrowserHost } from './processes';
import { StudioWindow } from './studio-window';

export { expect };

export const EXAMPLE = 'walkingTourPdf';

interface Fixtures {
  /** An empty folder that lasts as long as the test. */
  scratch: string;
  /** A workspace that holds a copy of the walking-tour example. Change it before `openStudio`. */
  workspace: string;
  /** Serves the workspace and opens it in the page. */
  openStudio(env?: Record<string, string>): Promise<BrowserHost>;
  studio: StudioWindow;
  /** The test fails unless this is empty at its end. One that expects errors takes them out. */
  consoleErrors: string[];
}

/** For a describe block or file whose tests use `umbraco`. */
export function skipWithoutUmbraco() {
  const obstacle = whyNoUmbraco();
  test.skip(obstacle !== null, obstacle ?? '');
}

export const siteEnvironment = ({ baseUrl, clientId, clientSecret }: TestSite) => ({
  UMBRACO_BASE_URL: baseUrl,
  UMBRACO_CLIENT_ID: clientId,
  UMBRACO_CLIENT_SECRET: clientSecret,
});

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from its first parameter. */
export const test = base.extend<Fixtures, { umbraco: TestSite }>({
  launchOptions: [
    async ({ launchOptions }, use) => use({ ...launchOptions, executablePath: await findBrowser() }),
    { scope: 'worker', timeout: 600_000 },
  ],

  umbraco: [
    async ({}, use) => {
      const site = await startUmbraco();
      await use(site);
      await site.stop();
    },
    { scope: 'worker', timeout: 600_000 },
  ],

  async scratch({}, use) {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'updoc-studio-')));
    await use(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  async workspace({ scratch }, use) {
    cpSync(join(ROOT, 'workflows', EXAMPLE), join(scratch, 'workspace', EXAMPLE), { recursive: true });
    await use(join(scratch, 'workspace'));
  },

  async consoleErrors({}, use) {
    const errors: string[] = [];
    await use(errors);
    expect(errors, 'errors in the console').toEqual([]);
  },

  async page({ page, consoleErrors }, use) {
    page.on('console', (message) => message.type() === 'error' && consoleErrors.push(message.text()));
    page.on('pageerror', (thrown) => consoleErrors.push(String(thrown)));
    await use(page);
  },

  async openStudio({ page, scratch, workspace }, use) {
    const hosts: BrowserHost[] = [];
    await use(async (env) => {
      const host = await startBrowserHost(isolatedEnvironment(join(scratch, 'data'), env), workspace);
      hosts.push(host);
      await page.goto(host.url);
      return host;
    });
    // The page would log the loss of its host.
    page.removeAllListeners('console');
    await Promise.all(hosts.map((host) => host.stop()));
  },

  studio: ({ page }, use) => use(new StudioWindow(page)),
});

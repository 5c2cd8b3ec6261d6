import { chromium, type Browser, type Page } from '@playwright/test';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { isolatedEnvironment, ROOT, startBrowserHost } from '../../e2e/support/processes';
import { findBrowser } from '../../scripts/checks/find-browser';
import { timeExampleEdits, timeLongEdits } from './editing';
import { median, ms, printRow } from './figures';

const LAUNCHES = 5;
/** A new Chromium window goes on loading its own address bar for over a second after it has opened. */
const BROWSER_SETTLES_MS = 2000;

/** The first page's canvas has a pixel that is neither clear nor white. */
const IS_PAGE_DRAWN = `(() => {
  const canvas = document.querySelector('[aria-label="PDF pages"] [data-page="1"] canvas');
  if (!canvas?.width) return false;
  const pixel = new OffscreenCanvas(1, 1).getContext('2d');
  pixel.drawImage(canvas, canvas.width / 2, canvas.height / 3, 1, 1, 0, 0, 1, 1);
  const [red, , , alpha] = pixel.getImageData(0, 0, 1, 1).data;
  return alpha > 0 && red < 255;
})()`;

/** The page's content security policy forbids what `waitForFunction` does with text. */
const UNTIL_PAGE_DRAWN = `(async () => {
  for (const start = performance.now(); !${IS_PAGE_DRAWN}; await new Promise(requestAnimationFrame))
    if (performance.now() - start > 60000) throw new Error('The first page was not drawn in a minute.');
})()`;

/** Starts the host with nothing stored or cached, and gives `use` the page once it shows the example's first page. */
async function withStudio<T>(
  browser: Browser,
  folder: string,
  use: (page: Page, launch: number) => Promise<T>,
  restMs = 0,
): Promise<T> {
  const workspace = join(folder, 'workspace');
  await cp(join(ROOT, 'workflows/walkingTourPdf'), join(workspace, 'walkingTourPdf'), { recursive: true });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(120_000);
  await page.waitForTimeout(restMs);
  const start = performance.now();
  const host = await startBrowserHost(isolatedEnvironment(join(folder, 'data')), workspace);
  try {
    await page.goto(host.url, { waitUntil: 'commit' });
    await page.evaluate(UNTIL_PAGE_DRAWN);
    return await use(page, performance.now() - start);
  } finally {
    await page.close();
    await host.stop();
  }
}

/** The module that imports Monaco sets this as it loads. */
const hasMonaco = (page: Page): Promise<boolean> => page.evaluate<boolean>(`'MonacoEnvironment' in window`);

async function withBrowser(use: (browser: Browser) => Promise<void>): Promise<void> {
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  await use(browser).finally(() => browser.close());
}

export const launchTimes = (folder: string): Promise<void> =>
  withBrowser(async (browser) => {
    const launches: number[] = [];
    let isMonacoLoaded = false;
    while (launches.length < LAUNCHES) {
      await withStudio(browser, join(folder, String(launches.length)), async (page, launch) => {
        launches.push(launch);
        isMonacoLoaded ||= await hasMonaco(page);
      });
    }
    const measured = `${ms(median(launches))}, Monaco ${isMonacoLoaded ? '' : 'not '}loaded`;
    printRow(
      'Launch to first page drawn',
      measured,
      'under 2 s, without Monaco',
      median(launches) < 2000 && !isMonacoLoaded,
    );
    const settled: number[] = [];
    while (settled.length < LAUNCHES) {
      const scratch = join(folder, `settled-${settled.length}`);
      settled.push(await withStudio(browser, scratch, async (_page, launch) => launch, BROWSER_SETTLES_MS));
    }
    printRow('The same, once the browser’s own window is idle', ms(median(settled)));
  });

export const exampleEditTimes = (folder: string): Promise<void> =>
  withBrowser((browser) => withStudio(browser, folder, timeExampleEdits));

export const longEditTimes = (folder: string, longPdf: string): Promise<void> =>
  withBrowser((browser) => withStudio(browser, folder, (page) => timeLongEdits(page, longPdf)));

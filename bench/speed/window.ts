import { chromium, type Browser, type Page } from '@playwright/test';
import { cp, mkdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { isolatedEnvironment, ROOT, startBrowserHost } from '../../e2e/support/processes';
import { findBrowser } from '../../scripts/checks/find-browser';
import { createWorkflow } from '../../src/main/workspace/manage-workflows';
import { SAMPLES_FOLDER } from '../../src/shared/workflow';
import { timeExampleEdits, timeLongEdits } from './editing';
import { median, ms, printRow } from './figures';
import { wholeTextWorkflow } from './workflows';

const LAUNCHES = 5;
/** Each new Chromium window loads two hidden pages for its address bar, which Electron does not have. */
const WITHOUT_ADDRESS_BAR = ['--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup'];

/** The first page's canvas has a pixel that is neither clear nor white. */
const IS_PAGE_DRAWN = `(() => {
  const canvas = document.querySelector('[aria-label="PDF pages"] [data-page="1"] canvas');
  if (!canvas?.width) return false;
  const pixel = new OffscreenCanvas(1, 1).getContext('2d');
  pixel.drawImage(canvas, canvas.width / 2, canvas.height / 3, 1, 1, 0, 0, 1, 1);
  const [red, , , alpha] = pixel.getImageData(0, 0, 1, 1).data;
  return alpha > 0 && red < 255;
})()`;

/**
 * Ends with the frame that shows what was awaited. The page's content security policy forbids what `waitForFunction`
 * does with text, and asking at every frame would itself keep the browser busy.
 */
const until = (condition: string, what: string): string => `new Promise((resolve, reject) => {
  setTimeout(() => reject(new Error('${what} did not show in a minute.')), 60000);
  const observer = new MutationObserver(look);
  function look() {
    if (!${condition}) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(resolve));
  }
  observer.observe(document, { subtree: true, childList: true });
  look();
})`;

const UNTIL_PAGE_DRAWN = until(IS_PAGE_DRAWN, 'The first page');
const UNTIL_SECTIONS_SHOWN = until(`document.querySelector('[aria-label="Sections"] [role=row]')`, 'The sections');

/** Starts the host with nothing stored or cached, and gives `use` the page once it shows the example's first page. */
async function withStudio<T>(
  browser: Browser,
  folder: string,
  use: (page: Page, launch: number) => Promise<T>,
): Promise<T> {
  const workspace = join(folder, 'workspace');
  await cp(join(ROOT, 'workflows/walkingTourPdf'), join(workspace, 'walkingTourPdf'), { recursive: true });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(120_000);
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
const isMonacoLoaded = (page: Page): Promise<boolean> => page.evaluate<boolean>(`'MonacoEnvironment' in window`);

async function withBrowser<T>(use: (browser: Browser) => Promise<T>, args = WITHOUT_ADDRESS_BAR): Promise<T> {
  const browser = await chromium.launch({ executablePath: await findBrowser(), args });
  return use(browser).finally(() => browser.close());
}

async function launchesIn(
  browser: Browser,
  folder: string,
): Promise<{ page: number; sections: number; hasMonaco: boolean }> {
  const [pages, sections]: [number[], number[]] = [[], []];
  let hasMonaco = false;
  while (pages.length < LAUNCHES) {
    await withStudio(browser, join(folder, String(pages.length)), async (page, launch) => {
      const drawnAt = performance.now();
      pages.push(launch);
      await page.evaluate(UNTIL_SECTIONS_SHOWN);
      sections.push(launch + performance.now() - drawnAt);
      hasMonaco ||= await isMonacoLoaded(page);
    });
  }
  return { page: median(pages), sections: median(sections), hasMonaco };
}

export async function launchTimes(folder: string): Promise<void> {
  const { page, sections, hasMonaco } = await withBrowser((browser) => launchesIn(browser, join(folder, 'bare')));
  const measured = `${ms(page)}, Monaco ${hasMonaco ? '' : 'not '}loaded`;
  printRow('Launch to first page drawn', measured, 'under 2 s, without Monaco', page < 2000 && !hasMonaco);
  printRow('Launch to the sections beside it', ms(sections));
  const beside = await withBrowser((browser) => launchesIn(browser, join(folder, 'whole')), []);
  printRow('Launch to first page drawn, while the browser loads its address bar', ms(beside.page));
}

export const exampleEditTimes = (folder: string): Promise<void> =>
  withBrowser((browser) => withStudio(browser, folder, timeExampleEdits));

export async function longEditTimes(folder: string, longPdf: string): Promise<void> {
  const workspace = join(folder, 'workspace');
  const workflow = wholeTextWorkflow('studio');
  await mkdir(workspace, { recursive: true });
  await cp(longPdf, join(workspace, await createWorkflow(workspace, workflow), SAMPLES_FOLDER, basename(longPdf)));
  await withBrowser((browser) => withStudio(browser, folder, (page) => timeLongEdits(page, workflow.identity.Name)));
}

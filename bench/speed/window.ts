import { chromium, type Browser, type Page } from '@playwright/test';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { isolatedEnvironment, ROOT, startBrowserHost } from '../../e2e/support/processes';
import { StudioWindow } from '../../e2e/support/studio-window';
import { findBrowser } from '../../scripts/checks/find-browser';
import { median, ms, percentile, printRow } from './figures';

const LAUNCHES = 5;
const EDITS = 40;
const SCROLLED_FRAMES = 240;
/** Two frames at 60 Hz, with a little for the timer's coarseness. */
const SMOOTH_FRAME_MS = 34;

// As text, since the page must not get the helpers that tsx adds to a function.
const timeRename = (name: string): string => `new Promise((resolve) => {
  const input = document.querySelector('[aria-label="Rule name"]');
  const pane = document.querySelector('[aria-label="Transformed"]');
  const start = performance.now();
  const observer = new MutationObserver(() => {
    if (!pane.textContent.includes('${name}')) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
  });
  observer.observe(pane, { subtree: true, childList: true, characterData: true });
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, '${name}');
  input.dispatchEvent(new Event('input', { bubbles: true }));
})`;

const TIME_SCROLLING = `(async () => {
  const view = document.querySelector('[aria-label="PDF pages"]');
  const times = [];
  for (let before = performance.now(); times.length < ${SCROLLED_FRAMES}; view.scrollTop += 40) {
    await new Promise(requestAnimationFrame);
    times.push(-before + (before = performance.now()));
  }
  return times;
})()`;

async function timeEdits(page: Page): Promise<number[]> {
  const times: number[] = [];
  for (let count = 0; count < EDITS; count++) {
    await page.waitForTimeout(150);
    times.push(await page.evaluate<number>(timeRename(`Name ${count}x`)));
  }
  return times;
}

/** The first page's canvas has a pixel that is neither clear nor white. */
const IS_PAGE_DRAWN = `(() => {
  const canvas = document.querySelector('[aria-label="PDF pages"] [data-page="1"] canvas');
  if (!canvas?.width) return false;
  const pixel = new OffscreenCanvas(1, 1).getContext('2d');
  pixel.drawImage(canvas, canvas.width / 2, canvas.height / 3, 1, 1, 0, 0, 1, 1);
  const [red, , , alpha] = pixel.getImageData(0, 0, 1, 1).data;
  return alpha > 0 && red < 255;
})()`;

function printSpread(work: string, taken: number[], limit: number): void {
  const slow = percentile(taken, 0.95);
  printRow(`${work}, p95`, `${ms(slow)} (median ${ms(median(taken))})`, `under ${limit} ms`, slow < limit);
}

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
    await page.waitForFunction(IS_PAGE_DRAWN);
    return await use(page, performance.now() - start);
  } finally {
    await page.close();
    await host.stop();
  }
}

/** The module that imports Monaco sets this as it loads. */
const hasMonaco = (page: Page): Promise<boolean> => page.evaluate<boolean>(`'MonacoEnvironment' in window`);

async function makeRuleForBodyText(studio: StudioWindow, pdf: string): Promise<void> {
  const { page } = studio;
  await studio.runCommand('New workflow');
  const chooser = page.waitForEvent('filechooser');
  await studio.button('Choose files…').click();
  await (await chooser).setFiles(pdf);
  await studio.button('Create workflow').click();
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  await studio.sheet(1).locator('canvas').waitFor();
  // The longest paragraph in view is body text, so its rule takes most of the document.
  const rows = studio.pane('Extracted').getByRole('row');
  await rows.nth(5).waitFor();
  const texts = await rows.allTextContents();
  const row = rows.nth(texts.indexOf(texts.toSorted((a, b) => b.length - a.length)[0] ?? ''));
  await row.hover();
  await row.getByRole('button', { name: 'Make a rule' }).click();
  await page.waitForTimeout(3000);
}

async function timeEditing(page: Page, longPdf: string): Promise<void> {
  const studio = new StudioWindow(page);
  await studio.section('Price').click();
  await page.getByText('Matches in').waitFor();
  printSpread('Rule edit, the example', await timeEdits(page), 50);
  await makeRuleForBodyText(studio, longPdf);
  printSpread('Rule edit, 117 pages', await timeEdits(page), 150);
  await page.waitForTimeout(2000);
  printSpread('A frame while scrolling 117 pages', await page.evaluate<number[]>(TIME_SCROLLING), SMOOTH_FRAME_MS);
}

export async function windowTimes(folder: string, longPdf: string): Promise<void> {
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  try {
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
    await withStudio(browser, join(folder, 'editing'), (page) => timeEditing(page, longPdf));
  } finally {
    await browser.close();
  }
}

// Times a rule's edit, from the keystroke to the frame that shows its result: tsx bench/editing.ts [a long PDF]
import { chromium, type Page } from '@playwright/test';
import { cp, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isolatedEnvironment, ROOT, startBrowserHost } from '../e2e/support/processes';
import { StudioWindow } from '../e2e/support/studio-window';
import { findBrowser } from '../scripts/checks/find-browser';

const EDITS = 21;
const SCROLLED_FRAMES = 240;

function report(name: string, times: number[]): void {
  const at = (share: number): string =>
    times.toSorted((a, b) => a - b)[Math.floor(share * times.length)]?.toFixed(0) ?? '';
  console.log(`${name}: median ${at(0.5)} ms, 90th percentile ${at(0.9)} ms`);
}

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
  // The window's own processor time tells more than the clock on a busy computer.
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busyMs = async (): Promise<number> =>
    1000 *
    ((await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')?.value ?? 0);
  const times: number[] = [];
  const busy: number[] = [];
  for (let count = 0; count < EDITS; count++) {
    await page.waitForTimeout(150);
    const before = await busyMs();
    times.push(await page.evaluate<number>(timeRename(`Name ${count}x`)));
    busy.push((await busyMs()) - before);
  }
  report('Processor time of the window for an edit', busy);
  return times;
}

const [longPdf] = process.argv.slice(2);
const folder = await mkdtemp(join(tmpdir(), 'updoc-studio-'));
await cp(join(ROOT, 'workflows'), join(folder, 'workspace'), { recursive: true });
const browser = await chromium.launch({ executablePath: await findBrowser() });
const host = await startBrowserHost(isolatedEnvironment(join(folder, 'data')), join(folder, 'workspace'));
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const studio = new StudioWindow(page);
  page.setDefaultTimeout(120_000);
  await page.goto(host.url);
  await studio.section('Price').click();
  await page.getByText('Matches in').waitFor();
  report('The example, a rule’s edit', await timeEdits(page));

  if (longPdf) {
    await studio.runCommand('New workflow');
    const chooser = page.waitForEvent('filechooser');
    await studio.button('Choose files…').click();
    await (await chooser).setFiles(longPdf);
    await studio.button('Create workflow').click();
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
    await studio.sheet(1).locator('canvas').waitFor();
    // The longest paragraph in view is body text, so its rule takes most of the document.
    const rows = studio.pane('Extracted').getByRole('row');
    const texts = await rows.allTextContents();
    const row = rows.nth(texts.indexOf(texts.toSorted((a, b) => b.length - a.length)[0] ?? ''));
    await row.hover();
    await row.getByRole('button', { name: 'Make a rule' }).click();
    await page.waitForTimeout(3000);
    console.log(await studio.pane('Rules').getByRole('status').textContent());
    report('The long PDF, a rule’s edit', await timeEdits(page));
    await page.waitForTimeout(2000);
    report('The long PDF, a frame while scrolling', await page.evaluate<number[]>(TIME_SCROLLING));
  }
} finally {
  await browser.close();
  await host.stop();
  await rm(folder, { recursive: true });
}

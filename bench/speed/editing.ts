import type { Page } from '@playwright/test';
import { StudioWindow } from '../../e2e/support/studio-window';
import { median, ms, percentile, printRow } from './figures';

const EDITS = 40;
const TYPING_PAUSE_MS = 150;
/** Just long enough for the last edit's save to have started. */
const SAVING_PAUSE_MS = 450;
const SCROLLED_FRAMES = 240;
/** Two frames at 60 Hz, with a little for the timer's coarseness. */
const SMOOTH_FRAME_MS = 34;

// As text, since the page must not get the helpers that tsx adds to a function.
const timeTyping = (field: string, text: string): string => `new Promise((resolve) => {
  const input = document.querySelector('[aria-label="${field}"]');
  const pane = document.querySelector('[aria-label="Transformed"]');
  const start = performance.now();
  const observer = new MutationObserver(() => {
    if (!pane.textContent.includes('${text}')) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
  });
  observer.observe(pane, { subtree: true, childList: true, characterData: true });
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, '${text}');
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

function printSpread(work: string, taken: number[], limit: number, note = ''): void {
  const slow = percentile(taken, 0.95);
  printRow(`${work}, p95`, `${ms(slow)} (median ${ms(median(taken))}${note})`, `under ${limit} ms`, slow < limit);
}

/** From each keystroke in a field of the rule's form to the frame that shows its text among the sections. */
async function timeEdits(
  page: Page,
  work: string,
  field: string,
  limit: number,
  pause = TYPING_PAUSE_MS,
): Promise<void> {
  // The window's own processor time tells more than the clock on a busy computer.
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function busyMs(): Promise<number> {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
  }
  const [taken, busy]: [number[], number[]] = [[], []];
  for (let count = 0; count < EDITS; count++) {
    await page.waitForTimeout(pause);
    const before = await busyMs();
    taken.push(await page.evaluate<number>(timeTyping(field, `${field.slice(0, 2)}${count}x`)));
    busy.push((await busyMs()) - before);
  }
  await session.detach();
  printSpread(work, taken, limit, `; the window’s processor time ${ms(median(busy))}`);
}

/** Gives the chosen rule a replacement, so that each edit of it rewrites the text that the rule takes. */
async function addReplacement(studio: StudioWindow, find: string): Promise<void> {
  await studio.button('Add replacement').click();
  await studio.input('Text to find 1').fill(find);
}

export async function timeExampleEdits(page: Page): Promise<void> {
  const studio = new StudioWindow(page);
  await studio.section('Tour title').click();
  await page.getByText('Matches in').waitFor();
  await addReplacement(studio, 'Coast');
  await timeEdits(page, 'Rule edit that changes a value, the example', 'Replacing text 1', 50);
  await timeEdits(page, 'Rule renamed, the example', 'Rule name', 50);
  await timeEdits(page, 'Rule edit during a save, the example', 'Replacing text 1', 50, SAVING_PAUSE_MS);
}

/** The workflow of that name has a rule, Body, that takes nearly all of a long PDF into a rich-text field. */
export async function timeLongEdits(page: Page, workflowName: string): Promise<void> {
  const studio = new StudioWindow(page);
  await studio.runCommand(workflowName);
  await (await studio.scrollTo(studio.section('Body'), 'Transformed')).click({ position: { x: 20, y: 12 } });
  await addReplacement(studio, 'en');
  await timeEdits(page, 'Rule edit that changes the body text, 117 pages', 'Replacing text 1', 150);
  await timeEdits(page, 'Rule renamed, 117 pages', 'Rule name', 150);
  await timeEdits(page, 'Rule edit during a save, 117 pages', 'Replacing text 1', 150, SAVING_PAUSE_MS);
  await page.waitForTimeout(2000);
  // Renaming must not have cut the mapping, which would make the edits quicker.
  await studio.statusBar().getByText('100% of the text reaches a field').waitFor({ timeout: 5000 });
  printSpread('A frame while scrolling 117 pages', await page.evaluate<number[]>(TIME_SCROLLING), SMOOTH_FRAME_MS);
}

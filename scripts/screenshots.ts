// Makes the manual's pictures from the built studio.
import { chromium, expect, type Locator } from '@playwright/test';
import { mkdir, mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isolatedEnvironment, ROOT, startBrowserHost } from '../e2e/support/processes';
import { StudioWindow } from '../e2e/support/studio-window';
import { findBrowser } from './checks/find-browser';

const SAMPLES = join(ROOT, 'workflows/walkingTourPdf/samples');
const FIELDS = { Title: 'text', Price: 'number', Included: 'richText', Day: 'block' };

type Clip = Record<'x' | 'y' | 'width' | 'height', number>;

async function shoot({ page }: StudioWindow, name: string, clip?: Clip | null): Promise<void> {
  await page.mouse.move(0, 0);
  await page.screenshot({
    path: join(ROOT, `docs/images/${name}.png`),
    clip: clip ?? undefined,
    animations: 'disabled',
  });
}

async function shootExample(studio: StudioWindow): Promise<void> {
  await studio.sheet(2).locator('canvas').waitFor();
  await studio.section('Price').click();
  await studio.page.getByText('Matches in').waitFor();
  await shoot(studio, 'source');
  await studio.show('Map');
  await studio.value('Hero picture').locator('img').waitFor();
  await studio.value('Price from').click();
  await shoot(studio, 'map');
}

/** The steps of docs/first-workflow.md. */
async function shootFirstWorkflow(studio: StudioWindow): Promise<void> {
  const { page } = studio;
  await studio
    .button(/^New workflow/)
    .first()
    .click();
  const chooser = page.waitForEvent('filechooser');
  await studio.button('Choose files…').click();
  const pdfs = (await readdir(SAMPLES)).filter((name) => name.endsWith('.pdf')).sort();
  await (await chooser).setFiles(pdfs.map((name) => join(SAMPLES, name)));
  await page.getByRole('dialog').getByLabel('Name', { exact: true }).fill('Tours');
  await shoot(studio, 'first-new', await page.getByRole('dialog').boundingBox());
  await studio.button('Create workflow').click();
  await studio.sheet(1).locator('canvas').waitFor();
  await studio.segment('Teach').click();
  for (const [name, type] of Object.entries(FIELDS)) {
    await studio.input('Type of the new field').selectOption(type);
    await studio.input('Name of the new field').fill(name);
    await page.keyboard.press('Enter');
  }

  const field = (name: string): Locator => studio.row('Teach', name).last();
  const point = async (text: string, modifiers: 'Shift'[] = []): Promise<void> =>
    (await studio.scrollTo(studio.element(text), 'Extracted')).getByText(text).click({ modifiers });
  async function teach(name: string, value: string): Promise<void> {
    await studio.drag(studio.button(/^Drag .* to a field$/), field(name));
    if (name === 'Heading') await studio.button('One block for each').click();
    await expect(field(name)).toContainText(value, { timeout: 30_000 });
  }
  await point('The Coast Path');
  await teach('Title', 'The Coast Path');
  await point('4 days');
  await page.getByRole('textbox', { name: /Mark some words/ }).dblclick({ position: { x: 105, y: 12 } });
  await teach('Price', '649');
  await point('Three nights');
  await point('Packed lunches', ['Shift']);
  await teach('Included', 'Three nights');
  await point('Day 1');
  await teach('Heading', 'Day 1');
  await point('Meet your guide');
  await teach('Text', 'Meet your guide');
  await studio.expectSaved();
  await shoot(studio, 'first-teach');

  await studio.show('Samples');
  await page
    .getByText(/\d blocks/)
    .nth(pdfs.length - 1)
    .waitFor();
  await page.setViewportSize({ width: 1200, height: 750 });
  await shoot(studio, 'first-samples', { x: 0, y: 0, width: 1200, height: 350 });
}

const folder = await mkdtemp(join(tmpdir(), 'updoc-studio-'));
const browser = await chromium.launch({ executablePath: await findBrowser() });

async function inStudio(
  use: (studio: StudioWindow) => Promise<void>,
  scale: number,
  workspace?: string,
): Promise<void> {
  const host = await startBrowserHost(isolatedEnvironment(await mkdtemp(join(folder, 'data-'))), workspace);
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, deviceScaleFactor: scale });
  try {
    await page.goto(host.url);
    await use(new StudioWindow(page));
  } finally {
    await page.close();
    await host.stop();
  }
}

try {
  await inStudio(shootExample, 1.5);
  await mkdir(join(folder, 'workflows'));
  await inStudio(shootFirstWorkflow, 1, join(folder, 'workflows'));
} finally {
  await browser.close();
  await rm(folder, { recursive: true });
}

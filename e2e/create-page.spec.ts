import type { Page } from '@playwright/test';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, siteEnvironment, skipWithoutUmbraco, test } from './support/fixtures';
import { ROOT } from './support/processes';
import { expectAccessible, namedParent, pickInTree } from './support/site-window';
import type { StudioWindow } from './support/studio-window';
import { liveBlocks, readLivePage, readPage } from './umbraco/pages';
import type { TestSite } from './umbraco/start';

skipWithoutUmbraco();
test.slow();

/** Connects with what the dialog offers, and picks a parent made for this test. */
async function connectAndPickParent(studio: StudioWindow, umbraco: TestSite) {
  const { name } = await namedParent(umbraco);
  await studio.button('Connect').click();
  await expect(studio.button('Create draft')).toBeDisabled();
  await pickInTree(studio.page, 'Parent page', name);
}

async function linkedPageId(page: Page) {
  const address = await page.getByRole('link', { name: 'Open in the backoffice' }).getAttribute('href');
  return /\/umbraco\/section\/content\/workspace\/document\/edit\/([\da-f-]{36})/.exec(address!)![1]!;
}

test('the example becomes a published page with the brochure’s values', async ({
  openStudio,
  studio,
  page,
  umbraco,
}) => {
  const replies: Promise<Buffer>[] = [];
  page.on('response', (response) => response.url().includes('/api/call/') && replies.push(response.body()));
  await openStudio(siteEnvironment(umbraco));
  await studio.button('Create from source').click();
  await expect(page.getByLabel('Site address')).toHaveValue(umbraco.baseUrl);
  await connectAndPickParent(studio, umbraco);
  await expect(page.getByLabel('Page name')).toHaveValue('The Coast Path');
  await expect(page.getByLabel('Blueprint', { exact: true }).locator('option')).toHaveText(['Walking Tour by day']);
  await expect(page.getByLabel('Source type').locator('option')).toHaveText(['PDF']);
  await expect(page.getByRole('group', { name: 'The document' }).locator('canvas').first()).toBeVisible();
  await expectAccessible(page);
  for (const [name, text] of [
    ['Content', /Duration\s*4\s*Price/],
    ['Destination', /Price from\s*649/],
  ] as const) {
    await studio.dialog().getByRole('tab', { name }).click();
    await expect(studio.dialog().getByRole('tabpanel')).toContainText(text);
    await expectAccessible(page);
  }
  await page.getByText('Publish at once').click();
  await studio.button('Create and publish').click();
  await expect(studio.dialog()).toContainText('“The Coast Path” was created');

  const id = await linkedPageId(page);
  expect(await readPage(umbraco, id)).toMatchObject({
    name: 'The Coast Path',
    state: 'Published',
    values: {
      pageTitle: 'The Coast Path',
      summary: 'Four days of cliffs, coves and fishing harbours on the far western edge of Cornwall.',
      duration: 4,
      priceFrom: 649,
      departs: { date: expect.stringMatching(/^2027-05-14/) },
      introduction: { markup: expect.stringMatching(/^<p>West of St Ives the road .* before you\.<\/p>\s*$/) },
    },
  });
  const blocks = liveBlocks((await readLivePage(umbraco, id))!.properties.pageContent);
  const markup = (pattern: RegExp) => ({ markup: expect.stringMatching(pattern) });
  expect(blocks.filter(({ type }) => type === 'dayBlock')).toMatchObject([
    { heading: 'Day 1: St Ives to Zennor', text: markup(/^<p>Meet your guide/) },
    {},
    {},
    { heading: 'Day 4: Land’s End', text: markup(/open-air theatre\./) },
  ]);
  expect(blocks.find(({ type }) => type === 'checklistBlock')).toMatchObject({
    heading: 'Included',
    text: markup(/^<ul>\s*<li>Three nights in a 4\* inn<\/li>.*<li>Packed lunches<\/li>\s*<\/ul>/s),
  });

  const received = Buffer.concat(await Promise.all(replies));
  expect(received.includes(umbraco.clientId)).toBe(true);
  expect(received.includes(umbraco.clientSecret)).toBe(false);
});

test('a renamed page is a draft, and a second press makes no twin', async ({ openStudio, studio, page, umbraco }) => {
  await openStudio(siteEnvironment(umbraco));
  await studio.button('Next sample').click();
  await studio.button('Create from source').click();
  await connectAndPickParent(studio, umbraco);
  await page.getByLabel('Page name').fill('Autumn in Perthshire');
  await studio.button('Create draft').click();
  const id = await linkedPageId(page);
  expect(await readPage(umbraco, id)).toMatchObject({
    name: 'Autumn in Perthshire',
    state: 'Draft',
    values: { priceFrom: 475 },
  });
  expect(await readLivePage(umbraco, id)).toBeNull();

  await studio.button('Done').click();
  await studio.button('Create from source').click();
  await studio.button('Create draft').click();
  await expect(studio.dialog()).toContainText('is already there');
  expect(await linkedPageId(page)).toBe(id);
});

test('another blueprint and source type are offered, and take a file of the user’s', async ({
  openStudio,
  studio,
  page,
  umbraco,
  workspace,
}) => {
  for (const alias of ['walkingTourMarkdown', 'walkingTourWord'])
    cpSync(join(ROOT, 'workflows', alias), join(workspace, alias), { recursive: true });
  await openStudio(siteEnvironment(umbraco));
  await studio.button('Create from source').click();
  await connectAndPickParent(studio, umbraco);
  await page.getByLabel('Blueprint', { exact: true }).selectOption({ label: 'Walking Tour' });
  await expect(page.getByLabel('Source type').locator('option')).toHaveCount(2);
  await page.getByLabel('Source type').selectOption({ label: 'Markdown' });
  await expect(studio.dialog()).toContainText('coast-path.md');

  const text = readFileSync(join(workspace, 'walkingTourMarkdown/samples/high-fells.md'), 'utf8');
  const chooser = page.waitForEvent('filechooser');
  await studio.button('Choose a file…').click();
  await (
    await chooser
  ).setFiles({
    name: 'mine.md',
    mimeType: 'text/markdown',
    buffer: Buffer.from(text.replace('# High Fells', '# Higher Fells')),
  });
  await expect(page.getByLabel('Page name')).toHaveValue('Higher Fells');
  await studio.button('Create draft').click();
  expect(await readPage(umbraco, await linkedPageId(page))).toMatchObject({
    name: 'Higher Fells',
    values: { priceFrom: 899 },
  });
});

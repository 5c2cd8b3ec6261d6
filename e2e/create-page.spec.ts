import type { Page } from '@playwright/test';
import { randomUUID } from 'node:crypto';
import { expect, siteEnvironment, skipWithoutUmbraco, test } from './support/fixtures';
import type { StudioWindow } from './support/studio-window';
import { liveBlocks, newParent, readLivePage, readPage } from './umbraco/pages';
import { freePort, type TestSite } from './umbraco/start';

skipWithoutUmbraco();

/** Connects with what the dialog offers, and picks a parent made for this test. */
async function connectAndPickParent(studio: StudioWindow, umbraco: TestSite) {
  const name = `Tours ${randomUUID().slice(0, 8)}`;
  await newParent(umbraco, name);
  await studio.button('Connect').click();
  await expect(studio.button('Create draft')).toBeDisabled();
  // Typing finds a row that the tree has not drawn.
  await studio.dialog().getByRole('row', { name: 'Content' }).focus();
  await studio.page.keyboard.type(name);
  await studio.dialog().getByRole('row', { name }).click();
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
  await expect(page.getByRole('group', { name: 'Values' })).toContainText(/Price from\s*649/);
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
  expect(blocks.find(({ type }) => type === 'itineraryBlock')).toMatchObject({
    text: markup(
      /Day 1: St Ives to Zennor<\/h\d>\s*<p>Meet your guide.*Day 2.*Day 3.*Day 4: Land’s End.*open-air theatre\./s,
    ),
  });
  expect(blocks.find(({ type }) => type === 'checklistBlock')).toMatchObject({
    heading: 'Included',
    text: markup(/^<ul>\s*<li><p>Three nights in a 4\* inn<\/p>.*<li><p>Packed lunches<\/p>\s*<\/li>\s*<\/ul>/s),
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

test('an unreachable site and a wrong secret each give their cause', async ({ openStudio, studio, page, umbraco }) => {
  await openStudio();
  await studio.button('Create from source').click();
  await page.getByLabel('Site address').fill(`http://127.0.0.1:${await freePort()}`);
  await page.getByLabel('Client ID').fill(umbraco.clientId);
  await page.getByLabel('Client secret').fill('wrong');
  await studio.button('Connect').click();
  await expect(page.getByRole('alert')).toContainText('nothing is listening at that address');

  await page.getByLabel('Site address').fill(umbraco.baseUrl);
  await studio.button('Connect').click();
  await expect(page.getByRole('alert')).toContainText('secret');

  await page.getByLabel('Client secret').fill(umbraco.clientSecret);
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Page name')).toBeVisible();
});

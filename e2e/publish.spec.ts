import type { Page } from '@playwright/test';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { connect } from '../src/main/umbraco/client';
import { listChildren } from '../src/main/umbraco/content-tree';
import { editField } from '../test/support/editor';
import { EXAMPLE, expect, siteEnvironment, skipWithoutUmbraco, test } from './support/fixtures';
import { ROOT } from './support/processes';
import { expectAccessible, namedParent, pickInTree } from './support/site-window';
import type { StudioWindow } from './support/studio-window';
import { newMediaFolder, readLivePage, readPage } from './umbraco/pages';
import type { TestSite } from './umbraco/start';

skipWithoutUmbraco();
test.slow();
test.use({ actionTimeout: 20_000 });

const SLOW = { timeout: 60_000 };
const row = (page: Page, source: string) =>
  page.getByRole('grid', { name: 'Sources' }).getByRole('row', { name: source });
const totals = (page: Page) => page.getByRole('group', { name: 'Totals' }).getByRole('button');

async function setUp(studio: StudioWindow, umbraco: TestSite) {
  const { page } = studio;
  const parent = await namedParent(umbraco);
  await page.getByRole('navigation', { name: 'Screens' }).getByRole('button', { name: 'Publish' }).click();
  await studio.button('Site').click();
  await studio.button('Connect').click();
  await studio.button('Parent page').click();
  await pickInTree(page, 'Parent page', parent.name);
  return () => listChildren(connect(umbraco), parent.id);
}

async function add({ page, button }: StudioWindow, name: string, path: string) {
  const chooser = page.waitForEvent('filechooser');
  await button(name).click();
  await (await chooser).setFiles(path);
}

function useMarkdownExample(workspace: string) {
  rmSync(join(workspace, EXAMPLE), { recursive: true });
  cpSync(join(ROOT, 'workflows/walkingTourMarkdown'), join(workspace, 'tours'), { recursive: true });
  return readFileSync(join(workspace, 'tours/samples/coast-path.md'), 'utf8');
}

test('a folder of brochures is planned, published with one press, reported and undone', async ({
  openStudio,
  studio,
  page,
  umbraco,
  workspace,
  scratch,
}) => {
  const pile = join(scratch, 'pile');
  cpSync(join(workspace, EXAMPLE, 'samples'), pile, { recursive: true });
  writeFileSync(join(pile, '=broken.pdf'), 'Dear customer');
  writeFileSync(join(pile, 'notes.docx'), 'Not for this workflow');
  const mediaName = `Uploads-${Date.now()}`;
  await newMediaFolder(umbraco, mediaName);
  await openStudio(siteEnvironment(umbraco));
  const pages = await setUp(studio, umbraco);
  await studio.button('Media folder').click();
  await pickInTree(page, 'Media folder', mediaName);
  await expect(studio.button('Media folder')).toHaveText(mediaName);
  await page.getByText('Publish at once').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expectAccessible(page);

  await add(studio, 'Add a folder', pile);
  await expect(totals(page)).toHaveText(['Create: 6', 'Problem: 1'], SLOW);
  await row(page, 'coast-path.pdf').click();
  await expect(page.getByRole('table', { name: 'Fields' })).toContainText(/Day 4 › Heading\s*Day 4: Land’s End/);
  await expectAccessible(page);
  expect(await pages()).toEqual([]);

  await studio.button('Create 6 pages').click();
  await expect(totals(page)).toHaveText(['Created: 6', 'Problem: 1'], SLOW);
  expect(await pages()).toMatchObject(Array(6).fill({ isLive: true }));
  expect((await readLivePage(umbraco, (await pages())[0]!.id))!.properties.heroPicture).toHaveLength(1);
  const download = page.waitForEvent('download');
  await studio.button('Save report').click();
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(
    /\n"'=broken.pdf","failed",[^]*\n"coast-path.pdf","created","The Coast Path","yes"/,
  );

  await page.getByRole('radio', { name: 'History' }).click();
  await expect(page.getByRole('listbox', { name: 'Runs' })).toContainText('6 created');
  await expectAccessible(page);
  await studio.button('Undo this run…').click();
  await expect(page.getByRole('dialog')).toContainText(/To the recycle bin\s*6 pages/, SLOW);
  await expectAccessible(page);
  await studio.button('Undo the run').click();
  await studio.button('Done').click(SLOW);
  await expect(page.getByRole('listbox', { name: 'Runs' })).toContainText('Undone');
  expect(await pages()).toEqual([]);
});

test('a conflict shows both values, and is settled field by field', async ({
  openStudio,
  studio,
  page,
  umbraco,
  workspace,
}) => {
  const text = useMarkdownExample(workspace);
  await openStudio(siteEnvironment(umbraco));
  const pages = await setUp(studio, umbraco);
  await studio.drop('tour.md', Buffer.from(text));
  await studio.button('Create 1 page').click(SLOW);
  await expect(studio.button('Save report')).toBeVisible(SLOW);
  const { id } = (await pages())[0]!;
  await editField(umbraco, id, 'priceFrom', 600);
  await editField(umbraco, id, 'region', 'West Cornwall');

  await studio.drop(
    'tour.md',
    Buffer.from(
      text
        .replace('£649', '£699')
        .replace('Region: Cornwall', 'Region: Kernow')
        .replace('Four days of', 'Four fine days of'),
    ),
  );
  await expect(totals(page)).toHaveText(['Left alone: 1'], SLOW);
  await page.getByText('Update existing pages').click();
  await expect(totals(page)).toHaveText(['Conflict: 1'], SLOW);
  await expect(page.getByRole('row', { name: /^Price from/ })).toContainText(/600\s*699/);
  await expectAccessible(page);
  await page.getByRole('radiogroup', { name: 'Decide Price from' }).getByText('Use the source’s').click();
  await expect(studio.button('Update 1 page')).toHaveCount(0);
  await page.getByRole('radiogroup', { name: 'Decide Region' }).getByText('Keep the site’s').click();
  await studio.button('Update 1 page').click();
  await expect(totals(page)).toHaveText(['Updated: 1'], SLOW);
  expect((await readPage(umbraco, id)).values).toMatchObject({
    priceFrom: 699,
    region: 'West Cornwall',
    summary: expect.stringContaining('fine'),
  });
});

test('a cancelled run goes on where it stopped, and a failure is retried', async ({
  openStudio,
  studio,
  page,
  umbraco,
  workspace,
  scratch,
}) => {
  const text = useMarkdownExample(workspace);
  const pile = join(scratch, 'pile');
  mkdirSync(pile);
  for (let at = 0; at < 24; at++)
    writeFileSync(join(pile, `${at}.md`), text.replace('# The Coast Path', `# Tour ${at}`));
  let isUp = false;
  const server = createServer((_, response) => response.writeHead(isUp ? 200 : 503).end(text));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await openStudio(siteEnvironment(umbraco));
  const pages = await setUp(studio, umbraco);
  await add(studio, 'Add a folder', pile);
  await studio.button('Create 24 pages').click(SLOW);
  await expect(row(page, '0.md').first()).toContainText('Created', SLOW);
  await studio.button('Cancel').click();
  await expect(studio.button('Save report')).toBeVisible(SLOW);
  const left = 24 - (await pages()).length;
  expect(left).toBeGreaterThan(0);

  await studio.button('Add addresses').click();
  await page
    .getByLabel('Addresses, one a line')
    .fill(`http://127.0.0.1:${(server.address() as AddressInfo).port}/tour.md`);
  await studio.button('Add').click();
  await expect(totals(page).last()).toHaveText('Problem: 1', SLOW);
  isUp = true;
  await studio.button('Retry failures').click();
  await studio.button(`Create ${left + 1} pages`).click(SLOW);
  await expect(totals(page)).toHaveText(['Created: 25'], SLOW);
  server.close().closeAllConnections();
  expect(await pages()).toHaveLength(25);
});

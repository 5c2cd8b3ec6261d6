import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLE, expect } from '../support/fixtures';
import { test } from './fixtures';
import { openStandInWindow } from './stand-in-app';

test('the window draws the example through the protocol handler and the preload', async ({
  startApp,
  page,
  studio,
}) => {
  const app = await startApp();
  await openStandInWindow(app, page);
  await studio.expectDrawn();
  await expect(studio.section('Tour title')).toContainText('The Coast Path');

  await app.act('clickMenu', 'Next sample');
  await expect(studio.section('Tour title')).toContainText('Golden Woods');
});

test('the CSP stops inline scripts and requests to other sites', async ({ startApp, page, studio, consoleErrors }) => {
  await openStandInWindow(await startApp(), page);
  await studio.expectDrawn();
  await page.evaluate(async () => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }));
    await fetch('https://elsewhere.invalid/').catch(() => undefined);
  });
  await expect(page).not.toHaveTitle('ran');
  await expect.poll(() => consoleErrors.join()).toMatch(/script-src.*connect-src/s);
  consoleErrors.length = 0;
});

test('native dialogs open a document and a workspace', async ({ startApp, page, studio, workspace, scratch }) => {
  const app = await startApp();
  await openStandInWindow(app, page);
  await studio.expectDrawn();

  await app.act('answerDialogs', join(workspace, EXAMPLE, 'samples/old-roads.pdf'));
  await app.act('clickMenu', 'Try a document…');
  await expect(studio.sampleMenu()).toHaveText('old-roads.pdf 7 of 7');

  mkdirSync(join(scratch, 'empty'));
  await app.act('answerDialogs', join(scratch, 'empty'));
  await app.act('clickMenu', 'Open workspace…');
  await expect(page.getByText('No workflows here')).toBeVisible();
});

test('a dropped file is read by its path, or by its bytes when it has none', async ({
  startApp,
  page,
  studio,
  workspace,
}) => {
  await openStandInWindow(await startApp(), page);
  await studio.expectDrawn();
  const sample = (name: string) => join(workspace, EXAMPLE, 'samples', name);

  await studio.drop('high-fells.pdf', new Uint8Array(), sample('high-fells.pdf'));
  await expect(studio.section('Tour title')).toContainText('High Fells');

  await studio.drop('attachment.pdf', readFileSync(sample('river-valley.pdf')));
  await expect(studio.section('Tour title')).toContainText('River Valley');
});

test('the menu’s Undo takes back an edit of the workflow', async ({ startApp, page, studio }) => {
  const app = await startApp();
  await openStandInWindow(app, page);
  await studio.button('Unmap Price from Price from').click();
  await expect(studio.section('Price')).toContainText('Map to…');
  await app.act('clickMenu', 'Undo');
  await expect(studio.section('Price')).toContainText('→ Price from');
});

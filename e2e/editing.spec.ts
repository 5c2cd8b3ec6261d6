import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLE, expect, test } from './support/fixtures';
import { expectAccessible } from './support/site-window';

const read = (workspace: string, path: string) => readFileSync(join(workspace, EXAMPLE, path), 'utf8');

function changeOnDisk(workspace: string, from: string, to: string) {
  writeFileSync(
    join(workspace, EXAMPLE, 'source/source.json'),
    read(workspace, 'source/source.json').replace(from, to),
  );
}

test.use({ actionTimeout: 20_000 });

test.beforeEach(async ({ openStudio, studio }) => {
  await openStudio();
  await studio.section('Price').click();
  await expect(studio.input('Rule name')).toHaveValue('Price');
});

test('typing is one undo step, is saved, and keeps the mapping', async ({ studio, page, workspace }) => {
  const before = read(workspace, 'source/source.json');
  await studio.input('Rule name').pressSequentially('Net ');
  await expect(studio.section('Net Price')).toContainText('→ Price from');
  await studio.expectSaved();
  expect(read(workspace, 'map/map.json')).toContain('net-price.content');

  await page.keyboard.press('ControlOrMeta+z');
  await expect(studio.input('Rule name')).toHaveValue('Price');
  await expect(studio.button('Undo')).toBeDisabled();
  await studio.expectSaved();
  expect(read(workspace, 'source/source.json')).toBe(before);
  await studio.button('Redo: Rename rule').click();
  await expect(studio.section('Net Price')).toBeVisible();
});

test('F14 a test for bold is saved with its value, and the form shows what the engine finds', async ({
  studio,
  workspace,
}) => {
  await studio.button('Add condition').click();
  await studio.input('Condition 3').selectOption('isBoldEquals');
  await expect(studio.pane('Rules').getByRole('img', { name: 'Passes' })).toHaveCount(3);
  await studio.expectSaved();
  expect(read(workspace, 'source/source.json')).toMatch(/"isBoldEquals",\s*"value": "true"/);

  await studio.input('Condition 3 value').selectOption('No');
  await expect(studio.pane('Rules').getByRole('status')).toContainText(/0 matches here.*fails 1 of 3 conditions/);
  await expect(studio.section('Price')).toHaveCount(0);
});

test('a change on disk shows by itself, and a clash with an unsaved edit is put to the user', async ({
  studio,
  page,
  workspace,
}) => {
  changeOnDisk(workspace, '"Region"', '"County"');
  await expect(studio.section('County')).toBeVisible();

  await page.route(
    '**/workspace.save',
    async (route) => {
      changeOnDisk(workspace, '"County"', '"Shire"');
      await route.continue();
    },
    { times: 1 },
  );
  await studio.input('Rule name').fill('Cost');
  await studio.button('Use the version on disk').waitFor();
  await expectAccessible(page);
  await studio.button('Use the version on disk').click();
  await expect(studio.section('Shire')).toBeVisible();
  await expect(studio.section('Price')).toBeVisible();
  await studio.button('Undo: Reload from disk').click();
  await expect(studio.section('Cost')).toBeVisible();
});

test('an edit whose save never happened is restored in the next window', async ({ studio, page, workspace }) => {
  await page.route('**/workspace.save', () => {});
  await studio.input('Rule name').fill('Cost');
  const next = await page.context().newPage();
  await next.goto(page.url());
  await expect(next.getByText('Edits that had not been saved were restored.')).toBeVisible();
  await expect.poll(() => read(workspace, 'source/source.json')).toContain('"Cost"');
});

test('a file is edited as JSON with completion, and text that is not valid never replaces it', async ({
  studio,
  page,
  workspace,
}) => {
  await studio.show('Files');
  await page.getByRole('option', { name: 'studio.json' }).click();
  await expect(page.locator('.view-lines')).toContainText('mode');
  const before = read(workspace, 'studio.json');
  await page.locator('.view-lines').click();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.press('End');
  await page.keyboard.type('"keepR');
  await expect(async () => {
    await page.keyboard.press('Control+Space');
    await expect(page.locator('.suggest-widget')).toContainText('keepRunningText', { timeout: 2000 });
  }).toPass({ timeout: 30_000 });
  await expect(page.getByRole('alert').filter({ hasText: 'Not saved' })).toContainText('Line 2');
  expect(read(workspace, 'studio.json')).toBe(before);

  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText('// Ours\n');
  await page.keyboard.type('{"locale": "de-DE"}');
  await expect.poll(() => read(workspace, 'studio.json')).toBe('// Ours\n{"locale": "de-DE"}');
});

test('switching mode first shows what changes, and a problem leads to its editor', async ({ studio, page }) => {
  await studio.runCommand('Workflow settings');
  await studio.button('Switch to UpDoc mode…').click();
  await expect(page.getByRole('row', { name: /Hero picture coast-path/ })).toContainText('Nothing', {
    timeout: 60_000,
  });
  await studio.button('Switch to UpDoc mode').waitFor();
  await expect(page.getByRole('dialog').getByRole('table')).not.toContainText(/<\/?\w+>/);
  await expectAccessible(page);
  await studio.button('Switch to UpDoc mode').click();
  await studio.expectSaved();
  await studio
    .statusBar()
    .getByRole('button', { name: /warning/ })
    .click();
  await page
    .getByRole('dialog', { name: 'Problems' })
    .getByRole('button', { name: /rule “Hero picture” uses/ })
    .first()
    .click();
  await expect(studio.input('Rule name')).toHaveValue('Hero picture');
});

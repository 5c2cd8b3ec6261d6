import type { Page } from '@playwright/test';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/fixtures';
import { ROOT } from './support/processes';
import { expectAccessible } from './support/site-window';

test.use({ actionTimeout: 30_000 });
test.describe.configure({ timeout: 300_000 });

test.beforeEach(async ({ openStudio, studio, workspace }) => {
  cpSync(join(ROOT, 'workflows/walkingTourWeb'), join(workspace, 'walkingTourWeb'), { recursive: true });
  await openStudio();
  await studio.section('Price').waitFor();
});

async function check(page: Page, scenes: Record<string, (() => Promise<unknown>)[]>) {
  for (const [name, steps] of Object.entries(scenes)) {
    await test.step(name, async () => {
      for (const step of steps) await step();
      await expectAccessible(page);
    });
  }
}

test('axe finds nothing serious on the Source, Map and Destination screens, in either theme', ({ studio, page }) =>
  check(page, {
    rule: [() => studio.section('Price').click()],
    areas: [() => studio.segment('Areas').click()],
    strategies: [() => studio.segment('Strategies').click(), () => studio.button('Add strategy section').click()],
    map: [() => studio.show('Map'), () => studio.value('Price from').click()],
    mappings: [() => studio.segment('List').click()],
    destination: [() => studio.show('Destination'), () => studio.row('Structure', 'Region').click()],
    'change report': [
      () => studio.button('Copy from a workflow').click(),
      () => page.getByRole('menuitem', { name: /Web/ }).click(),
      () => page.getByRole('dialog').getByRole('table').last().waitFor(),
    ],
  }));

test('axe finds nothing serious in the files, the workspace and the dialogs, in either theme', ({ studio, page }) =>
  check(page, {
    files: [
      () => studio.show('Files'),
      () => expect(page.locator('.view-lines')).toContainText('areaRules', { timeout: 60_000 }),
    ],
    workspace: [() => studio.runCommand('All workflows'), () => page.getByRole('row', { name: /Web/ }).waitFor()],
    web: [() => page.getByRole('row', { name: /Web/ }).click(), () => studio.segment('Containers').click()],
    settings: [() => studio.runCommand('Workflow settings'), () => studio.button('Done').waitFor()],
    palette: [() => studio.button('Done').click(), () => page.keyboard.press('ControlOrMeta+k')],
    'new workflow': [() => studio.pick('New workflow'), () => studio.button('Choose files…').waitFor()],
  }));

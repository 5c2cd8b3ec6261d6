import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/fixtures';
import { ROOT } from './support/processes';
import { expectAccessible } from './support/site-window';

test.use({ actionTimeout: 20_000 });

test.describe.configure({ timeout: 300_000 });

test('axe finds nothing serious on any authoring screen, in either theme', async ({
  openStudio,
  studio,
  page,
  workspace,
}) => {
  cpSync(join(ROOT, 'workflows/walkingTourWeb'), join(workspace, 'walkingTourWeb'), { recursive: true });
  await openStudio();
  await studio.expectDrawn();
  const scenes: Record<string, () => Promise<unknown>> = {
    rule: () => studio.section('Price').click(),
    areas: () => studio.segment('Areas').click(),
    strategies: () =>
      studio
        .segment('Strategies')
        .click()
        .then(() => studio.button('Add strategy section').click()),
    map: () => studio.show('Map').then(() => studio.value('Price from').click()),
    mappings: () => studio.segment('List').click(),
    destination: () => studio.show('Destination').then(() => studio.row('Structure', 'Region').click()),
    files: () => studio.show('Files').then(() => expect(page.locator('.view-lines')).toContainText('areaRules')),
    workspace: () => studio.runCommand('All workflows'),
    web: () =>
      page
        .getByRole('row', { name: /Web/ })
        .click()
        .then(() => studio.segment('Containers').click()),
    settings: () => studio.runCommand('Workflow settings').then(() => studio.button('Done').waitFor()),
    palette: () =>
      studio
        .button('Done')
        .click()
        .then(() => page.keyboard.press('ControlOrMeta+k')),
    'new workflow': () => studio.pick('New workflow').then(() => studio.button('Choose files…').waitFor()),
  };
  for (const [name, reach] of Object.entries(scenes)) {
    await test.step(name, async () => {
      await reach();
      await expectAccessible(page);
    });
  }
});

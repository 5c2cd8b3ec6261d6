import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLE, expect, siteEnvironment, skipWithoutUmbraco, test } from './support/fixtures';
import { expectAccessible } from './support/site-window';

skipWithoutUmbraco();
test.use({ actionTimeout: 30_000 });
test.describe.configure({ timeout: 180_000 });

test('regenerating reports what changed, the request comes from the site, and a new workflow takes a blueprint', async ({
  openStudio,
  studio,
  page,
  umbraco,
  workspace,
}) => {
  const file = join(workspace, EXAMPLE, 'destination/destination.json');
  writeFileSync(file, readFileSync(file, 'utf8').replace('"label": "Region"', '"label": "County"'));
  await openStudio(siteEnvironment(umbraco));
  await studio.show('Destination');
  await studio.button('Regenerate…').click();
  await studio.button('Connect').click();
  await expect(page.getByRole('dialog').getByRole('row', { name: 'Region' })).toContainText('was called County');
  await expectAccessible(page);
  await studio.button('Use these fields').click();
  await expect(studio.row('Structure', 'Region')).toContainText('Mapped');

  await studio.show('Map');
  await studio.segment('Request').click();
  await expect(page.getByRole('group', { name: 'Request' })).toContainText('"The Coast Path"');

  await studio.runCommand('New workflow');
  await studio.button('Choose files…').waitFor();
  await studio.drop('notes.md', Buffer.from('# Notes'));
  await page.getByRole('option', { name: 'Walking Tour by day' }).click();
  await studio.button('Create workflow').click();
  await expect(studio.element('Notes')).toBeVisible();
  await studio.show('Destination');
  await expect(studio.pane('Destination')).toContainText('Walking Tour by day');
});

test('the mappings of a field that goes move to the field that is chosen for them', async ({
  openStudio,
  studio,
  page,
  umbraco,
  workspace,
}) => {
  for (const name of ['destination/destination.json', 'map/map.json']) {
    const file = join(workspace, EXAMPLE, name);
    writeFileSync(
      file,
      readFileSync(file, 'utf8')
        .replaceAll('"priceFrom"', '"price"')
        .replaceAll('"region"', '"county"')
        .replace('"Region"', '"County"'),
    );
  }
  await openStudio(siteEnvironment(umbraco));
  await studio.show('Destination');
  await studio.button('Regenerate…').click();
  await studio.button('Connect').click();
  await expect(studio.input('Move Price from to')).toHaveValue('/pricefrom');
  await expect(page.getByRole('dialog')).toContainText('The mappings of 1 field will lead nowhere');
  await studio.input('Move County to').selectOption({ label: 'Region' });
  await expect(page.getByRole('dialog')).not.toContainText('lead nowhere');
  await expectAccessible(page);
  await studio.button('Use these fields').click();
  await studio.show('Map');
  await expect(studio.value('Price from')).toHaveText('649');
  await expect(studio.value('Region')).toHaveText('Cornwall');
});

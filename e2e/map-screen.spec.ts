import type { Locator, Page } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLE, expect, test } from './support/fixtures';
import { expectAccessible } from './support/site-window';

test.use({ actionTimeout: 20_000 });

test.beforeEach(async ({ workspace, openStudio, studio, page }) => {
  writeFileSync(join(workspace, EXAMPLE, 'map/map.json'), '{ "mappings": [] }');
  await openStudio();
  await expect(studio.section('Price')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+2');
  await expect(studio.row('Fields', 'Page title')).toContainText('Required, not mapped');
});

async function pressUntil(page: Page, key: string, wanted: Locator) {
  for (
    let presses = 0;
    presses < 40 && !(await wanted.evaluateAll((all) => all.some((one) => one === document.activeElement)));
    presses++
  ) {
    await page.keyboard.press(key);
  }
  await expect(wanted.and(page.locator(':focus'))).toHaveCount(1);
}

test('maps by keyboard alone: from a section, from several, and from a field', async ({ studio, page }) => {
  const { keyboard } = page;
  await pressUntil(page, 'Tab', studio.pane('Sections').getByRole('row'));
  await pressUntil(page, 'ArrowDown', studio.row('Sections', 'Tour title'));
  await keyboard.press('Enter');
  await studio.pick('Page title');
  await expect(studio.value('Page title')).toHaveText('The Coast Path');

  await expect(studio.row('Sections', 'Tour title')).toBeFocused();
  await keyboard.press('Shift+ArrowDown');
  await keyboard.press('Enter');
  await studio.pick('Summary');
  await expect(studio.value('Summary')).toHaveText(/^The Coast Path\s+Cornwall$/);

  await pressUntil(page, 'Tab', studio.pane('Fields').getByRole('row'));
  await pressUntil(page, 'ArrowDown', studio.row('Fields', 'Price from'));
  await keyboard.press('Enter');
  await studio.pick('Price');
  await expect(studio.value('Price from')).toHaveText('649');

  await pressUntil(page, 'ArrowRight', studio.button('Unmap Price from Price from'));
  await keyboard.press('Enter');
  await expect(studio.value('Price from')).toHaveCount(0);
  await keyboard.press('ControlOrMeta+z');
  await expect(studio.value('Price from')).toHaveText('649');
});

test('suggests mappings, shows a transform before and after, and traces a value to its text', async ({
  studio,
  page,
}) => {
  await studio.button('Suggest mappings').click();
  await studio.button(/^Add \d+ mappings$/).waitFor();
  await expectAccessible(page);
  await studio.button(/^Add \d+ mappings$/).click();
  await expect(studio.value('Departs')).toHaveText('14 May 2027');
  await expect(studio.value('Hero picture').locator('img')).toBeVisible();

  await studio.row('Fields', 'Region').getByRole('button', { name: 'Region', exact: true }).click();
  await studio.button('Add transform').click();
  await page.getByRole('menuitem', { name: 'Upper case' }).click();
  await expect(studio.input('Before')).toHaveText('Cornwall');
  await expect(studio.input('After')).toHaveText('CORNWALL');
  await expect(studio.value('Region')).toHaveText('CORNWALL');

  await studio.value('Departs').click();
  await expect(studio.row('Sections', 'Departure')).toHaveAttribute('aria-selected', 'true');
  await studio.button('Show in the document').click();
  await expect(studio.element('Departs 14th May')).toHaveAttribute('aria-selected', 'true');
  await expect(studio.marks()).toBeInViewport();
});

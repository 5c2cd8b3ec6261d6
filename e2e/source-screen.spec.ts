import { join } from 'node:path';
import { EXAMPLE, expect, test } from './support/fixtures';

test.beforeEach(async ({ openStudio, studio }) => {
  await openStudio();
  await studio.expectDrawn();
});

test('shows the example’s areas, elements, sections and mappings', async ({ studio }) => {
  await expect(studio.sheet(1).locator('[data-area="Header"]')).toBeVisible();
  await expect(studio.element('The Coast Path').first()).toContainText(/Tour title.*Lora.*38 pt/);
  await expect(studio.section('Price')).toHaveText(/→ Price from\s*649$/);
  await expect(await studio.scrollTo(studio.section('Included'), 'Transformed')).toContainText(
    'Three nights in a 4* inn',
  );
  await expect(studio.statusBar()).toContainText(/\d+% of the text reaches a field/);
});

test('a selection in any pane shows in the other two', async ({ studio }) => {
  await studio.element('Luggage transfers').getByText('Luggage').click();
  await expect(studio.section('Included')).toHaveAttribute('aria-selected', 'true');
  await expect(studio.marks()).toHaveCount(1);

  await (await studio.scrollTo(studio.section('Tour title'), 'Transformed')).click();
  await expect(studio.element('The Coast Path').first()).toHaveAttribute('aria-selected', 'true');
  await expect(studio.pane('Transformed').getByRole('row', { selected: true })).toHaveCount(1);
  const title = studio.sheet(1).locator(`[data-element="${await studio.marks().getAttribute('data-element')}"]`);

  await studio.page.keyboard.press('Escape');
  await expect(studio.marks()).toHaveCount(0);
  await title.click();
  await expect(studio.section('Tour title')).toHaveAttribute('aria-selected', 'true');
  await studio
    .sheet(1)
    .locator('[data-element][data-text]')
    .first()
    .click({ modifiers: ['ControlOrMeta'] });
  await expect(studio.marks()).toHaveCount(2);
});

test('Shift extends a selection over the rows between', async ({ studio }) => {
  await studio.element('Cornwall').first().getByText('Cornwall').click();
  await studio
    .element('4 days')
    .getByText('4 days')
    .click({ modifiers: ['Shift'] });
  await expect(studio.row('Extracted', 'The Coast Path')).toHaveAttribute('aria-selected', 'true');
  await expect(studio.marks()).toHaveCount(3);
});

test('sections cut from one line are selected apart, and show their own mappings', async ({ studio }) => {
  await studio.section('Price').click();
  await expect(studio.pane('Transformed').getByRole('row', { selected: true })).toHaveCount(1);
  await expect(studio.section('Price')).not.toContainText('Departs');
});

test('a selection opens a collapsed branch and scrolls into view', async ({ studio }) => {
  await studio.button('Collapse').click();
  await studio.page.getByRole('menuitem', { name: 'To areas' }).click();
  await expect(studio.element('A whitewashed inn')).toHaveCount(0);
  await (await studio.scrollTo(studio.pane('Transformed').getByText('A whitewashed inn'), 'Transformed')).click();
  await expect(studio.element('A whitewashed inn')).toBeInViewport();
  await expect(studio.marks().first()).toBeInViewport();
});

test('steps through the samples by button, shortcut and menu', async ({ studio, page }) => {
  await studio.button('Next sample').click();
  await expect(studio.section('Tour title')).toContainText('Golden Woods');
  await page.keyboard.press('ControlOrMeta+[');
  await page.keyboard.press('ControlOrMeta+[');
  await expect(studio.sampleMenu()).toHaveText('river-valley.pdf 6 of 6');
  await studio.sampleMenu().click();
  await page.getByRole('menuitemradio', { name: 'high-fells.pdf' }).click();
  await expect(studio.section('Tour title')).toContainText('High Fells');
  await studio.expectDrawn();
});

test('zooms, fits the width again, and goes to a thumbnail’s page', async ({ studio, page }) => {
  const width = async () => (await studio.sheet(1).boundingBox())!.width;
  const fitted = await width();
  await studio.button('Zoom in').click();
  await expect.poll(width).toBeGreaterThan(fitted);
  await studio.button('Fit width').click();
  await expect.poll(width).toBe(fitted);

  await studio.button('Page 2').click();
  await expect(studio.sheet(2)).toBeInViewport({ ratio: 0.9 });
  await expect(page.getByRole('button', { name: 'Page 2', exact: true })).toHaveAttribute('aria-current', 'true');
});

test('tries a document from outside the workflow', async ({ studio, workspace }) => {
  await studio.tryDocument(join(workspace, EXAMPLE, 'samples/old-roads.pdf'));
  await expect(studio.sampleMenu()).toHaveText('old-roads.pdf 7 of 7');
  await expect(studio.section('Tour title')).toContainText('Old Roads');
});

test('a browser that lacks the newest features draws the pages too', async ({ page, studio }) => {
  await page.addInitScript(`delete Map.prototype.getOrInsertComputed; delete Math.sumPrecise;`);
  await page.reload();
  await studio.expectDrawn();
  await expect(studio.section('Price')).toBeVisible();
});

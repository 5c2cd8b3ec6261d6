import type { Route } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TOURS } from '../scripts/examples/tours';
import { EXAMPLE, expect, siteEnvironment, skipWithoutUmbraco, test } from './support/fixtures';
import { CLI, isolatedEnvironment, ROOT } from './support/processes';
import { expectAccessible, namedParent, pickInTree } from './support/site-window';
import type { StudioWindow } from './support/studio-window';

test.use({ actionTimeout: 20_000 });
test.describe.configure({ timeout: 240_000 });

const SAMPLES = join(ROOT, 'workflows', EXAMPLE, 'samples');
const cli = (args: string[], env = process.env) =>
  execFileSync(process.execPath, [CLI, ...args], { encoding: 'utf8', env });

async function startFrom(studio: StudioWindow, names: string[]) {
  await studio
    .button(/^New workflow/)
    .first()
    .click();
  const chooser = studio.page.waitForEvent('filechooser');
  await studio.page
    .getByRole('dialog')
    .getByRole('button', { name: /Choose/ })
    .click();
  await (await chooser).setFiles(names.map((name) => join(SAMPLES, name)));
}

const sampleRow = (studio: StudioWindow, name: string) => studio.page.getByRole('row').filter({ hasText: name });

test('from an empty workspace to a correct preview by pointing alone', async ({
  openStudio,
  studio,
  page,
  workspace,
}) => {
  rmSync(join(workspace, EXAMPLE), { recursive: true });
  const elements: { id: string; text: string; body: { kind: string } }[] = JSON.parse(
    cli(['extract', join(SAMPLES, 'coast-path.pdf')]),
  ).elements;
  async function onPage(start: string, number = 1) {
    await studio.sheet(number).scrollIntoViewIfNeeded();
    return page.locator(`[data-element="${elements.find(({ text }) => text.startsWith(start))!.id}"]`).first();
  }
  const field = (name: string) => studio.row('Teach', name).last();
  await openStudio();
  await startFrom(
    studio,
    readdirSync(SAMPLES).filter((name) => name.endsWith('.pdf')),
  );
  await studio.button('Create workflow').click();
  await studio.expectDrawn();
  await studio.segment('Teach').click();
  for (const [name, type] of Object.entries({ Title: 'text', Price: 'number', Included: 'richText', Day: 'block' })) {
    await studio.input('Type of the new field').selectOption(type);
    await studio.input('Name of the new field').fill(name);
    await page.keyboard.press('Enter');
  }

  await studio.drag(await onPage('The Coast Path'), field('Title'));
  await expect(field('Title')).toContainText('The Coast Path');

  await (await onPage('4 days')).click();
  const text = studio.pane('Teach').getByRole('textbox', { name: /Mark some words/ });
  await text.dblclick({ position: { x: 105, y: 12 } });
  await studio.drag(studio.button(/^Drag “£?649” to a field$/), field('Price'));
  await expect(field('Price')).toContainText('649');

  await (await onPage('Three nights')).click();
  await (await onPage('Packed lunches')).click({ modifiers: ['Shift'] });
  await expectAccessible(page);
  await studio.drag(studio.button('Drag 4 elements to a field'), field('Included'));
  await expect(field('Included')).toContainText('Three nights');

  await studio.drag(await onPage('Day 1', 2), field('Heading'));
  await studio.button('One block for each').click();
  await expect(field('Heading')).toContainText('4 × Day 1');
  await studio.drag(await onPage('Meet your guide', 2), field('Text'));
  await expect(field('Text')).toContainText('4 × Meet your guide');

  await studio.show('Samples');
  for (const { slug, title, price, days, included } of TOURS) {
    await expect(sampleRow(studio, slug).getByRole('button')).toContainText([
      slug,
      title,
      String(price),
      included[0]!,
      `${days.length} blocks`,
    ]);
  }
  await sampleRow(studio, 'high-fells').getByRole('button', { name: 'High Fells' }).click();
  await studio.show('Map');
  const fells = TOURS.find(({ slug }) => slug === 'high-fells')!;
  await expect(studio.value('Heading')).toHaveText(fells.days.map(({ heading }) => heading));
  await expect(studio.value('Text')).toHaveText(fells.days.map((day) => day.text));
  await expect(studio.value('Included').getByRole('listitem')).toHaveText(fells.included);
});

test('a gap explains itself and is taught on the spot, and approved values show a later change', async ({
  openStudio,
  studio,
  page,
  workspace,
}) => {
  const folder = join(workspace, EXAMPLE);
  for (const name of readdirSync(join(folder, 'samples')).filter((one) => one.endsWith('.approved.json')))
    rmSync(join(folder, 'samples', name));
  const source = JSON.parse(readFileSync(join(folder, 'source/source.json'), 'utf8'));
  source.areaRules.header.rules.find(({ role }: { role: string }) => role === 'Departure').conditions = [
    { type: 'fontSizeRange', value: { min: 13, max: 16 } },
    { type: 'textContains', value: 'Departs' },
    { type: 'segment' },
    { type: 'textFollows', value: 'Departs' },
  ];
  writeFileSync(join(folder, 'source/source.json'), JSON.stringify(source));
  const reworded = TOURS.find(({ facts }) => !facts.includes('Departs'))!;

  await openStudio();
  await studio.show('Samples');
  await sampleRow(studio, reworded.slug).getByRole('button', { name: 'empty' }).click();
  await expect(page.getByRole('heading', { name: 'The rule “Departure” matched nothing.' })).toBeVisible();
  await expect(page.getByText('passes 1 of its 2 conditions')).toBeVisible();
  await expect(page.getByRole('img', { name: reworded.facts }).locator('canvas')).toBeVisible();
  await expectAccessible(page);
  await studio.button('Teach this example').click();
  for (const { slug, departs } of TOURS) await expect(sampleRow(studio, slug)).toContainText(departs);

  await studio.input('Select all samples').check();
  await studio.button('Approve selected').click();
  await expect(page.getByText('6 as approved')).toBeVisible();
  await studio.expectSaved();
  expect(cli(['test', folder]).match(/as approved/g)).toHaveLength(6);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(sampleRow(studio, reworded.slug)).toContainText('changed');
});

test.describe('in a new workflow', () => {
  test.beforeEach(async ({ openStudio, studio, workspace }) => {
    rmSync(join(workspace, EXAMPLE), { recursive: true });
    await openStudio();
    await startFrom(studio, ['coast-path.pdf', 'high-fells.pdf']);
    await studio.button('Create workflow').click();
    await studio.segment('Teach').click();
  });

  test('rules are drafted from a sample, for the author to accept or drop', async ({ studio, page }) => {
    await studio.button('Other ways to teach').click();
    await page.getByRole('menuitem', { name: /Draft rules/ }).click();
    await page.getByRole('dialog').getByText('Title', { exact: true }).click();
    await studio.button(/^Add \d+ rules$/).waitFor();
    await expectAccessible(page);
    await studio.button(/^Add \d+ rules$/).click();
    await studio.segment('Sections').click();
    await expect(await studio.scrollTo(studio.section('Included'), 'Transformed')).toContainText('Luggage transfers');
    await expect(studio.section('Title')).toHaveCount(0);
  });

  test('without a blueprint, drafted rules bring their fields, and drafting again adds none twice', async ({
    studio,
    page,
  }) => {
    await studio.button('Draft rules and fields…').click();
    await studio.button(/^Add \d+ rules$/).waitFor();
    await studio.button(/^Add \d+ rules$/).click();
    await studio.button('Other ways to teach').click();
    await page.getByRole('menuitem', { name: /Draft rules/ }).click();
    await studio.button(/^Add \d+ rules$/).click();
    await studio.button('See the page').click();
    await studio.runCommand('Next sample');
    const fells = TOURS.find(({ slug }) => slug === 'high-fells')!;
    await expect(studio.value('Title')).toHaveText(fells.title);
    await expect(studio.value('Heading')).toHaveText(fells.days.map(({ heading }) => heading));
    await expect(studio.value('Included').getByRole('listitem')).toHaveText(fells.included);
    await expect(studio.value('Main picture').locator('img')).toBeVisible();
  });
});

test('teaching that is cancelled changes nothing', async ({ openStudio, studio, page }) => {
  await openStudio();
  // The call is held back, as a long teaching would be.
  const held = new Promise<Route>((resolve) => void page.route('**/teach.learn', resolve));
  await studio.element('The Coast Path').first().click();
  await studio.segment('Teach').click();
  await studio.row('Teach', 'Region').hover();
  await studio.button('Teach Region the selection').click();
  const route = await held;
  await studio.button('Cancel teaching').click();
  await route.continue();
  await expect(page.getByText('Region was not taught.')).toBeVisible();
  await expect(studio.button('Undo')).toBeDisabled();
});

test.describe('with a site', () => {
  skipWithoutUmbraco();

  test('a new workflow is learned from a page and its source', async ({
    openStudio,
    studio,
    page,
    workspace,
    umbraco,
    scratch,
  }) => {
    const parent = await namedParent(umbraco);
    const env = siteEnvironment(umbraco);
    cli(
      ['publish', join(workspace, EXAMPLE), join(SAMPLES, 'coast-path.pdf'), '--parent', parent.id],
      isolatedEnvironment(join(scratch, 'other'), env),
    );
    rmSync(join(workspace, EXAMPLE), { recursive: true });
    await openStudio(env);
    await startFrom(studio, ['coast-path.pdf', 'old-roads.pdf']);
    await page.getByText('From a page that was made').click();
    await studio.button('Create workflow').click();
    await studio.button('Connect').click();
    await pickInTree(page, 'Page', parent.name);
    await page.keyboard.press('ArrowRight');
    await pickInTree(page, 'Page', 'The Coast Path');
    await studio.button('Learn').click();
    await studio.button('Done').click();
    await studio.show('Samples');
    const { title, price, departs, days } = TOURS.find(({ slug }) => slug === 'old-roads')!;
    for (const text of [title, String(price), departs, `${days.length} blocks`])
      await expect(sampleRow(studio, 'old-roads')).toContainText(text);
  });
});

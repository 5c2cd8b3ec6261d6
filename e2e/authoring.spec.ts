import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { EXAMPLE, expect, test } from './support/fixtures';
import { CLI, ROOT } from './support/processes';
import type { StudioWindow } from './support/studio-window';

test.use({ actionTimeout: 20_000 });

test.describe.configure({ timeout: 240_000 });

const sample = (workflow: string, name: string) => join(ROOT, 'workflows', workflow, 'samples', name);

test.beforeEach(({ workspace }) => rmSync(join(workspace, EXAMPLE), { recursive: true }));

async function createByHand(studio: StudioWindow, name: string) {
  await studio.page.getByRole('textbox', { name: 'Name' }).fill(name);
  await studio.button('Create workflow').click();
  await expect(studio.pane('Extracted')).toContainText('elements');
}

async function addFields(studio: StudioWindow, fields: Record<string, string>) {
  await studio.show('Destination');
  for (const [name, type] of Object.entries(fields)) {
    await studio.input('Type of the new field').selectOption(type);
    await studio.input('Name of the new field').fill(name);
    await studio.page.keyboard.press('Enter');
  }
}

async function nameIt(studio: StudioWindow, field: string, name: string) {
  await expect(studio.input(field)).toBeFocused();
  await studio.input(field).fill(name);
  await studio.page.keyboard.press('Enter');
}

async function makeRule(studio: StudioWindow, text: string, name: string) {
  const row = await studio.scrollTo(studio.element(text), 'Extracted');
  await row.hover();
  await row.getByRole('button', { name: 'Make a rule' }).click();
  await nameIt(studio, 'Rule name', name);
}

async function cutPrice(studio: StudioWindow) {
  await studio.button('Add cut').click();
  await studio.input('Cut 1 value').fill('£');
  await studio.button('Add cut').click();
  await studio.input('Cut 2').selectOption('number');
  await expect(await studio.scrollTo(studio.section('Price'), 'Transformed')).toHaveText(/\D649$/);
}

async function map(studio: StudioWindow, section: string, field: string) {
  await studio.drag(
    await studio.scrollTo(studio.row('Sections', section), 'Sections'),
    studio.row('Fields', field).first(),
  );
}

function valuesByCommandLine(folder: string, source: string) {
  const { fields } = JSON.parse(
    execFileSync(process.execPath, [CLI, 'preview', folder, source, '--json'], { encoding: 'utf8' }),
  );
  return fields.map(({ text }: { text: string }) => text);
}

test('builds a PDF workflow in an empty workspace by pointer, and it gives the same values when reopened', async ({
  openStudio,
  studio,
  page,
  workspace,
}) => {
  const host = await openStudio();
  await expect(page.getByText('No workflows here')).toBeVisible();
  await studio.drop('coast-path.pdf', readFileSync(sample(EXAMPLE, 'coast-path.pdf')));
  await createByHand(studio, 'Tours');
  await studio.expectDrawn();

  await studio.segment('Draw area').click();
  await studio.dragBetween(await studio.pointOfPage(0.04, 0.02), await studio.pointOfPage(0.9, 0.06));
  await nameIt(studio, 'Area name', 'Header');
  await expect(studio.element('Cornwall')).toBeVisible();
  await expect(studio.element('£649')).toHaveCount(0);
  const corner = (await studio.sheet(1).locator('[data-sides=se]').boundingBox())!;
  await studio.dragBetween({ x: corner.x + 4, y: corner.y + 4 }, await studio.pointOfPage(0.9, 0.18));
  await expect(studio.element('£649')).toBeVisible();

  await studio.segment('Draw area').click();
  await studio.dragBetween(await studio.pointOfPage(0.3, 0.3), await studio.pointOfPage(0.62, 0.6));
  await nameIt(studio, 'Area name', 'Panel');
  const label = (await studio.button('Area Panel').boundingBox())!;
  const [from, to] = [await studio.pointOfPage(0.3, 0.3), await studio.pointOfPage(0.64, 0.595)];
  await studio.dragBetween(
    { x: label.x + 24, y: label.y + 8 },
    { x: label.x + 24 + to.x - from.x, y: label.y + 8 + to.y - from.y },
  );
  await expect(studio.element('Luggage transfers')).toBeVisible();

  await makeRule(studio, 'The Coast Path', 'Title');
  await makeRule(studio, '£649', 'Price');
  await cutPrice(studio);
  await addFields(studio, { Title: 'text', Price: 'number', Extras: 'richText' });
  await studio.show('Map');
  await map(studio, 'Title', 'Title');
  await map(studio, 'Price', 'Price');
  await studio.drag(studio.row('Sections', 'Included').locator('[data-part=content]'), studio.row('Fields', 'Extras'));

  async function expectValues() {
    await expect(studio.value('Title')).toHaveText('The Coast Path');
    await expect(studio.value('Price')).toHaveText('649');
    await expect(studio.value('Extras').getByRole('listitem')).toHaveText([/4\* inn/, /Luggage/, /guide/, /lunches/]);
  }
  await expectValues();
  await studio.expectSaved();
  await page.goto('about:blank');
  await host.stop();
  await openStudio();
  await studio.show('Map');
  await expectValues();
  expect(valuesByCommandLine(join(workspace, 'tours'), sample(EXAMPLE, 'high-fells.pdf'))[0]).toContain('High Fells');
});

test('builds a web workflow from a pasted address, with a block for each day, and it reopens offline', async ({
  openStudio,
  studio,
  page,
}) => {
  const requests: string[] = [];
  const html = readFileSync(sample('walkingTourWeb', 'coast-path.html'), 'utf8')
    .replace('</head>', '<link rel="stylesheet" href="/site.css"><script src="/spy.js"></script></head>')
    .replace('</footer>', '<img src="/spy.png" onerror="document.title=1"><script>fetch("/spy")</script></footer>');
  const server = createServer(({ url }, response) => {
    requests.push(url!);
    if (url === '/site.css')
      response.setHeader('content-type', 'text/css').end('h1 { color: #ffeedd !important; background: url(/spy.gif) }');
    else response.setHeader('content-type', 'text/html; charset=utf-8').end(html);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/tours/coast-path`;
  const host = await openStudio();
  await studio.button('New workflow…').click();
  await page.getByLabel('Or paste an address').fill(address);
  await page.keyboard.press('Enter');
  await createByHand(studio, 'Web tours');

  // Read from outside, since the frame refuses Playwright's own scripts too.
  const title = () =>
    page.locator('iframe').evaluate((frame: HTMLIFrameElement) => {
      const heading = frame.contentDocument?.querySelector('h1');
      if (!heading) return null;
      const [outer, inner] = [frame.getBoundingClientRect(), heading.getBoundingClientRect()];
      const scale = outer.width / frame.offsetWidth;
      return {
        colour: getComputedStyle(heading).color,
        x: outer.x + (inner.x + 30) * scale,
        y: outer.y + (inner.y + 25) * scale,
      };
    });
  await expect.poll(title).toMatchObject({ colour: 'rgb(255, 238, 221)' });
  await expect(async () => {
    const { x, y } = (await title())!;
    await page.mouse.click(x, y);
    await expect(studio.element('The Coast Path')).toHaveAttribute('aria-selected', 'true', { timeout: 1000 });
  }).toPass();
  await studio.button('Make a rule from the selection').click();
  await nameIt(studio, 'Rule name', 'Title');
  await expect(studio.section('Title')).toContainText('The Coast Path');
  await makeRule(studio, '£649', 'Price');
  await cutPrice(studio);
  expect(requests).toEqual(['/tours/coast-path', '/site.css']);
  server.close().closeAllConnections();

  await studio.segment('Containers').click();
  await studio.button('Actions for div.day').click();
  await page.getByRole('menuitem', { name: 'Promote to area…' }).click();
  await nameIt(studio, 'Area name', 'Itinerary');
  await expect(studio.row('Source', 'div.day')).toContainText('Area: Itinerary');
  await (await studio.scrollTo(studio.element('Day 2: Zennor'), 'Extracted')).click({ position: { x: 70, y: 12 } });
  await expect(studio.input('Area')).toHaveValue('itinerary');
  await studio.button('Add group').click();
  await nameIt(studio, 'Group name', 'Days');
  await studio.button('Add rule from the selection').click();
  await nameIt(studio, 'Rule name', 'Day title');
  await makeRule(studio, 'Old engine houses', 'Day text');
  await studio.drag(studio.row('Rules', 'Day text'), studio.row('Rules', 'Day title'), 0.1);
  await expect(studio.input('Group').locator(':checked')).toHaveText('In Days');

  await addFields(studio, { Title: 'text', Price: 'number', Origin: 'text', Day: 'block' });
  await studio.show('Map');
  await map(studio, 'Title', 'Title');
  await map(studio, 'Price', 'Price');
  await map(studio, 'Days', 'Day');
  await map(studio, 'Source address', 'Origin');

  async function expectValues() {
    await expect(studio.value('Title')).toHaveText('The Coast Path');
    await expect(studio.value('Price')).toHaveText('649');
    await expect(studio.value('Origin')).toHaveText(address);
    await expect(studio.value('Heading')).toHaveText([/^Day 1/, /^Day 2/, /^Day 3/, /^Day 4/]);
    await expect(studio.value('Text').nth(2)).toContainText('two sandy coves');
  }
  await expectValues();
  await studio.expectSaved();
  await page.goto('about:blank');
  await host.stop();
  await openStudio();
  await expect.poll(title).toMatchObject({ colour: 'rgb(255, 238, 221)' });
  await studio.show('Map');
  await expectValues();
});

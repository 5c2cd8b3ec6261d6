import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { EXAMPLE, expect, test } from './support/fixtures';

test('an empty, cut or false PDF gives its cause, and the next sample still opens', async ({
  openStudio,
  studio,
  page,
  workspace,
}) => {
  await openStudio();
  await studio.expectDrawn();
  const whole = readFileSync(join(workspace, EXAMPLE, 'samples/coast-path.pdf'));
  const files = [
    ['empty.pdf', new Uint8Array(), /empty\.pdf.*empty/],
    ['cut.pdf', whole.subarray(0, 2000), /cut\.pdf.*truncated/],
    ['false.pdf', Buffer.from('Just some words.'), /false\.pdf.*not a PDF/],
  ] as const;
  for (const [name, bytes, cause] of files) {
    await studio.drop(name, bytes);
    await expect(page.getByRole('alert')).toContainText(cause);
  }
  await studio.button('Next sample').click();
  await expect(studio.section('Tour title')).toContainText('The Coast Path');
});

test('a broken JSON file is named, and its repair is picked up', async ({ openStudio, studio, page, workspace }) => {
  const file = join(workspace, EXAMPLE, 'map/map.json');
  const sound = readFileSync(file);
  writeFileSync(file, '{ "mappings": [ }');
  await openStudio();
  await expect(page.getByRole('alert')).toContainText('map.json');

  writeFileSync(file, sound);

  await expect(studio.section('Price')).toContainText('→ Price from');
});

test('a workflow without samples shows its stored elements, and keeps a dropped document', async ({
  openStudio,
  studio,
  page,
  workspace,
}) => {
  const samples = join(workspace, EXAMPLE, 'samples');
  const brochure = readFileSync(join(samples, 'high-fells.pdf'));
  rmSync(samples, { recursive: true });
  await openStudio();
  await expect(page.getByText('This workflow has no samples')).toBeVisible();
  await expect(studio.element('The Coast Path').first()).toBeVisible();
  await studio.drop('mine.pdf', brochure);
  await expect(studio.section('Tour title')).toContainText('High Fells');
  expect(readFileSync(join(samples, 'mine.pdf')).equals(brochure)).toBe(true);
});

test('a mapping that finds nothing is listed in the status bar', async ({ openStudio, studio, page, workspace }) => {
  const map = { mappings: [{ source: 'nowhere.content', destinations: [{ target: 'pageTitle' }] }] };
  writeFileSync(join(workspace, EXAMPLE, 'map/map.json'), JSON.stringify(map));
  await openStudio();
  await expect(studio.section('Price')).toContainText('Map to…');
  await studio
    .statusBar()
    .getByRole('button', { name: /warning/ })
    .click();
  await expect(page.getByRole('dialog', { name: 'Problems' })).toContainText('nowhere');
});

test('the window says so when the studio has stopped', async ({ openStudio, studio, page, consoleErrors }) => {
  const host = await openStudio();
  await studio.expectDrawn();
  await host.stop();
  await studio.button('Next sample').click();
  await expect(page.getByRole('alert')).toContainText('UpDoc Studio has stopped');
  expect(consoleErrors.splice(0).filter((error) => !error.includes('net::ERR_'))).toEqual([]);
});

test('a protected PDF asks for its password until it is right', async ({ openStudio, studio, page }) => {
  const pdf = new PDFDocument({ userPassword: 'sesame' });
  pdf.fontSize(38).text('Secret Path', 60, 50).end();
  await openStudio();
  await studio.expectDrawn();
  await studio.drop('locked.pdf', await buffer(pdf));
  await studio.input('Password').fill('wrong');
  await page.keyboard.press('Enter');
  await expect(page.getByText('That password is wrong')).toBeVisible();
  await studio.input('Password').fill('sesame');
  await page.keyboard.press('Enter');
  await expect(studio.section('Tour title')).toContainText('Secret Path');
  await studio.expectDrawn();
});

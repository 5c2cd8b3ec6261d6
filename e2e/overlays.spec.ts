import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { degrees, PDFDocument, StandardFonts, type PDFPage } from 'pdf-lib';
import { EXAMPLE, expect, test } from './support/fixtures';

/** Pages with one word each, so that all of a page's ink should lie under one overlay. */
async function pdfOf(pageCount: number, change: (page: PDFPage) => void = () => {}) {
  const pdf = await PDFDocument.create();
  const font = await pdf.embedFont(StandardFonts.HelveticaBold);
  for (let number = 1; number <= pageCount; number++) {
    const page = pdf.addPage([400, 500]);
    change(page);
    page.drawText(`MARK${number}`, { x: 160, y: 330, size: 24, font, rotate: page.getRotation() });
  }
  return { name: 'marks.pdf', mimeType: 'application/pdf', buffer: Buffer.from(await pdf.save()) };
}

test.beforeEach(async ({ workspace, openStudio }) => {
  writeFileSync(join(workspace, EXAMPLE, 'source/area-template.json'), '{ "areas": [] }');
  writeFileSync(join(workspace, EXAMPLE, 'source/source.json'), '{ "sourceTypes": ["pdf"] }');
  writeFileSync(join(workspace, EXAMPLE, 'studio.json'), '{ "mode": "updoc" }');
  await openStudio();
});

for (const angle of [0, 90, 180, 270]) {
  test(`an overlay lies on its text on a cropped page turned by ${angle}°, at two zooms`, async ({ studio }) => {
    await studio.tryDocument(
      await pdfOf(1, (page) => {
        page.setCropBox(40, 90, 300, 380);
        page.setRotation(degrees(angle));
      }),
    );
    await studio.element('MARK1').getByText('MARK1').click();
    const inkUnder = async (mark = studio.sheet(1)) => {
      const { width, height } = (await mark.boundingBox())!;
      return (await studio.inkOf(1, mark)) * width * height;
    };
    for (const zoom of ['Zoom out', 'Zoom in']) {
      await studio.button(zoom).click();
      await expect.poll(async () => (await inkUnder(studio.marks())) / (await inkUnder())).toBeGreaterThan(0.9);
      expect(await studio.inkOf(1, studio.marks()), 'how tightly it fits').toBeGreaterThan(0.25);
    }
  });
}

test('a long document has only the pages and rows near the view drawn', async ({ studio }) => {
  await studio.tryDocument(await pdfOf(120));
  await expect(studio.pane('Extracted')).toContainText('120 elements');
  await studio.expectDrawn(1);
  await expect(studio.sheet(120).locator('canvas')).toHaveCount(0);
  expect(await studio.pane('Extracted').getByRole('row').count()).toBeLessThan(60);

  expect(await studio.pane('Transformed').getByRole('row').count()).toBeLessThan(30);
  await studio.pane('Transformed').getByRole('row').first().click();
  await studio.page.keyboard.press('End');
  await studio.expectDrawn(120);
  await expect(studio.element('MARK120')).toBeInViewport();
  await expect(studio.sheet(1).locator('canvas')).toHaveCount(0);
});

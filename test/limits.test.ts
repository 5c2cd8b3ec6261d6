import { PDFDocument } from 'pdf-lib';
import { expect, test } from 'vitest';
import { failureOf, readSource } from './support/read-source';
import { para, tinyDocx } from './support/tiny-docx';

const nested = (depth: number) => ({
  'a.html': `<!doctype html>${'<div>'.repeat(depth)}text`,
  'a.md': `${'> '.repeat(depth)}text`,
  'a.docx': tinyDocx('<w:sdt>'.repeat(depth) + para('text') + '</w:sdt>'.repeat(depth)),
});

test.each(['updoc', 'studio'] as const)(
  'in %s mode, deep nesting is read and deeper nesting is refused by its limit',
  async (mode) => {
    for (const [name, content] of Object.entries(nested(400)))
      expect(await failureOf(readSource(name, content, { mode }))).toBeUndefined();
    for (const [name, content] of Object.entries(nested(100_000))) {
      expect(await failureOf(readSource(name, content, { mode }))).toMatchObject({
        code: 'source-too-deep',
        message: expect.stringContaining('512 levels'),
      });
    }
  },
);

test('a long page of ordinary depth is not taken for a deep one', async () => {
  const page = `<!doctype html>${'<p><b>a<i>b</p><table><td>c</table><ul><li>d<li>e</ul></b></i>'.repeat(1000)}`;
  expect(await failureOf(readSource('a.html', page))).toBeUndefined();
});

test('a PDF of too many pages is refused before any is read', async () => {
  const document = await PDFDocument.create();
  const leaf = document.addPage().ref;
  const { context } = document;
  document.catalog.Pages().set(context.obj('Kids'), context.obj(Array(10_001).fill(leaf)));
  document.catalog.Pages().set(context.obj('Count'), context.obj(10_001));
  expect(await failureOf(readSource('a.pdf', await document.save()))).toMatchObject({
    code: 'source-too-large',
    message: expect.stringContaining('10,000 pages'),
  });
});

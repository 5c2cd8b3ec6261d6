import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { elementsIn, failureOf, readSource, textsIn } from '../../../test/support/read-source';
import { para, tinyDocx } from '../../../test/support/tiny-docx';
import { text, tinyPdf } from '../../../test/support/tiny-pdf';

const SOURCES = {
  pdf: await tinyPdf([text('Walk', 40, 700)]),
  web: '<!-- saved -->\n<!DOCTYPE html><p>Walk</p>',
  markdown: '# Walk',
  doc: tinyDocx(para('Walk')),
};
const compoundFile = (stream: string) =>
  Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(stream, 'utf16le')]);

describe('the type of a source', () => {
  test.each(Object.entries(SOURCES))('%s is known by its content, whatever its name', async (type, content) => {
    for (const name of ['a', 'A.PDF', 'a.html', 'a.md', 'a.doc', 'a.txt']) {
      expect((await readSource(name, content)).type).toBe(type);
      expect(await textsIn(name, content)).toEqual(['Walk']);
    }
  });

  test('a misleading extension is a warning', async () => {
    expect((await readSource('a.pdf', SOURCES.web)).problems).toMatchObject([{ code: 'misleading-extension' }]);
  });

  test('the name, then the expected type, settle what the content leaves open', async () => {
    expect((await readSource('a.md', '<p>Walk</p>')).type).toBe('markdown');
    expect((await readSource('a.htm', 'Before <p>Walk</p>')).type).toBe('web');
    expect((await readSource('a.txt', 'Walk', { expectedType: 'markdown' })).type).toBe('markdown');
    expect((await readSource('a.md', '# On %PDF-1.7 headers')).type).toBe('markdown');
  });

  test.each([
    ['a.pdf', '', undefined, 'it is empty'],
    ['a.md', '\uFEFF \r\n', undefined, 'it is empty'],
    ['a.pdf', 'Not found', undefined, 'it is plain text, not a PDF'],
    ['a.pdf', SOURCES.web, 'pdf', 'it is a web page, not a PDF'],
    ['a.docx', SOURCES.doc, 'pdf', 'it is a Word document, not a PDF'],
    ['a.pdf', Buffer.from('89504e470d0a1a0a', 'hex'), 'pdf', 'it is a picture, not a PDF'],
    ['a.md', Buffer.from([1, 2, 3, 4, 5, 6, 7]), undefined, 'it is a binary file of unknown kind, not Markdown'],
    ['a.doc', compoundFile('WordDocument'), 'doc', 'it is an old Word 97–2003 (.doc) file; save it as .docx in Word'],
    [
      'a.docx',
      compoundFile('EncryptedPackage'),
      'doc',
      'it is a password-protected Office file; save a copy without a password',
    ],
    ['a.docx', zipSync({ 'xl/workbook.xml': strToU8('') }), 'doc', 'it is an Excel workbook, not a Word document'],
    ['a.docx', SOURCES.doc.subarray(0, 400), 'doc', 'the Word document is truncated or damaged'],
    ['a.html', '<div>'.repeat(20_000), 'web', 'its content is nested deeper than the limit of 512 levels'],
  ] as const)('refusal %#: %s', async (name, content, expectedType, reason) => {
    const problem = await failureOf(readSource(name, content, { expectedType }));
    expect(problem?.message).toBe(`Cannot read ${name}: ${reason}.`);
  });
});

describe('text as people save it', () => {
  const encodings = ['utf-8', 'utf-16le', 'utf-16be'].flatMap(
    (name) =>
      [
        [name, true],
        [name, false],
      ] as const,
  );

  test.each([...encodings, ['windows-1252', false]] as const)('%s, with a mark: %s', async (encoding, addBOM) => {
    const save = (content: string) => iconv.encode(content.replaceAll('\n', '\r\n'), encoding, { addBOM });
    expect(await textsIn('a.md', save('# Café\n\n£9 –\neach'))).toEqual(['Café', '£9 –\neach']);
    const page = '<!doctype html>\n<meta charset="utf-8"><h1>Café</h1><p>£9 –\neach</p>';
    expect(await textsIn('a.html', save(page))).toEqual(['Café', '£9 – each']);
  });

  test('a stray byte, and a code page that is not named, are reported with their line', async () => {
    const stray = Buffer.concat([Buffer.from('# Café à thé\nZo'), Buffer.from([0xeb])]);
    expect((await readSource('a.md', stray)).problems).toMatchObject([{ code: 'character-lost', place: { line: 2 } }]);
    const cyrillic = iconv.encode('<p>Стоимость</p>', 'windows-1251');
    expect((await readSource('a.html', cyrillic)).problems).toMatchObject([{ code: 'encoding-doubtful' }]);
    expect((await readSource('a.md', iconv.encode('# Größe, «créée»', 'windows-1252'))).problems).toEqual([]);
  });

  test('a page is read in the charset that it declares', async () => {
    const page = '<meta http-equiv="Content-Type" content="text/html; charset=windows-1251"><p>Цены</p>';
    expect(await textsIn('a.html', iconv.encode(page, 'windows-1251'))).toEqual(['Цены']);
  });
});

test('Markdown gives headings with made-up fonts, and other runs of lines with their markup', async () => {
  const elements = await elementsIn('a.md', '## Day 1\n- *tea*\n- cake\n#\n#######deep\n\n  Last  ');
  expect(elements.map(({ id, text, fontSize, fontName }) => [id, text, fontSize, fontName])).toEqual([
    ['md-0', 'Day 1', 20, 'heading-2'],
    ['md-1', '- *tea*\n- cake', 0, ''],
    ['md-2', 'deep', 10, 'heading-7'],
    ['md-3', 'Last', 0, ''],
  ]);
});

test.each(Object.entries(SOURCES))('a parsed %s source is plain data', async (_, content) => {
  const parsed = await readSource('a', content);
  expect(structuredClone(parsed)).toStrictEqual(parsed);
});

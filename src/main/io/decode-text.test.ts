import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from './decode-text';

const TEXT = 'Café “Zürich” – £9';

test.each([
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16le', false],
  ['utf-16be', true],
  ['utf-16be', false],
  ['utf-32le', true],
  ['windows-1252', false],
])('%s with a mark: %s', (encoding, addBOM) => {
  expect(decodeText(iconv.encode(TEXT, encoding, { addBOM })).text).toBe(TEXT);
});

test('a declared charset is used unless the bytes are UTF-8', () => {
  expect(decodeText(iconv.encode('Цены', 'windows-1251'), 'windows-1251').text).toBe('Цены');
  expect(decodeText(Buffer.from('Цены'), 'windows-1251').text).toBe('Цены');
  expect(decodeText(iconv.encode(TEXT, 'windows-1252'), 'ISO-8859-1').text).toBe(TEXT);
});

import { expect, test } from 'vitest';
import { studioTexts } from '../../../../../test/support/studio-pdf';
import { text } from '../../../../../test/support/tiny-pdf';

const U = { font: 'U' };

test('ligatures that are all mapped to f are told apart by their widths and their neighbours', async () => {
  // The glyphs a to d are fi, fl, ff and ffi, and i is the plain f.
  const unicode = [...'ffffoelwfrc'];
  const widths = [560, 540, 600, 830, 500, 500, 500, 500, 300];
  const content = [text('ei agf beh ecfj edkf', 40, 700, U)];
  expect(await studioTexts({ unicode, widths, content })).toEqual(['of file flow offer office']);
});

test('an f that is wide wherever it stands is an f', async () => {
  expect(await studioTexts({ unicode: [...'fo'], widths: [600], content: [text('ba baa', 40, 700, U)] })).toEqual([
    'of off',
  ]);
});

test('a right-to-left word that one glyph stands for keeps its vowel on its letter', async () => {
  expect(await studioTexts({ unicode: ['حَبيب'], content: [text('a', 40, 700, U)] })).toEqual(['حَبيب']);
});

test('and is not repeated where the file maps a Latin letter to it too', async () => {
  const content = [text('abc d', 40, 700, U)];
  expect(await studioTexts({ unicode: ['حبيب t', 'e', 'a', 'حبيب'], content })).toEqual([
    expect.stringMatching(/^(tea حبيب|حبيب tea)$/),
  ]);
});

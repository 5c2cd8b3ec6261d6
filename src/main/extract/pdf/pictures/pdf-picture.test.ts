import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { failureOf, inputOf } from '../../../../../test/support/read-source';
import { PHOTO, picture, text, tinyPdf } from '../../../../../test/support/tiny-pdf';
import { readPicture } from '../../read-picture';

const fileOf = async (content: string, ref = 'p1-i1') =>
  readPicture(inputOf('a.pdf', await tinyPdf([text('A', 40, 700), content])), ref, { mode: 'studio' });

test('a JPEG is given as it is in the file, even where the page crops it', async () => {
  for (const clip of ['', '100 500 40 40 re W n']) {
    const { bytes, mediaType } = await fileOf(`q ${clip} ${picture('Photo', 40, 500, 320, 160)} Q`);
    expect([mediaType, PHOTO.equals(bytes)]).toEqual(['image/jpeg', true]);
  }
});

test('any other image is a PNG at its own resolution, with its mask', async () => {
  const { bytes, mediaType } = await fileOf(picture('Cutout', 40, 500, 200, 100));
  const { width, height, data } = decode(bytes);
  expect([mediaType, width, height, ...data.slice(0, 4), data[7]]).toEqual(['image/png', 2, 1, 255, 0, 0, 255, 0]);
});

test('a photo that is stored on its side is turned as the page shows it', async () => {
  expect(decode((await fileOf('q 0 160 -80 0 200 400 cm /Photo Do Q')).bytes)).toMatchObject({ width: 8, height: 16 });
});

test.each(['p1-i2', 'p9-i1', 'p0-i0', 'nonsense'])('%s names no picture', async (ref) => {
  expect(await failureOf(fileOf(picture('Photo', 40, 500, 160, 80), ref))).toMatchObject({ code: 'picture-missing' });
});

test('an image over the limit is refused before it is unpacked', async () => {
  const huge = 'q 100 0 0 100 0 0 cm BI /W 9000 /H 9000 /BPC 1 /CS /G /F /AHx ID 00> EI Q';
  expect(await failureOf(fileOf(huge))).toMatchObject({ code: 'picture-too-large' });
});

import { deserialize, serialize } from 'node:v8';
import { expect, test } from 'vitest';
import { lines, PROSE } from '../../../../test/support/studio-pdf';
import { parsedPdf, text } from '../../../../test/support/tiny-pdf';
import { elementsOfSource } from '../sample-extraction';
import { packPdf, unpackPdf } from './packed-pdf';

const cells = [0, 1, 2].flatMap((row) =>
  ['Inn', '12', '£40'].map((cell, at) => text(cell, 40 + 90 * at, 600 - 14 * row)),
);
const pages = [
  {
    content: [
      text('Route', 40, 740, { size: 20, font: 'B', rgb: '1 0 0' }),
      ...lines(PROSE, 40, 700),
      text('Aside', 500, 300, { angle: 90, font: 'I' }),
      ...cells,
    ],
    links: [{ url: 'https://example.com/', rect: [38, 698, 60, 710] }],
  },
  { content: [text('abc abd', 40, 700, { font: 'U' })], unicode: ['ש', 'ל', 'ם', '😀'] },
  [],
];

test.each(['studio', 'updoc'] as const)(
  'a PDF in %s mode is the same after passing between processes',
  async (mode) => {
    const original = await parsedPdf(pages, mode);
    const passed = unpackPdf(deserialize(serialize(packPdf(await parsedPdf(pages, mode)))));
    expect(passed.pages).toEqual(original.pages);
    expect(passed.laidOut?.lines).toEqual(original.laidOut?.lines);
    expect(elementsOfSource(passed)).toEqual(elementsOfSource(original));
  },
);

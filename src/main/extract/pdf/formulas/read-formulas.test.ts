import { describe, expect, test } from 'vitest';
import {
  lines,
  PROSE,
  PROSE_TEXT,
  studioElements,
  studioHtml,
  studioTexts,
} from '../../../../../test/support/studio-pdf';
import { filled, text } from '../../../../../test/support/tiny-pdf';
import { AXIS } from '../page/hanging-glyph';
import type { StyledWord } from '../page/studio-page';
import { readFormulas } from './read-formulas';

const variable = (name: string, x: number, y: number, size = 10) => text(name, x, y, { font: 'MI', size });
const symbol = (code: string, x: number, y: number) => text(code, x, y, { font: 'SY' });
const bar = (x: number, y: number, width: number) => filled('0 0 0', x, y - 0.2, width, 0.4);
const shown = async (content: string[]) =>
  (await studioElements(content)).map(({ text, body }) => (body?.kind === 'image' ? `[${body.picture.alt}]` : text));
const [BEFORE, AFTER] = [lines(PROSE.slice(0, 2), 40, 700), lines(['where the moor is at its widest point.'], 40, 630)];
const AROUND = [PROSE.slice(0, 2).join(' '), 'where the moor is at its widest point.'];

describe('within a line', () => {
  test('the codes of TeX’s symbol font are read as its symbols', async () => {
    const content = [text('Take', 40, 700), symbol('h', 66, 700), variable('x', 71, 700), symbol('i', 76, 700)];
    expect(await studioHtml([...content, symbol('2', 84, 700), symbol('P', 92, 700)])).toBe(
      '<p>Take ⟨<em>x</em>⟩ ∈ 𝒫</p>',
    );
  });

  test('a stroke that is drawn through a sign negates it', async () => {
    const content = [variable('x', 40, 700), symbol('6', 48, 700), text('=', 48, 700), variable('y', 57, 700)];
    expect(await studioTexts(content)).toEqual(['x ≠ y']);
  });

  test('a letter in a circle is one sign', async () => {
    const content = [symbol('2', 40, 700), text('c', 52, 700, { font: 'B' }), text('a', 50, 700, { font: 'U' })];
    expect(await studioTexts({ content, unicode: ['◯'] })).toEqual(['∈ ©']);
  });

  test('a small fraction is spelt with a slash', async () => {
    const half = [variable('a', 66, 704, 7), bar(66, 702.5, 3.5), variable('b', 66, 696.5, 7)];
    expect(await studioHtml([text('Take', 40, 700), ...half, text('of the flour.', 73, 700)])).toBe(
      '<p>Take <em>a</em>/<em>b</em> of the flour.</p>',
    );
  });

  test('a script is upright, though its variables are not', async () => {
    const script = [text('n', 71, 704, { font: 'MI', size: 7 }), text('+1', 74.5, 704, { size: 7 })];
    expect(await studioHtml([text('Take', 40, 700), variable('x', 66, 700), ...script])).toBe(
      '<p>Take <em>x</em><sup>n+1</sup></p>',
    );
  });

  test('a bar over a letter stays on it', async () => {
    const content = [text('Take', 40, 700), bar(66, 708, 5), variable('z', 66, 700), text('as given.', 74, 700)];
    expect(await studioTexts(content)).toEqual(['Take z\u0305 as given.']);
  });

  test('an underlined word over a shorter one is no fraction', async () => {
    const content = [text('Harbour', 100, 700), bar(100, 698.8, 36), text('walk', 108, 690), variable('x', 300, 500)];
    expect((await studioTexts(content)).join(' ')).toBe('Harbour walk x');
  });
});

describe('displayed', () => {
  test('a formula of one line is a paragraph, with its number', async () => {
    const formula = [variable('e', 120, 670), text('=', 128, 670), variable('mc', 137, 670), text('(1)', 250, 670)];
    expect(await shown([...BEFORE, ...formula, ...lines(AROUND.slice(1), 40, 652)])).toEqual([
      AROUND[0],
      'e = mc (1)',
      AROUND[1],
    ]);
  });

  test('equations one under another keep their lines', async () => {
    const equation = (name: string, y: number) => [variable(name, 120, y), text('=', 128, y), variable('mc', 137, y)];
    expect((await shown([...BEFORE, ...equation('e', 670), ...equation('f', 655), ...AFTER]))[1]).toBe(
      'e = mc\nf = mc',
    );
  });

  test('formulas beside their names stay with them', async () => {
    const rows = ['Energy', 'Force'].flatMap((name, at) => [
      text(`• ${name}`, 40, 660 - 15 * at),
      ...[variable('e', 160, 660 - 15 * at), text('=', 168, 660 - 15 * at), variable('mc', 177, 660 - 15 * at)],
    ]);
    expect((await shown([...BEFORE, ...rows])).slice(1)).toEqual(['Energy', 'e = mc', 'Force', 'e = mc']);
  });

  test('one with a fraction is a picture in its place, which its text describes', async () => {
    const start = [variable('x', 110, 660), text('=', 118, 660)];
    const fraction = [variable('a + b', 128, 667), bar(128, 662.5, 25), variable('c', 138, 653)];
    expect(await shown([...BEFORE, ...start, ...fraction, ...AFTER])).toEqual([
      AROUND[0],
      '[x = (a + b)/c]',
      AROUND[1],
    ]);
  });

  test('so is a sum with limits', async () => {
    const sum = [variable('n', 121, 674, 7), text('a', 120, 660, { font: 'U' }), variable('i=1', 117, 650, 7)];
    const content = [...BEFORE, ...sum, variable('x', 131, 660), ...AFTER];
    const elements = await studioElements({ content, unicode: ['∑'] });
    expect(elements[1]?.body).toMatchObject({ kind: 'image', picture: { alt: '∑_(i=1)^n x' } });
    expect(elements.map((element) => element.text)).toEqual([AROUND[0], '', AROUND[1]]);
  });

  test('prose on a page with mathematics is read as it is', async () => {
    expect(await shown([...lines(PROSE, 40, 700), variable('x', 40, 600)])).toEqual([PROSE_TEXT, 'x']);
  });
});

describe('with TeX’s tall glyphs', () => {
  const word = (text: string, left: number, bottom: number, fontName = 'CMMI10') =>
    ({ text, left, right: left + 5, bottom, top: bottom + 7.5, fontName, fontSize: 10, angle: 0 }) as StyledWord;
  /** As `readHangingGlyph` gives it. */
  const tall = (text: string, left: number, top: number, height: number) => ({
    ...word(text, left, top - height / 2 - 10 * AXIS, 'CMEX10'),
    top,
  });
  const spelt = (words: StyledWord[], rules = [] as Parameters<typeof readFormulas>[1]) =>
    readFormulas(words, rules, [])
      .words.map(({ text, followsSpace }) => (followsSpace ? ` ${text}` : text))
      .join('');
  const row = (y: number, ...cells: string[]) => cells.map((cell, at) => word(cell, 106 + 15 * at, y));

  test('a matrix is spelt row by row, though its brackets are in pieces', () => {
    const [left, right] = [tall('(', 100, 518, 18), tall(')', 127, 518, 18)];
    const lower = [tall('(', 100, 500, 18), ...row(497, 'c', 'd'), ...row(485, 'e', 'f'), tall(')', 127, 500, 18)];
    expect(spelt([left, ...row(509, 'a', 'b'), right, ...lower])).toBe('(a, b; c, d; e, f)');
  });

  test('cases are closed with a brace', () => {
    expect(spelt([tall('{', 100, 515, 30), ...row(505, '0', 'x'), ...row(490, '1', 'y')])).toBe('{0 x; 1 y}');
  });

  test('a root within a numerator takes nothing of the denominator', () => {
    const words = [tall('√', 100, 516, 12), word('a', 105, 507), word('b', 102.5, 493)];
    const bars = [
      { left: 105, right: 110, bottom: 515.6, top: 516 },
      { left: 100, right: 110, bottom: 502.3, top: 502.7 },
    ];
    expect(spelt(words, bars)).toBe('√a/b');
  });

  test('a root has what its bar covers in brackets', () => {
    const words = [tall('√', 100, 509, 12), word('a', 105, 500), word('b', 110, 500), word('c', 116, 500)];
    expect(spelt(words, [{ left: 105, right: 115, bottom: 508.6, top: 509 }])).toBe('√(ab)c');
  });
});

import { expect, test } from 'vitest';
import { elementsIn } from '../../../../../test/support/read-source';
import { matchesMedia } from './media-queries';

async function styleUnder(css: string, attribute = '') {
  const page = `<!doctype html><style>${css}</style><div class="box"><p id="it" class="a sm:b" style="${attribute}">x</p></div>`;
  return (await elementsIn('a.html', page))[0]!;
}

test.each([
  ['', 0],
  ['body { font-size: 11px }', 8.2],
  ['body { font-size: 40px } p { font-size: 1.5em }', 18],
  ['html { font-size: 10px } p { font-size: 2REM }', 24],
  ['div { font-size: 20px } p { font-size: 120% }', 18],
  ['p { font-size: large }', 13.5],
  ['div { font-size: 24px } p { font-size: smaller }', 15],
  ['p { font-size: 2vw }', 28.8],
  ['p { font-size: clamp(1rem, calc(1vw + .8px), 3rem) }', 15],
  ['p { font-size: 20px; font-size: huge; font-size: -1px; font-size: 12 }', 15],
  ['div { font-size: 20px } p { font-size: calc([1px) }', 15],
  ['div { font-size: 20px } p { font-size: 30px } #it { font-size: inherit }', 15],
])('the size under “%s” is %d', async (css, size) => expect((await styleUnder(css)).fontSize).toBe(size));

test.each([
  '#it { color: teal } .box p.a { color: red }',
  '[id=it] { color: red } .a { color: teal }',
  'p { color: teal !important } #it { color: red }',
  'p { color: teal } :where(#it) { color: red }',
  ':is(#it, b) { color: teal } .a { color: red }',
  'p:not(:focus) { color: teal } p:hover, p::before, p:after, p:-moz-odd { color: red }',
  '.sm\\:b /* escaped */ { COLOR: #088 ; color: #008080cc }',
  'p { color: hsl(180 100% 25.1%) }',
  'p { color: color-mix(in srgb, #008000, #0080ff 50.2%) }',
  'p { color: teal; color: nonsense } }} a { color: red',
  'div { color: teal } p { color: red; color: currentColor }',
  ':root { --a: 0, 128, 128; --b: rgb(var(--a)) } div { --a: 1, 1, 1 } p { color: var(--b) }',
  'p { --a: var(--b); --b: var(--a); color: var(--a, var(--none, rgb(0 128 128))) }',
  'div { color: teal } p { color: red; color: var(--none) }',
  '@media (min-width: 60em) { p { color: teal } } @media (max-width: 600px), print { p { color: red } }',
  '@supports (display: grid) { p { color: teal } } @supports not (display: grid) { p { color: red } }',
  '@layer a, b; @layer b { p { color: teal } } @layer a { #it { color: red } }',
  'p { color: teal } @layer a { #it { color: red } }',
  '@layer a { p { color: teal !important } } #it { color: red !important }',
  '.box { & > p { color: teal } }',
  'body { .none, .a { color: red } .box .a { color: teal } }',
  'p { .none { color: red } color: teal; }',
])('the colour under “%s” is teal', async (css) => expect((await styleUnder(css)).color).toBe('#008080'));

test('the style attribute beats any selector, but not importance', async () => {
  const css = '#it { color: red; font-size: 20px !important }';
  expect(await styleUnder(css, 'color: teal; font-size: 8px')).toMatchObject({ color: '#008080', fontSize: 15 });
});

test('the font shorthand sets size, first family and weight, and resets what it omits', async () => {
  const shorthand = await styleUnder('p { font: italic 700 20px/1.5 Times  New Roman, serif }');
  expect(shorthand).toMatchObject({ fontSize: 15, fontName: 'Times New Roman', isBold: true });
  const reset = await styleUnder('div { font-weight: bold; --f: "A, B" } p { font: 1rem var(--f), serif }');
  expect([reset.fontName, reset.isBold]).toEqual(['A, B', undefined]);
});

test('built-in sizes ignore the parent, give way to any rule, and come back with revert', async () => {
  const css =
    '<style>body { font-size: 40px } * { font-weight: 600 } h2 { font-size: 1px } .r { font-size: revert }</style>';
  const elements = await elementsIn('a.html', `${css}<h1>a</h1><h4>b</h4><h2 class="r">c</h2><code>d</code>`);
  expect(elements.map(({ fontSize }) => fontSize)).toEqual([24, 30, 18, 30]);
  expect(elements.map(({ isBold }) => isBold)).not.toContain(true);
  expect(elements[3]?.fontName).toBe('monospace');
});

test('variables that double at each step come to an end', async () => {
  const chain = Array.from({ length: 60 }, (_, at) => `--v${at + 1}: var(--v${at}) var(--v${at});`).join('');
  expect((await styleUnder(`p { --v0: a; ${chain} font-family: var(--v60, Safe) }`)).fontName).toBe('Safe');
});

test.each([
  ['only screen and (min-width: 1920px) and (max-height: 1080px)', true],
  ['(1000px < width <= 1920px)', true],
  ['not print', true],
  ['(width < 600px) or (orientation: landscape)', true],
  ['(min-aspect-ratio: 16/10) and (hover)', true],
  ['(width > 1920px)', false],
  ['not all and (min-width: 1px)', false],
  ['(prefers-color-scheme: dark)', false],
  ['(-webkit-min-device-pixel-ratio: 2), (min-resolution: 192dpi)', false],
  ['screen and (', false],
])('the media query %s is %s', (query, matches) => expect(matchesMedia(query)).toBe(matches));

/** What the codes of one of TeX's symbol fonts stand for. Files often leave that out, and PDFium then gives the code. */
export interface TexGlyphs {
  meanings: Map<number, string>;
  /** The glyphs are brackets and operators of any height, which hang from their origin. */
  areHanging: boolean;
}

export const NEGATION = '\u0338';
/** The upright stroke that makes ↦ of an arrow. */
export const MAPS_FROM = '↦';
/** A tip or the middle of a brace over or under a formula. */
export const LEVEL_BRACE = '⏟';
/** The straight piece of a tall brace, left or right. */
export const BRACE_PIECE = '⎪';

type Meanings = [code: number, text: string][];

const from = (first: number, glyphs: string): Meanings => [...glyphs].map((glyph, at) => [first + at, glyph]);

/** Unicode had some letters of these alphabets before it had the rest. */
function alphabet(firstLetter: string, start: number, earlier: string): Meanings {
  const first = firstLetter.charCodeAt(0);
  return Array.from({ length: 26 }, (_, at) => [
    first + at,
    [...earlier].find((letter) => letter.normalize('NFKC').charCodeAt(0) === first + at) ??
      String.fromCodePoint(start + at),
  ]);
}

const SCRIPT = alphabet('A', 0x1d49c, 'ℬℰℱℋℐℒℳℛ');
const BLACKBOARD = alphabet('A', 0x1d538, 'ℂℍℕℙℚℝℤ');
const FRAKTUR = [...alphabet('A', 0x1d504, 'ℭℌℑℜℨ'), ...alphabet('a', 0x1d51e, '')];
const ITALIC: Meanings = [...from(0x22, 'εϑϖϱςφ'), ...from(0x3f, '⋆∂'), [0x60, 'ℓ'], [0x7e, '\u20D7']];
// The font's own \ { | } are mapped rightly, and so is what has their codes.
const SYMBOLS = [
  ...from(0x00, '−·×∗÷⋄±∓⊕⊖⊗⊘⊙◯∘•≍≡⊆⊇≤≥⪯⪰∼≈⊂⊃≪≫≺≻←→↑↓↔↗↘≃⇐⇒⇑⇓⇔↖↙∝'),
  ...from(0x30, `′∞∈∋△▽${NEGATION}${MAPS_FROM}∀∃¬∅ℜℑ⊤⊥ℵ`),
  ...SCRIPT,
  ...from(0x5d, '⊎∧∨⊢⊣⌊⌋⌈⌉{}⟨⟩|‖↕⇕\\≀√⨿∇∫⊔⊓⊑⊒§†‡'),
];
const EXTENSION = [
  ...from(0x00, '()[]⌊⌋⌈⌉{}⟨⟩|‖/\\()()[]⌊⌋⌈⌉{}⟨⟩/\\()[]⌊⌋⌈⌉{}⟨⟩/\\/\\'),
  ...from(0x30, `()[][][]{}{}{}${BRACE_PIECE}|()()⟨⟩⨆⨆∮∮⨀⨀⨁⨁⨂⨂∑∏∫⋃⋂⨄⋀⋁∑∏∫⋃⋂⨄⋀⋁`),
  ...from(0x60, `∐∐ˆˆˆ˜˜˜[]⌊⌋⌈⌉{}√√√√√√√‖↑↓${LEVEL_BRACE.repeat(4)}⇑⇓`),
  // The pieces of tall brackets, as Adobe and Unicode number them.
  ...from(0xf8eb, `((([[[{{{${BRACE_PIECE}∫)))]]]}}}`),
  ...from(0x239b, `((()))[[[]]]{{{${BRACE_PIECE}}}}`),
];
const AMS_A: Meanings = [
  ...from(0x03, '□■'),
  [0x10, '↠'],
  [0x20, '⇝'],
  [0x26, '≳'],
  [0x2c, '≜'],
  [0x2e, '≲'],
  [0x36, '⩽'],
  [0x3e, '⩾'],
  ...from(0x42, '⊳⊲⊵⊴★'),
  [0x58, '✓'],
  [0x5d, '∡'],
];
const AMS_B: Meanings = [
  ...from(0x28, '⊊⊋⊈⊉∦∤'),
  ...from(0x3f, '∅∄'),
  ...BLACKBOARD,
  ...from(0x5b, 'ˆˆ˜˜'),
  ...from(0x6e, '⋉⋊'),
  [0x7e, 'ℏ'],
];
/** Arrowheads and pieces of lines. */
const STROKES: Meanings = [0, 0x2700].flatMap((first) =>
  Array.from({ length: 0x80 }, (_, at): Meanings[number] => [first + at, '']),
);

const FONTS = (
  [
    [/^(?:CMMIB?\d|LMMathItalic)/i, ITALIC],
    [/^(?:CMB?SY\d|LMMathSymbols)/i, SYMBOLS],
    [/^(?:CMEX\d|LMMathExtension|[tp]xexs?$)/i, EXTENSION],
    [/^MSAM\d/i, AMS_A],
    [/^MSBM\d/i, AMS_B],
    [/^EUF[MB]\d/i, FRAKTUR],
    [/^(?:RSFS|EUS[MB])\d/i, SCRIPT],
    [/^(?:XY[A-Z]{4}|LINEW?10|LCIRCLEW?10)/, STROKES],
  ] as const
).map(([name, meanings]) => ({ name, meanings: new Map(meanings), areHanging: meanings === EXTENSION }));

export const texGlyphsOf = (fontName: string): TexGlyphs | undefined => FONTS.find(({ name }) => name.test(fontName));

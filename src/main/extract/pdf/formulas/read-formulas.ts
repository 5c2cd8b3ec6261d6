import { heightOf, holdsCentre, unionOf, widthOf, type Rect } from '../geometry';
import { isRule } from '../page/read-drawing';
import type { StyledWord } from '../page/studio-page';
import { spellBar } from './bars';
import { spellRows, tallBrackets } from './brackets';
import { stackedDisplays, type Display } from './displays';
import { levelBraces, spellLevelBrace, spellLimits, spellStackedScripts } from './limits';
import { isMaths } from './maths';
import { setSpace } from './spacing';
import { termsOf } from './symbols';
import type { Term } from './term';

export interface Formulas {
  /** The page's words, with each formula spelt out along its line. */
  words: StyledWord[];
  /** Without the bars of fractions and roots. */
  rules: Rect[];
  displays: Display[];
}

/** In points. */
const MAX_BAR_THICKNESS = 1.6;
/** Each bar is compared with each word and bar, so a page of more pairs is taken for a table. */
const MAX_PAIRS = 2_000_000;
const SIZES_SAMPLED = 24;

/** The bar of 1/2 is too short to be among the rules. */
const isShortBar = (shape: Rect): boolean =>
  !isRule(shape) && widthOf(shape) > 2 * heightOf(shape) && heightOf(shape) <= MAX_BAR_THICKNESS;

function usualSize(terms: Term[]): number {
  const sizes: number[] = [];
  for (let at = 0; at < terms.length; at += Math.ceil(terms.length / SIZES_SAMPLED))
    sizes.push((terms[at] as Term).size);
  return sizes.sort((a, b) => b - a)[sizes.length >> 2] ?? 0;
}

/** Spells out the inner parts first, which are the narrower ones. Gives the rules that were parts of formulas. */
function spellOut(terms: Term[], rules: Rect[]): Set<Rect> {
  const braces = levelBraces(terms).map((tips) => ({ tips, box: unionOf(tips) }));
  const used = new Set(rules.filter((rule) => braces.some(({ box }) => holdsCentre(box, rule))));
  const bars = rules.filter((rule) => heightOf(rule) <= MAX_BAR_THICKNESS && !used.has(rule));
  const bodySize = bars.length > 0 ? usualSize(terms) : 0;
  spellLimits(terms);
  const steps = [
    ...(bars.length * (terms.length + bars.length) > MAX_PAIRS ? [] : bars).map((bar) => ({
      width: widthOf(bar),
      take: () => spellBar(terms, bar, bars, bodySize) && used.add(bar),
    })),
    ...tallBrackets(terms).map((pair) => ({
      width: pair.right - pair.opening.left,
      take: () => spellRows(terms, pair),
    })),
    ...braces.map(({ tips, box }) => ({ width: widthOf(box) + 1, take: () => spellLevelBrace(terms, tips) })),
  ];
  for (const step of steps.sort((a, b) => a.width - b.width)) step.take();
  spellStackedScripts(terms);
  return used;
}

/** It changes the words. */
export function readFormulas(words: StyledWord[], rules: Rect[], shapes: Rect[]): Formulas {
  if (!words.some(isMaths)) return { words, rules, displays: [] };
  const terms = termsOf(words);
  const used = spellOut(terms, [...rules, ...shapes.filter(isShortBar)]);
  for (let at = 1; at < terms.length; at++) setSpace(terms[at - 1] as Term, terms[at] as Term);
  const displays = stackedDisplays(terms);
  const spelt: StyledWord[] = [];
  for (const term of terms) for (const word of term.words) spelt.push(word);
  return { words: spelt, rules: rules.filter((rule) => !used.has(rule)), displays };
}

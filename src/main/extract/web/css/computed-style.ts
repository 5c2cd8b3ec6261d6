import type { Element } from 'domhandler';
import { memoise } from '../../../../shared/memoise';
import { BLACK } from '../../measures';
import { parentElement } from '../dom';
import { createCascade, type Cascaded } from './cascade';
import { MEDIUM_PX, type LengthBasis } from './lengths';
import { RuleCollector, type StyleRule } from './style-rules';
import { expandFont, readColor, readFirstFamily, readFontSize, readIsBold, readIsItalic } from './text-values';
import { substitute, variablesOf, type Variables } from './variables';

interface TextStyle {
  /** Null if nothing sets or passes down a size. */
  sizePx: number | null;
  family: string;
  color: string;
  isBold: boolean;
  isItalic: boolean;
}

export interface ComputedStyle extends TextStyle {
  variables: Variables;
  /** As written, and not inherited. */
  display?: string;
  /** The value of `list-style` or `list-style-type`, likewise. */
  listStyle?: string;
}

/** The ways in which one renderer's idea of a page differs from another's. */
export interface StyleDialect {
  builtInCss: string;
  lengthBasis: (parentPx: number, rootPx: number) => LengthBasis;
}

const INITIAL: TextStyle = { sizePx: MEDIUM_PX, family: '', color: BLACK, isBold: false, isItalic: false };
const UNSTYLED: ComputedStyle = { ...INITIAL, sizePx: null, variables: () => undefined };
const WIDE_KEYWORD = /^(inherit|initial|unset|revert|revert-layer)$/i;

function styleFrom(declarations: Cascaded[], parent: ComputedStyle, basis: LengthBasis, read: Readers): ComputedStyle {
  const variables = variablesOf(declarations, parent.variables);

  function resolve<K extends keyof TextStyle>(
    key: K,
    name: string,
    parse: (value: string) => TextStyle[K] | undefined,
  ): TextStyle[K] {
    let isReverted = false;
    for (const { property, value: written, isBuiltIn } of declarations) {
      const isShorthand = property === 'font' && name.startsWith('font-');
      if ((property !== name && !isShorthand) || (isReverted && !isBuiltIn)) continue;
      const value = substitute(written, variables) ?? '';
      if (/^(inherit|unset|currentcolor)$/i.test(value)) break;
      if (/^initial$/i.test(value)) return INITIAL[key];
      isReverted ||= WIDE_KEYWORD.test(value);
      if (WIDE_KEYWORD.test(value)) continue;
      const parsed = parse(isShorthand ? (read.font(value)?.[name] ?? '') : value);
      if (parsed !== undefined) return parsed;
      // A bad value gives way to the next declaration, unless it only turned out bad once a variable was filled in.
      if (value !== written) break;
    }
    return parent[key];
  }

  return {
    variables,
    display: declarations.find(({ property }) => property === 'display')?.value.toLowerCase(),
    listStyle: declarations.find(({ property }) => property.startsWith('list-style'))?.value.toLowerCase(),
    sizePx: resolve('sizePx', 'font-size', (value) => readFontSize(value, basis)),
    family: resolve('family', 'font-family', read.family),
    color: resolve('color', 'color', read.color),
    isBold: resolve('isBold', 'font-weight', readIsBold),
    isItalic: resolve('isItalic', 'font-style', readIsItalic),
  };
}

interface Readers {
  font: typeof expandFont;
  family: typeof readFirstFamily;
  color: typeof readColor;
}

/** Gives the text style of any element of one page. */
export function styleComputer(pageRules: StyleRule[], dialect: StyleDialect): (element: Element) => ComputedStyle {
  const builtIn = new RuleCollector();
  builtIn.addSheet({ css: dialect.builtInCss, base: undefined });
  const cascade = createCascade(builtIn.rules, pageRules);
  const readers = { font: memoise(expandFont), family: memoise(readFirstFamily), color: memoise(readColor) };
  const styles = new Map<Element, ComputedStyle>();
  let rootPx = MEDIUM_PX;

  return function styleOf(element: Element): ComputedStyle {
    const known = styles.get(element);
    if (known) return known;
    const parent = parentElement(element);
    const inherited = parent ? styleOf(parent) : UNSTYLED;
    const style = styleFrom(
      cascade(element),
      inherited,
      dialect.lengthBasis(inherited.sizePx ?? MEDIUM_PX, rootPx),
      readers,
    );
    if (!parent) rootPx = style.sizePx ?? MEDIUM_PX;
    styles.set(element, style);
    return style;
  };
}

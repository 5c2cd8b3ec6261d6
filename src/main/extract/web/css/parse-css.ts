import type { CssNode, ParseOptions, Rule } from 'css-tree';
// The package's main entry loads tables of every CSS property, which takes longer than reading a page.
import parse from 'css-tree/parser';

/** Selectors, values and preludes stay text: few of them matter, and those are parsed when needed. */
const SHALLOW: ParseOptions = { parseValue: false, parseRulePrelude: false, parseAtrulePrelude: false };

export const childrenOf = (node: CssNode | null): CssNode[] =>
  node && 'children' in node && node.children ? node.children.toArray() : [];

export const rawText = (node: CssNode | null): string =>
  node?.type === 'Raw' ? node.value.replace(/\/\*[^]*?\*\//g, '').trim() : '';

export const parseStylesheet = (css: string): CssNode[] => childrenOf(parse(css, SHALLOW));

/** css-tree knows a nested rule only by a leading `&`, and otherwise gives up as far as the next semicolon. */
export function ruleBody(rule: Rule): CssNode[] {
  return childrenOf(rule.block).flatMap((node) => {
    if (!/^[^&][^]*\{/.test(rawText(node))) return [node];
    const [marked] = parseStylesheet(`a{& ${rawText(node)}}`);
    return marked?.type === 'Rule' ? ruleBody(marked) : [];
  });
}

export const parseStyleAttribute = (css: string): CssNode[] =>
  childrenOf(parse(css, { ...SHALLOW, context: 'declarationList' }));

/** Undefined if the text is not valid as that part of CSS. */
export function parsePart(css: string, context: 'value' | 'mediaQuery'): CssNode | undefined {
  try {
    return parse(css, { context, positions: true });
  } catch {
    return undefined;
  }
}

/** The parts of a value, each with the text that spells it. */
export const valueParts = (value: string): { node: CssNode; text: string }[] =>
  childrenOf(parsePart(value, 'value') ?? null).map((node) => ({
    node,
    text: value.slice(node.loc?.start.offset, node.loc?.end.offset),
  }));

import type { CssNode } from 'css-tree';
import { MEDIUM_PX, toPixels, VIEWPORT } from './lengths';
import { childrenOf, parsePart } from './parse-css';

/** A desktop screen with a mouse, and scripts turned off. */
const FEATURES = new Map<string, number | string>(
  Object.entries({
    ...VIEWPORT,
    'aspect-ratio': VIEWPORT.width / VIEWPORT.height,
    resolution: 1,
    'pixel-ratio': 1,
    color: 8,
    monochrome: 0,
    orientation: 'landscape',
    hover: 'hover',
    'any-hover': 'hover',
    pointer: 'fine',
    'any-pointer': 'fine',
    scripting: 'none',
    'forced-colors': 'none',
    'prefers-color-scheme': 'light',
    'prefers-contrast': 'no-preference',
    'prefers-reduced-motion': 'no-preference',
  }),
);
const RESOLUTION_UNITS: Record<string, number> = { dppx: 1, x: 1, dpi: 1 / 96, dpcm: 2.54 / 96 };
const BASIS = { em: MEDIUM_PX, rem: MEDIUM_PX, hundredPercent: NaN };

type Value = number | string | undefined;

const featureNamed = (name: string): Value => FEATURES.get(name.replace(/^device-/, ''));

function valueOf(node: CssNode | null): Value {
  if (node?.type === 'Number') return Number(node.value);
  if (node?.type === 'Identifier') return node.name;
  if (node?.type === 'Ratio') return Number(valueOf(node.left)) / Number(valueOf(node.right) ?? 1);
  if (node?.type !== 'Dimension') return undefined;
  return toPixels(node.value + node.unit, BASIS) ?? Number(node.value) * (RESOLUTION_UNITS[node.unit] ?? NaN);
}

function compare(left: Value, operator: string, right: Value): boolean {
  if (left === undefined || right === undefined) return false;
  if (left === right) return operator.includes('=');
  return operator.startsWith('<') ? left < right : operator.startsWith('>') && left > right;
}

function holdsAll(terms: CssNode[]): boolean {
  const words = terms.flatMap((term) => (term.type === 'Identifier' ? [term.name] : []));
  const results = terms.filter((term) => term.type !== 'Identifier').map(holds);
  if (words.includes('not')) return !results[0];
  return words.includes('or') ? results.includes(true) : !results.includes(false);
}

function holds(node: CssNode): boolean {
  if (node.type === 'Condition') return holdsAll(childrenOf(node));
  if (node.type === 'Feature') {
    const [, bound, name = ''] = /^(?:-webkit-)?(min-|max-)?(.*)$/.exec(node.name) ?? [];
    const actual = featureNamed(name);
    if (!node.value) return Boolean(actual) && actual !== 'none' && actual !== 'no-preference';
    return compare(actual, bound === 'min-' ? '>=' : bound ? '<=' : '=', valueOf(node.value));
  }
  if (node.type === 'FeatureRange') {
    const term = (side: CssNode | null): Value =>
      side?.type === 'Identifier' ? featureNamed(side.name) : valueOf(side);
    const { left, leftComparison, middle, rightComparison, right } = node;
    const holdsRight = !rightComparison || compare(term(middle), rightComparison, term(right));
    return holdsRight && compare(term(left), leftComparison, term(middle));
  }
  if (node.type !== 'MediaQuery') return false;
  const isMet = ['all', 'screen'].includes(node.mediaType ?? 'all') && (!node.condition || holds(node.condition));
  return node.modifier === 'not' ? !isMet : isMet;
}

/** An empty list matches; a query that cannot be read does not. */
export function matchesMedia(queries: string): boolean {
  if (queries.trim() === '') return true;
  return queries.split(',').some((text) => {
    const query = text.trim() && parsePart(text.trim().toLowerCase(), 'mediaQuery');
    return query ? holds(query) : false;
  });
}

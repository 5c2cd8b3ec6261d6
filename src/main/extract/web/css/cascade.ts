import type { Element } from 'domhandler';
import { groupBy } from '../../group-by';
import { parseStyleAttribute } from './parse-css';
import { compileSelectors, keysOf } from './selectors';
import { declarationsOf, type Declaration, type StyleRule } from './style-rules';

export interface Cascaded extends Declaration {
  isBuiltIn: boolean;
}

/** The declarations that apply to an element, the strongest first. */
type Cascade = (element: Element) => Cascaded[];

const ORIGIN = { builtIn: 0, sheet: 1, attribute: 2 };

interface Match extends Pick<StyleRule, 'declarations' | 'layer'> {
  origin: number;
  specificity: number;
  order: number;
}

/** What is outside a layer outranks the layers within it. */
function compareLayers(a: number[], b: number[]): number {
  const depth = [...a, -1].findIndex((position, at) => position !== b[at]);
  return (a[depth] ?? Number.MAX_SAFE_INTEGER) - (b[depth] ?? Number.MAX_SAFE_INTEGER);
}

function strongestFirst(matches: Match[], isImportant: boolean): Cascaded[] {
  // Importance reverses the order of layers.
  const byLayer = (a: Match, b: Match): number => compareLayers(a.layer, b.layer) * (isImportant ? -1 : 1);
  return matches
    .toSorted((a, b) => a.origin - b.origin || byLayer(a, b) || a.specificity - b.specificity || a.order - b.order)
    .flatMap(({ declarations, origin }) =>
      declarations
        .filter((declaration) => declaration.isImportant === isImportant)
        .map((declaration) => ({ ...declaration, isBuiltIn: origin === ORIGIN.builtIn })),
    )
    .reverse();
}

export function createCascade(builtInRules: StyleRule[], pageRules: StyleRule[]): Cascade {
  const candidates = [...builtInRules, ...pageRules].flatMap((rule, order) => {
    const origin = order < builtInRules.length ? ORIGIN.builtIn : ORIGIN.sheet;
    return compileSelectors(rule.selectors).map((selector) => ({ ...rule, ...selector, origin, order }));
  });
  const byKey = groupBy(candidates, ({ key }) => key);

  return (element) => {
    const matches: Match[] = keysOf(element).flatMap(
      (key) => byKey.get(key)?.filter((one) => one.matches(element)) ?? [],
    );
    if (element.attribs.style) {
      const declarations = declarationsOf(parseStyleAttribute(element.attribs.style));
      matches.push({ declarations, layer: [], origin: ORIGIN.attribute, specificity: 0, order: 0 });
    }
    return [...strongestFirst(matches, true), ...strongestFirst(matches, false)];
  };
}

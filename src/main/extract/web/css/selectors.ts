import { compile } from 'css-select';
import { isTraversal, parse, SelectorType, type Selector } from 'css-what';
import type { AnyNode, Element } from 'domhandler';
import { classesOf } from '../dom';

interface CompiledSelector {
  /** One of the keys of every element that it can match. */
  key: string;
  specificity: number;
  matches: (element: Element) => boolean;
}

const [ID_WEIGHT, CLASS_WEIGHT, TAG_WEIGHT] = [1e6, 1e3, 1];
const ANY = '*';

/** States that a page is not in until someone uses it. They matter inside `:not()`. */
const IDLE_STATES = ['focus', 'focus-within', 'focus-visible', 'target', 'host', 'fullscreen', 'modal', 'popover-open'];
const pseudos = Object.fromEntries(IDLE_STATES.map((state) => [state, () => false]));

/** css-what spells `#a` and `.a` as attribute tests, and marks them by their case rule. */
function shorthandOf(token: Selector): string | undefined {
  if (token.type === SelectorType.Tag) return token.name.toLowerCase();
  if (token.type !== SelectorType.Attribute || token.ignoreCase !== 'quirks') return undefined;
  return (token.name === 'id' ? '#' : '.') + token.value;
}

function weightOf(token: Selector): number {
  if (token.type === SelectorType.Tag) return TAG_WEIGHT;
  if (token.type === SelectorType.Attribute) return shorthandOf(token)?.startsWith('#') ? ID_WEIGHT : CLASS_WEIGHT;
  if (token.type !== SelectorType.Pseudo || token.name === 'where') return 0;
  return Array.isArray(token.data) ? Math.max(0, ...token.data.map(specificityOf)) : CLASS_WEIGHT;
}

const specificityOf = (tokens: Selector[]): number => tokens.reduce((sum, token) => sum + weightOf(token), 0);

function keyOf(tokens: Selector[]): string {
  const subject = tokens.slice(tokens.findLastIndex(isTraversal) + 1);
  return subject.map(shorthandOf).findLast(Boolean) ?? ANY;
}

export const keysOf = (element: Element): string[] => [
  ANY,
  element.name,
  ...(element.attribs.id ? [`#${element.attribs.id}`] : []),
  ...classesOf(element).map((name) => `.${name}`),
];

/** Most selectors of a site's stylesheet are never tried on a page, so each is compiled on first use. */
function matcherOf(tokens: Selector[]): (element: Element) => boolean {
  let matches: ((element: Element) => boolean) | undefined;
  return (element) => {
    try {
      return (matches ??= compile<AnyNode, Element>([tokens], { pseudos }))(element);
    } catch {
      // A pseudo-element, or a pseudo-class that only a browser knows.
      matches = () => false;
      return false;
    }
  };
}

/** Like a browser, drops a list that it cannot read. */
export function compileSelectors(list: string): CompiledSelector[] {
  try {
    return parse(list).map((tokens) => ({
      key: keyOf(tokens),
      specificity: specificityOf(tokens),
      matches: matcherOf(tokens),
    }));
  } catch {
    return [];
  }
}

import { isTag, isText, type AnyNode, type Element } from 'domhandler';
import { childElements, classesOf, descendants, parentElement, tagSet } from './dom';

const MAIN = 'Main Content';
const UNREAD = tagSet('script style template svg a');
/** A child with this share of a container's prose is where the content really is. */
const MOST_OF_THE_PROSE = 0.8;

const named = (words: string): RegExp =>
  new RegExp(`^(?:(?:site|page|main|top|global|primary)[-_]?)?(?:${words})$`, 'i');

const MARKERS = [
  {
    area: 'Navigation',
    tag: 'nav',
    role: 'navigation',
    name: named('nav|navbar|navigation|breadcrumbs?|(?<=.)menu|(?:skip|jump)[-_]?(?:links?|to[-_]?\\w+)'),
  },
  { area: 'Sidebar', tag: 'aside', role: 'complementary', name: named('side-?bar|aside|widget-area') },
  { area: 'Header', tag: 'header', role: 'banner', name: named('header|masthead'), isOfPage: true },
  { area: 'Footer', tag: 'footer', role: 'contentinfo', name: named('footer'), isOfPage: true },
];

const isMain = ({ name, attribs }: Element): boolean => name === 'main' || attribs.role === 'main';

function lineage(element: Element | undefined): Element[] {
  const line: Element[] = [];
  for (let at = element; at; at = parentElement(at)) line.push(at);
  return line;
}

/** Whole names only, so that `unavailable` is no navigation. An article's own header is not the page's. */
function markedArea(element: Element): string | undefined {
  const names = [...classesOf(element), element.attribs.id ?? ''];
  const marker = MARKERS.find(
    ({ tag, role, name }) =>
      element.name === tag || element.attribs.role === role || names.some((one) => name.test(one)),
  );
  const isScoped = (): boolean =>
    lineage(element)
      .slice(1)
      .some((outer) => isMain(outer) || outer.name === 'article' || outer.name === 'section');
  return marker?.isOfPage && element.attribs.role !== marker.role && isScoped() ? undefined : marker?.area;
}

/** Without a `main`, the smallest container that holds the title and nearly all the text outside links and landmarks. */
function mainOf(body: Element): Element {
  const all = descendants(body);
  const declared = all.find((element) => isMain(element) && !('hidden' in element.attribs));
  if (declared) return declared;

  const lengths = new Map<AnyNode, number>();
  const proseIn = (node: AnyNode): number => (isText(node) ? node.data.trim().length : (lengths.get(node) ?? 0));
  for (const element of [...all.toReversed(), body]) {
    const isLeftOut = UNREAD.has(element.name) || (element !== body && markedArea(element));
    lengths.set(element, isLeftOut ? 0 : element.children.reduce((sum, child) => sum + proseIn(child), 0));
  }
  const title = all.find(
    (element) => element.name === 'h1' && lineage(element).every((outer) => outer === body || !markedArea(outer)),
  );
  const aroundTitle = new Set(lineage(title));
  let main = body;
  for (;;) {
    const enough = Math.max(1, MOST_OF_THE_PROSE * proseIn(main));
    const inner = childElements(main).find((child) => proseIn(child) >= enough && (!title || aroundTitle.has(child)));
    if (!inner || !/^(div|article|section|form|center)$/.test(inner.name) || !inner.children.some(isTag)) return main;
    main = inner;
  }
}

/** Gives the area that an element of this page starts, if it starts one. */
export function areaFinder(body: Element): (element: Element) => string | undefined {
  const main = mainOf(body);
  return (element) => (element === main ? MAIN : element === body ? undefined : markedArea(element));
}

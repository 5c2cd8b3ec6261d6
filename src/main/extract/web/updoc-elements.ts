import type { Element } from 'domhandler';
import type { SourceElement } from '../../../shared/element';
import type { Container } from '../../../shared/extraction';
import { flowElement } from '../flow-element';
import { roundToTenth } from '../measures';
import { containerOf, withElementCounts, type Placement } from './containers';
import type { ComputedStyle } from './css/computed-style';
import { POINTS_PER_PIXEL } from './css/lengths';
import { childElements, classesOf, collapse, descendants, tagSet, textContent } from './dom';
import { areaMarkedBy } from './updoc-area-markers';
import { UNGROUPED } from './web-area';

const SKIPPED = tagSet('script style noscript svg iframe form button input select textarea meta link head');
const TEXT_HOLDERS = tagSet('h1 h2 h3 h4 h5 h6 p td th li');
const STRUCTURE = tagSet('h1 h2 h3 h4 h5 h6 p td th li ul ol table tr tbody thead');
const STRUCTURE_WITH_TEXT = tagSet('div section article span a strong em b i');
const MAX_CHILDREN_OF_LEAF = 3;
const BOLD_SHARE = 0.8;

const lengthOf = (element: Element): number => textContent(element).trim().length;

function isLeaf(container: Element): boolean {
  const children = childElements(container);
  const divides = (child: Element): boolean =>
    STRUCTURE.has(child.name) || (STRUCTURE_WITH_TEXT.has(child.name) && lengthOf(child) > 0);
  return children.length <= MAX_CHILDREN_OF_LEAF && !children.some(divides) && lengthOf(container) > 0;
}

function isMostlyOneBoldTag(element: Element): boolean {
  const enough = BOLD_SHARE * lengthOf(element);
  return descendants(element).some(
    (inner) => (inner.name === 'b' || inner.name === 'strong') && lengthOf(inner) >= enough,
  );
}

/** A container that is not a leaf loses its own text, and inline formatting and links are lost everywhere. */
export function readBody(
  body: Element,
  styleOf: (element: Element) => ComputedStyle,
): { elements: SourceElement[]; containers: Container[] } {
  const elements: SourceElement[] = [];

  function addElement(element: Element, htmlContainerPath: string, htmlArea: string): void {
    const text = collapse(textContent(element));
    if (!text) return;
    const { sizePx, family, color, isBold } = styleOf(element);
    elements.push(
      flowElement(`html-${elements.length}`, element.name === 'li' ? `- ${text}` : text, {
        fontSize: roundToTenth((sizePx ?? 0) * POINTS_PER_PIXEL),
        fontName: family,
        color,
        htmlTag: element.name,
        htmlContainerPath,
        cssClasses: classesOf(element).join(' '),
        htmlArea,
        ...((isBold || isMostlyOneBoldTag(element)) && { isBold: true }),
      }),
    );
  }

  function walk(parent: Element, placement: Placement): Container[] {
    const containers: Container[] = [];
    for (const element of childElements(parent)) {
      if (SKIPPED.has(element.name)) continue;
      const area = areaMarkedBy(element) ?? placement.area;
      if (TEXT_HOLDERS.has(element.name)) {
        addElement(element, placement.path, area);
        continue;
      }
      const container = containerOf(element, placement, area);
      if (isLeaf(element)) addElement(element, container.path, area);
      else container.children = walk(element, container);
      containers.push(container);
    }
    return containers;
  }

  const containers = walk(body, { path: '', depth: 0, area: UNGROUPED });
  return { elements, containers: withElementCounts(containers, elements) };
}

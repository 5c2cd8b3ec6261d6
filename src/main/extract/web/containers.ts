import type { Element } from 'domhandler';
import type { SourceElement } from '../../../shared/element';
import type { Container } from '../../../shared/extraction';
import { classesOf } from './dom';

/** Where in the page an element is. */
export interface Placement {
  path: string;
  depth: number;
  area: string;
}

function stepOf(element: Element): string {
  const [firstClass] = classesOf(element);
  if (element.attribs.id) return `${element.name}#${element.attribs.id}`;
  return firstClass ? `${element.name}.${firstClass}` : element.name;
}

export function containerOf(element: Element, outer: Placement, area: string): Container & Placement {
  const { id, class: className } = element.attribs;
  const cssSelector = stepOf(element);
  const path = outer.path ? `${outer.path}/${cssSelector}` : cssSelector;
  const names = { ...(id && { id }), ...(className && { className }) };
  return { tag: element.name, ...names, cssSelector, path, depth: outer.depth + 1, elementCount: 0, area };
}

/** Counts by path, so look-alike siblings share one count, and drops the containers with none. */
export function withElementCounts(containers: Container[], elements: SourceElement[]): Container[] {
  const counts = new Map<string, number>();
  for (const { htmlContainerPath } of elements) {
    for (let path = htmlContainerPath; path; path = path.slice(0, Math.max(0, path.lastIndexOf('/')))) {
      counts.set(path, (counts.get(path) ?? 0) + 1);
    }
  }
  const counted = (level: Container[]): Container[] =>
    level.flatMap(({ children = [], ...container }) => {
      const elementCount = counts.get(container.path);
      if (!elementCount) return [];
      const kept = counted(children);
      return [{ ...container, elementCount, ...(kept.length > 0 && { children: kept }) }];
    });
  return counted(containers);
}

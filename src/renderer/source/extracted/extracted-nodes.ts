import type { AreaDetection, SourceElement } from '../../../shared/element';
import { keyedAreas, type KeyedArea } from '../areas';

export type ExtractedNode = { id: string; label: string; children: ExtractedNode[] } & (
  { kind: 'page' } | { kind: 'area'; area: KeyedArea } | { kind: 'element'; area: KeyedArea; element: SourceElement }
);

function areaNode(area: KeyedArea): ExtractedNode {
  const elementNode = (element: SourceElement, under: SourceElement[] = []): ExtractedNode => ({
    kind: 'element',
    id: `${area.key}/${element.id}`,
    label: element.text || (element.body?.kind === 'image' ? element.body.picture.alt || 'Picture' : 'No text'),
    area,
    element,
    children: under.map((child) => elementNode(child)),
  });
  const children = area.sections.flatMap(({ heading, children: body }) =>
    heading ? [elementNode(heading, body)] : body.map((element) => elementNode(element)),
  );
  return { kind: 'area', id: area.key, label: area.label, area, children };
}

/** Page, area, element; the elements of a section are under its heading. Only a PDF has pages. */
export function extractedNodes(
  detection: AreaDetection,
  hasPages: boolean,
  isHidden: (area: KeyedArea) => boolean,
): ExtractedNode[] {
  const areas = keyedAreas(detection).map((area) => (isHidden(area) ? { ...area, sections: [] } : area));
  // An area that runs over the whole document belongs to no one page.
  if (!hasPages || (areas.length === 1 && areas[0]?.fragments)) return areas.map(areaNode);
  return [...new Set(areas.map(({ page }) => page))].map((page) => ({
    kind: 'page',
    id: `page-${page}`,
    label: `Page ${page}`,
    children: areas.filter((area) => area.page === page).map(areaNode),
  }));
}

/** The rows from top to bottom, leaving out those under a collapsed one. */
export const rowsOf = (nodes: ExtractedNode[], collapsed?: ReadonlySet<string>): ExtractedNode[] =>
  nodes.flatMap((node) => (collapsed?.has(node.id) ? [node] : [node, ...rowsOf(node.children, collapsed)]));

/** The first node that passes, after its ancestors. Empty when none does. */
export function pathTo(nodes: ExtractedNode[], isWanted: (node: ExtractedNode) => boolean): ExtractedNode[] {
  for (const node of nodes) {
    if (isWanted(node)) return [node];
    const rest = pathTo(node.children, isWanted);
    if (rest.length > 0) return [node, ...rest];
  }
  return [];
}

/** The elements that hold some words, under their ancestors. */
export function nodesFound(nodes: ExtractedNode[], words: string): ExtractedNode[] {
  return nodes.flatMap((node) => {
    const children = nodesFound(node.children, words);
    const isFound = node.kind === 'element' && node.label.toLowerCase().includes(words.toLowerCase());
    return isFound || children.length > 0 ? { ...node, children } : [];
  });
}

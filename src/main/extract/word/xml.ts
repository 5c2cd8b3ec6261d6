import { DOMParser, onErrorStopParsing, type Document, type Element, type Node } from '@xmldom/xmldom';

const ELEMENT_NODE = 1;

/** Throws on XML that is not well formed. Declared entities are never expanded. */
export const parseXml = (xml: string): Document =>
  new DOMParser({ onError: onErrorStopParsing }).parseFromString(xml, 'text/xml');

export const declaredEncoding = (bytes: Uint8Array): string | undefined =>
  /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];

export function nestingOf(xml: string): number {
  let [depth, deepest] = [0, 0];
  for (const [, closes, rest] of xml.matchAll(/<(\/?)(\w[^<>]*)>/g)) {
    if (!rest?.endsWith('/')) deepest = Math.max(deepest, (depth += closes ? -1 : 1));
  }
  return deepest;
}

/** Names are matched without their namespace, which is all that sets strict files apart from ordinary ones. */
export function childrenOf(parent: Node | null | undefined, name?: string): Element[] {
  const children: Element[] = [];
  for (let node = parent?.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === ELEMENT_NODE && (!name || node.localName === name)) children.push(node as Element);
  }
  return children;
}

export function childAt(parent: Element | null | undefined, ...names: string[]): Element | undefined {
  return names.reduce<Element | undefined>((element, name) => childrenOf(element, name)[0], parent ?? undefined);
}

export const attributeOf = (element: Element | undefined, name: string): string | undefined =>
  element && [...element.attributes].find((attribute) => attribute.localName === name)?.value;

/** Most of Word's settings are an element with a `val`. */
export const valueAt = (parent: Element | undefined, ...names: string[]): string | undefined =>
  attributeOf(childAt(parent, ...names), 'val');

/** A switch is on when present, unless its value says otherwise. Undefined when it is absent. */
export function switchAt(parent: Element | undefined, ...names: string[]): boolean | undefined {
  const element = childAt(parent, ...names);
  return element && !/^(0|false|off)$/.test(attributeOf(element, 'val') ?? '');
}

export const byAttribute = (elements: Element[], name: string): Map<string | undefined, Element> =>
  new Map(elements.map((element) => [attributeOf(element, name) ?? '', element]));

/** The nearest first. */
export function ancestorsOf(node: Node): Element[] {
  const ancestors: Element[] = [];
  for (let parent = node.parentNode; parent; parent = parent.parentNode) ancestors.push(parent as Element);
  return ancestors;
}

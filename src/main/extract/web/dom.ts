import { isTag, isText, type AnyNode, type Document, type Element } from 'domhandler';
import sniffEncoding from 'html-encoding-sniffer';
import { parse } from 'parse5';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import type { Outcome } from '../../../shared/problem';
import { MAX_NESTING, TooDeep } from '../limits';
import { charsetOf, MEGABYTE, type SourceInput } from '../source-input';
import { sourceText } from '../source-text';
import { unreadable } from '../unreadable';

const MAX_PAGE_BYTES = 50 * MEGABYTE;

export function decodeHtml(input: SourceInput): Outcome<string> {
  const { name, bytes, contentType } = input;
  if (bytes.length > MAX_PAGE_BYTES) {
    throw unreadable('source-too-large', name, `a web page may be no larger than ${MAX_PAGE_BYTES / MEGABYTE} MB`);
  }
  return sourceText(input, sniffEncoding(bytes, { transportLayerEncodingLabel: charsetOf(contentType) }));
}

/** As a browser with scripts turned off would. It stops early at deep nesting, which takes quadratic time to parse. */
export function parseHtml(html: string): Document {
  let depth = 0;
  const onItemPush = (): void => {
    if (++depth > MAX_NESTING) throw new TooDeep();
  };
  const treeAdapter = { ...adapter, onItemPush, onItemPop: () => void depth-- };
  return parse(html, { treeAdapter, scriptingEnabled: false });
}

export const tagSet = (names: string): Set<string> => new Set(names.split(' '));

/** A frameset has none. */
export const bodyOf = (document: Document): Element | undefined =>
  childElements(document)
    .flatMap(childElements)
    .find(({ name }) => name === 'body');

export const childElements = (parent: Document | Element): Element[] => parent.children.filter(isTag);

/** In document order. A template's content is not part of the page. */
export function descendants(parent: Document | Element): Element[] {
  const found: Element[] = [];
  const pending = childElements(parent).reverse();
  for (let element = pending.pop(); element; element = pending.pop()) {
    found.push(element);
    for (const child of childElements(element).reverse()) pending.push(child);
  }
  return found;
}

export function textContent(node: AnyNode): string {
  if (isText(node)) return node.data;
  return isTag(node) ? node.children.map(textContent).join('') : '';
}

/** No-break spaces count as whitespace. */
export const collapse = (text: string): string => text.replace(/\p{White_Space}+/gu, ' ').trim();

export const classesOf = (element: Element): string[] => [...new Set(element.attribs.class?.match(/[^ \t\n\f\r]+/g))];

export const parentElement = ({ parent }: Element): Element | undefined =>
  parent && isTag(parent) ? parent : undefined;

export const isHeading = ({ name }: Element): boolean => /^h[1-6]$/.test(name);

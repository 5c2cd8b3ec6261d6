import type { Element, ElementContent, Root } from 'hast';
import type { BlockContent, Heading, PhrasingContent, RootContent, TableRow } from 'mdast';

const LINE_BREAK: PhrasingContent = { type: 'break' };

const html = (value: string): PhrasingContent => ({ type: 'html', value });

const elementsIn = ({ children }: { children: Root['children'] }): Element[] =>
  children.filter((child) => child.type === 'element');

const isList = (node: ElementContent): node is Element => node.type === 'element' && /^[ou]l$/.test(node.tagName);

const textIn = (node: ElementContent): string =>
  node.type === 'element' ? (node.tagName === 'br' ? ' ' : node.children.map(textIn).join('')) : node.value;

function inline(nodes: ElementContent[], lineBreak: PhrasingContent): PhrasingContent[] {
  const phrases: PhrasingContent[] = [];
  for (const node of nodes) {
    const last = phrases.at(-1);
    // What must be escaped depends on the text beside it.
    if (node.type === 'text' && last?.type === 'text') last.value += node.value;
    else if (node.type === 'text') phrases.push({ type: 'text', value: node.value });
    else if (node.type === 'element') phrases.push(...phrasesOf(node, lineBreak));
  }
  return phrases;
}

function phrasesOf(node: Element, lineBreak: PhrasingContent): PhrasingContent[] {
  const { tagName, properties } = node;
  const children = inline(node.children, lineBreak);
  if (tagName === 'br') return [{ ...lineBreak }];
  if (tagName === 'a') return [{ type: 'link', url: String(properties.href), children }];
  if (tagName === 'img') return [{ type: 'image', url: String(properties.src), alt: String(properties.alt) }];
  if (tagName === 'strong') return [{ type: 'strong', children }];
  if (tagName === 'em') return [{ type: 'emphasis', children }];
  if (tagName === 's') return [{ type: 'delete', children }];
  if (tagName === 'code') return [{ type: 'inlineCode', value: textIn(node) }];
  // Markdown has no mark for raised text, and without one 10² would read as 102.
  return [html(`<${tagName}>`), ...children, html(`</${tagName}>`)];
}

const paragraph = (nodes: ElementContent[]): BlockContent => ({
  type: 'paragraph',
  children: inline(nodes, LINE_BREAK),
});

const tableRow = (row: Element): TableRow => ({
  type: 'tableRow',
  children: elementsIn(row).map((cell) => ({ type: 'tableCell', children: inline(cell.children, html('<br>')) })),
});

function block(node: Element): BlockContent {
  const { tagName, properties, children } = node;
  if (tagName === 'p') return paragraph(children);
  if (tagName === 'blockquote') return { type: 'blockquote', children: elementsIn(node).map(block) };
  if (tagName === 'pre') return { type: 'code', value: textIn(node) };
  if (tagName === 'table') return { type: 'table', children: elementsIn(node).flatMap(elementsIn).map(tableRow) };
  if (tagName === 'ol' || tagName === 'ul') {
    const items = elementsIn(node).map((item) => ({
      type: 'listItem' as const,
      spread: false,
      children: [
        paragraph(item.children.filter((child) => !isList(child))),
        ...item.children.filter(isList).map(block),
      ],
    }));
    return {
      type: 'list',
      ordered: tagName === 'ol',
      start: Number(properties.start ?? 1),
      spread: false,
      children: items,
    };
  }
  const depth = Number(tagName.slice(1)) as Heading['depth'];
  return { type: 'heading', depth, children: inline(children, { type: 'text', value: ' ' }) };
}

/** Only for the few tags that `toTree` makes. A converter for all of HTML takes many times as long. */
export const mdastOf = (tree: Root): RootContent[] =>
  elementsIn(tree)
    .filter(({ children }) => children.length > 0)
    .map(block);

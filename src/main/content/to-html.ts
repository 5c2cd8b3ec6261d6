import type { Element, ElementContent, Nodes, Properties, Root, RootContent } from 'hast';
import { toHtml as serialise } from 'hast-util-to-html';
import type { BlockBody, ListItem, Run, TableCell } from '../../shared/content';
import { PICTURE_SCHEME } from '../../shared/page-preview';
import { headRowCount } from './table-grid';

const tag = (tagName: string, children: ElementContent[] = [], properties: Properties = {}): Element => ({
  type: 'element',
  tagName,
  properties,
  children,
});

/** A link in a source is not trusted: it may hold a script. */
export function isSafeLink(link: string): boolean {
  const { protocol } = URL.canParse(link, 'https://base.invalid') ? new URL(link, 'https://base.invalid') : {};
  return ['http:', 'https:', 'mailto:', 'tel:'].includes(protocol ?? '');
}

/** The children of a style's tag at the end of `siblings`, which is added unless the last run left it open. */
function within(siblings: ElementContent[], tagName: string, href?: string): ElementContent[] {
  const last = siblings.at(-1);
  if (last?.type === 'element' && last.tagName === tagName && last.properties.href === href) return last.children;
  const added = tag(tagName, [], href === undefined ? {} : { href });
  siblings.push(added);
  return added.children;
}

function inline(runs: readonly Run[]): ElementContent[] {
  const nodes: ElementContent[] = [];
  for (const { text, link, bold, italic, strike, script, code } of runs) {
    let siblings = nodes;
    if (link !== undefined && isSafeLink(link)) siblings = within(siblings, 'a', link);
    if (bold) siblings = within(siblings, 'strong');
    if (italic) siblings = within(siblings, 'em');
    if (strike) siblings = within(siblings, 's');
    if (script) siblings = within(siblings, script === 'super' ? 'sup' : 'sub');
    if (code) siblings = within(siblings, 'code');
    for (let start = 0; start < text.length;) {
      const lineBreak = text.indexOf('\n', start);
      const end = lineBreak < 0 ? text.length : lineBreak;
      if (end > start) siblings.push({ type: 'text', value: text.slice(start, end) });
      if (lineBreak >= 0) siblings.push(tag('br'));
      start = end + 1;
    }
  }
  return nodes;
}

function table(rows: TableCell[][]): Element {
  const span = (count = 1): number | undefined => (count > 1 ? count : undefined);
  const cell = ({ header, runs, colSpan, rowSpan }: TableCell): Element =>
    tag(header ? 'th' : 'td', inline(runs), { colSpan: span(colSpan), rowSpan: span(rowSpan) });
  const lines = rows.map((row) => tag('tr', row.map(cell)));
  const headRows = headRowCount(rows);
  const head = headRows > 0 ? [tag('thead', lines.slice(0, headRows))] : [];
  return tag('table', [...head, tag('tbody', lines.slice(headRows))]);
}

/** `open` holds the list at each depth, and is left as the next item needs it. */
function addListItem(top: ElementContent[], open: Element[], { depth, number, numbering, runs }: ListItem): void {
  const level = Math.min(depth, open.length);
  open.length = Math.min(open.length, level + 1);
  const tagName = number === undefined ? 'ul' : 'ol';
  let list = open[level];
  const nextNumber = list && Number(list.properties.start ?? 1) + list.children.length;
  if (
    list?.tagName !== tagName ||
    list.properties.type !== numbering ||
    (number !== undefined && number !== nextNumber)
  ) {
    list = open[level] = tag(tagName, [], { type: numbering, start: number === 1 ? undefined : number });
    const parent = open[level - 1]?.children.at(-1);
    (parent?.type === 'element' ? parent.children : top).push(list);
  }
  list.children.push(tag('li', inline(runs)));
}

function standalone(block: Exclude<BlockBody, ListItem>): Element {
  switch (block.kind) {
    case 'heading':
      return tag(`h${Math.min(6, Math.max(1, block.level))}`, inline(block.runs));
    case 'quote':
      return tag('blockquote', [tag('p', inline(block.runs))]);
    case 'code':
      return tag('pre', [
        tag(
          'code',
          block.runs.map(({ text }) => ({ type: 'text', value: text })),
        ),
      ]);
    case 'table':
      return table(block.rows);
    case 'image': {
      const { url, ref, alt } = block.picture;
      return tag('p', [tag('img', [], { src: url && isSafeLink(url) ? url : PICTURE_SCHEME + ref, alt })]);
    }
    case 'caption':
    case 'paragraph':
      return tag('p', inline(block.runs));
  }
}

export function toTree(blocks: readonly BlockBody[]): Root {
  const children: ElementContent[] = [];
  const openLists: Element[] = [];
  for (const block of blocks) {
    if (block.kind === 'listItem') {
      addListItem(children, openLists, block);
    } else {
      openLists.length = 0;
      children.push(standalone(block));
    }
  }
  return { type: 'root', children };
}

export const htmlOfTree = (tree: Nodes): string =>
  serialise(tree, { characterReferences: { useNamedReferences: true } });

const escaped = (text: string): string =>
  /[<&]/.test(text) ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : text;

function hasAttributes({ properties }: Element): boolean {
  for (const name in properties) if (properties[name] !== undefined) return true;
  return false;
}

/** The library spells the attributes, which may hold anything. */
const openingOf = (node: Element): string =>
  hasAttributes(node)
    ? htmlOfTree(tag(node.tagName, [], node.properties)).slice(0, -`</${node.tagName}>`.length)
    : `<${node.tagName}>`;

/** Bare tags and text, which are nearly all, are spelt here: the library takes ten times as long over them. */
function spelt(nodes: readonly RootContent[]): string {
  let html = '';
  for (const node of nodes) {
    if (node.type === 'text') html += escaped(node.value);
    else if (node.type !== 'element' || node.tagName === 'img') html += htmlOfTree(node);
    else if (node.tagName === 'br') html += '<br>';
    else html += `${openingOf(node)}${spelt(node.children)}</${node.tagName}>`;
  }
  return html;
}

/** Every run is taken as literal text: content with markup goes through `renderHtml`. */
export const toHtml = (blocks: readonly BlockBody[]): string => spelt(toTree(blocks).children);

export const toInlineHtml = (runs: readonly Run[]): string => spelt(inline(runs));

import type { Element, ElementContent, Properties, Root } from 'hast';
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

/** From the outside in. */
const STYLES: ((run: Run) => Element | false | undefined)[] = [
  ({ link }) => link !== undefined && isSafeLink(link) && tag('a', [], { href: link }),
  ({ bold }) => bold && tag('strong'),
  ({ italic }) => italic && tag('em'),
  ({ strike }) => strike && tag('s'),
  ({ script }) => script && tag(script === 'super' ? 'sup' : 'sub'),
  ({ code }) => code && tag('code'),
];

function inline(runs: readonly Run[]): ElementContent[] {
  const nodes: ElementContent[] = [];
  for (const run of runs) {
    let siblings = nodes;
    for (const wrapper of STYLES.map((style) => style(run))) {
      if (!wrapper) continue;
      const last = siblings.at(-1);
      const continues =
        last?.type === 'element' &&
        last.tagName === wrapper.tagName &&
        last.properties.href === wrapper.properties.href;
      if (!continues) siblings.push(wrapper);
      siblings = continues ? last.children : wrapper.children;
    }
    run.text.split('\n').forEach((value, at) => {
      if (at > 0) siblings.push(tag('br'));
      if (value) siblings.push({ type: 'text', value });
    });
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

export const htmlOfTree = (tree: Root): string =>
  serialise(tree, { characterReferences: { useNamedReferences: true } });

/** Every run is taken as literal text: content with markup goes through `renderHtml`. */
export const toHtml = (blocks: readonly BlockBody[]): string => htmlOfTree(toTree(blocks));

export const toInlineHtml = (runs: readonly Run[]): string => htmlOfTree({ type: 'root', children: inline(runs) });

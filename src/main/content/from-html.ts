import type { Element, Parents, Root } from 'hast';
import { textOfRuns, type BlockBody, type Run, type TableCell, type TextBody } from '../../shared/content';
import { asNumbering, counted } from '../../shared/numerals';
import { PICTURE_SCHEME } from '../../shared/page-preview';
import { INLINE_STYLES } from './inline-tags';
import { trimRuns } from './runs';

type Style = Omit<Run, 'text'>;

const BREAKING_TAGS = /^(p|div|section|blockquote|pre|h[1-6]|li|dt|dd|hr|details|summary)$/;

const elementsIn = ({ children }: Element): Element[] => children.filter((child) => child.type === 'element');

function tableRows(parent: Element): TableCell[][] {
  return elementsIn(parent).flatMap((row) => {
    if (row.tagName !== 'tr') return tableRows(row);
    const cells = elementsIn(row).map((cell): TableCell => {
      const lines = blocksOfTree({ type: 'root', children: cell.children }).filter((block) => 'runs' in block);
      const runs = lines.flatMap((line, at) => (at > 0 ? [{ text: '\n' }, ...line.runs] : line.runs));
      const span = (name: string): number => Number(cell.properties[name] ?? 1);
      return { runs, header: cell.tagName === 'th', colSpan: span('colSpan'), rowSpan: span('rowSpan') };
    });
    return [cells];
  });
}

/** The structure of sanitised HTML. */
export function blocksOfTree(tree: Root): BlockBody[] {
  const blocks: BlockBody[] = [];
  let runs: Run[] = [];

  function close(holder: TextBody): void {
    if (textOfRuns(runs).trim() !== '') blocks.push({ ...holder, runs: trimRuns(runs) });
    runs = [];
  }

  function holderFor({ tagName }: Element, outer: TextBody): TextBody {
    if (/^h\d$/.test(tagName)) return { kind: 'heading', level: Number(tagName[1]), runs: [] };
    if (tagName === 'blockquote') return { kind: 'quote', runs: [] };
    return tagName === 'pre' ? { kind: 'code', runs: [] } : outer;
  }

  function visitList(list: Element, holder: TextBody, style: Style): void {
    const depth = holder.kind === 'listItem' ? holder.depth + 1 : 0;
    elementsIn(list).forEach((item, at) => {
      const number =
        list.tagName === 'ol'
          ? counted(Number(list.properties.start ?? 1) + at, asNumbering(list.properties.type))
          : {};
      visitBlock(item, { kind: 'listItem', depth, ...number, runs: [] }, style);
    });
  }

  function visitBlock(parent: Parents, holder: TextBody, style: Style): void {
    visit(parent, holder, style);
    close(holder);
  }

  function visit(parent: Parents, holder: TextBody, style: Style): void {
    for (const node of parent.children) {
      if (node.type === 'text') {
        runs.push({ ...style, text: holder.kind === 'code' ? node.value : node.value.replace(/[ \t\r\n]+/g, ' ') });
      }
      if (node.type !== 'element') continue;
      const { tagName, properties } = node;
      if (BREAKING_TAGS.test(tagName) || /^(ul|ol|table|img)$/.test(tagName)) close(holder);

      if (tagName === 'br') runs.push({ text: '\n' });
      else if (tagName === 'ul' || tagName === 'ol') visitList(node, holder, style);
      else if (tagName === 'table') blocks.push({ kind: 'table', rows: tableRows(node) });
      else if (tagName === 'img') blocks.push(image(String(properties.src ?? ''), String(properties.alt ?? '')));
      else if (BREAKING_TAGS.test(tagName)) visitBlock(node, holderFor(node, holder), style);
      else
        visit(node, holder, {
          ...style,
          ...INLINE_STYLES.get(tagName),
          ...(properties.href ? { link: String(properties.href) } : {}),
        });
    }
  }

  visitBlock(tree, { kind: 'paragraph', runs: [] }, {});
  return blocks;
}

function image(src: string, alt: string): BlockBody {
  const place = src.startsWith(PICTURE_SCHEME) ? { ref: src.slice(PICTURE_SCHEME.length) } : { ref: src, url: src };
  return { kind: 'image', picture: { ...place, alt, width: 0, height: 0 } };
}

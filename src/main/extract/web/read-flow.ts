import { isTag, isText, type Element } from 'domhandler';
import {
  textOfRuns,
  type BlockBody,
  type Picture,
  type Run,
  type TableCell,
  type TextBody,
} from '../../../shared/content';
import type { SourceElement } from '../../../shared/element';
import type { Container } from '../../../shared/extraction';
import { INLINE_STYLES } from '../../content/inline-tags';
import { roundToTenth } from '../measures';
import { cellRuns, codeRuns, structuredElement, tidyRuns, type StyledRun } from '../styled-runs';
import { isEmoji, isIcon, linkOf, pictureOf } from './addresses';
import { containerOf, withElementCounts, type Placement } from './containers';
import type { ComputedStyle } from './css/computed-style';
import { MEDIUM_PX, POINTS_PER_PIXEL } from './css/lengths';
import { childElements, classesOf, textContent } from './dom';
import { bodyWithin, isAside, PARAGRAPH, signOf, startsBlock, TEXT_TAGS, UNREAD_TAGS } from './flow-rules';
import { ListCounter } from './list-counter';
import { isDataTable, rowsOf, spansOf } from './tables';
import { UNGROUPED } from './web-area';

interface FlowOptions {
  idPrefix: string;
  base: string | undefined;
  styleOf: (element: Element) => ComputedStyle;
  areaOf: (element: Element) => string | undefined;
}

/** Where the walk is: the block that holds the text, what it becomes, and the styles that tags have opened. */
interface Scope {
  holder: Element;
  placement: Placement;
  body: TextBody;
  inline: Omit<Run, 'text'>;
  containers: Container[];
  list?: ListCounter;
}

interface Found {
  body: BlockBody;
  scope: Scope;
}

const isList = ({ name }: Element): boolean => /^(ul|ol|menu)$/.test(name);

/** A list is often written directly inside another, and not inside its item. */
function depthWithin({ body, holder, list }: Scope): number {
  if (body.kind === 'listItem') return body.depth + 1;
  return isList(holder) ? (list?.depth ?? 0) + 1 : 0;
}

class FlowReader {
  readonly found: Found[] = [];
  private runs: StyledRun[] = [];
  private pictures: Picture[] = [];
  private readonly itemsMade = new Map<TextBody, Found>();

  constructor(private readonly options: FlowOptions) {}

  readBlock(element: Element, scope: Scope): void {
    this.readChildren(element, scope);
    this.close(scope);
  }

  private readChildren(parent: Element, scope: Scope): void {
    const { sizePx, family, color, isBold, isItalic, display } = this.options.styleOf(parent);
    const look = { fontSize: roundToTenth((sizePx ?? MEDIUM_PX) * POINTS_PER_PIXEL), fontName: family, color };
    const add = (text: string): void =>
      void this.runs.push({ ...scope.inline, bold: isBold, italic: isItalic, look, text });
    for (const node of parent.children) {
      if (isText(node)) add(scope.body.kind === 'code' ? node.data : node.data.replace(/[ \t\n\r\f]+/g, ' '));
      if (!isTag(node)) continue;
      const sign = signOf(node);
      if (sign) add(sign);
      else if (node.name === 'img') add(this.addPicture(node, scope));
      else if (!UNREAD_TAGS.has(node.name)) this.readElement(node, scope, display);
    }
  }

  private readElement(element: Element, scope: Scope, outerDisplay: string | undefined): void {
    const { display } = this.options.styleOf(element);
    if (startsBlock(element, display, outerDisplay, TEXT_TAGS.has(scope.holder.name)))
      return this.enter(element, scope);
    if (isAside(element, display, scope.holder)) return;
    const link = element.name === 'a' ? linkOf(element.attribs.href, this.options.base) : undefined;
    // Boxes stand apart on screen even where no space is written between them.
    if (/^(inline-)?(block|flex|grid)/.test(display ?? outerDisplay ?? '')) this.runs.push({ text: ' ' });
    if (element.name === 'q') this.runs.push({ text: '“' });
    const inline = { ...scope.inline, ...INLINE_STYLES.get(element.name), ...(link && { link }) };
    this.readChildren(element, { ...scope, inline });
    if (element.name === 'q') this.runs.push({ text: '”' });
  }

  /** Gives the text that stands for it: an emoji, or the name of an icon that is all that a cell holds. */
  private addPicture(image: Element, scope: Scope): string {
    const picture = pictureOf(image, this.options.base);
    if (!picture) return '';
    if (isIcon(picture)) {
      const isValue = /^t[dh]$/.test(scope.holder.name) && textContent(scope.holder).trim() === '';
      return isValue || isEmoji(picture.alt) ? picture.alt : '';
    }
    const last = this.found.at(-1)?.body;
    const isFallbackCopy = [...this.pictures, last?.kind === 'image' && last.picture].some(
      (known) => known && known.ref === picture.ref,
    );
    if (isFallbackCopy) return '';
    // A picture amid text follows its paragraph and does not split it.
    if (textOfRuns(this.runs).trim()) this.pictures.push(picture);
    else this.found.push({ body: { kind: 'image', picture }, scope: { ...scope, holder: image } });
    return '';
  }

  private enter(element: Element, outer: Scope): void {
    this.close(outer);
    const area = this.options.areaOf(element) ?? outer.placement.area;
    const { listStyle } = this.options.styleOf(element);
    const count = (): TextBody => outer.list?.count(element, listStyle) ?? { kind: 'listItem', depth: 0, runs: [] };
    const scope: Scope = {
      ...outer,
      holder: element,
      body: bodyWithin(element, outer.body, count),
      placement: { ...outer.placement, area },
    };
    if (!TEXT_TAGS.has(element.name)) {
      const container = { ...containerOf(element, outer.placement, area), children: [] };
      outer.containers.push(container);
      Object.assign(scope, { placement: container, containers: container.children });
    }
    if (isList(element)) scope.list = new ListCounter(element, listStyle, depthWithin(outer));
    if (element.name === 'table' && isDataTable(element)) this.readTable(element, scope);
    else this.readBlock(element, scope);
  }

  private readTable(table: Element, scope: Scope): void {
    for (const caption of childElements(table).filter(({ name }) => name === 'caption')) this.enter(caption, scope);
    const pictures: Found[] = [];
    const readCell = (cell: Element): TableCell => {
      const reader = new FlowReader(this.options);
      reader.readBlock(cell, { ...scope, holder: cell, body: PARAGRAPH, containers: [] });
      pictures.push(
        ...reader.found
          .filter(({ body }) => body.kind === 'image')
          .map((one) => ({ ...one, scope: { ...scope, holder: one.scope.holder } })),
      );
      return {
        runs: cellRuns(reader.found.map(({ body }) => body)),
        ...(cell.name === 'th' && { header: true }),
        ...spansOf(cell),
      };
    };
    let hasText = false;
    const all = rowsOf(table).map((row) => {
      const cells = row.map(readCell);
      hasText ||= cells.some(({ runs }) => runs.length > 0);
      // A picture that heads a box of facts stays above them.
      if (!hasText) this.found.push(...pictures.splice(0));
      return cells;
    });
    const isSpanned = all.flat().some(({ rowSpan }) => rowSpan);
    const rows = all.filter((row) => isSpanned || row.some(({ runs }) => runs.length > 0));
    if (rows.length > 0) this.found.push({ body: { kind: 'table', rows }, scope });
    this.found.push(...pictures);
  }

  private close(scope: Scope): void {
    const { body } = scope;
    const runs = body.kind === 'code' ? codeRuns(this.runs) : tidyRuns(this.runs);
    const item = this.itemsMade.get(body);
    if (runs.length > 0 && item && item === this.found.at(-1) && 'runs' in item.body) {
      item.body.runs.push({ text: '\n' }, ...runs);
    } else if (runs.length > 0) {
      const found = { body: { ...(item ? PARAGRAPH : body), runs }, scope };
      this.found.push(found);
      if (body.kind === 'listItem' && !item) this.itemsMade.set(body, found);
    }
    this.found.push(...this.pictures.map((picture): Found => ({ body: { kind: 'image', picture }, scope })));
    [this.runs, this.pictures] = [[], []];
  }
}

/** A class on a tag that wraps all of a block's text describes the block, as in `<div><span class="price">`. */
function classesWithin(holder: Element): string[] {
  const [only, ...others] = holder.children.filter((node) => textContent(node).trim() !== '');
  return [...classesOf(holder), ...(only && isTag(only) && others.length === 0 ? classesWithin(only) : [])];
}

/** Reads HTML as a person sees it: all its text, in blocks, with its styles, links, lists, tables and pictures. */
export function readFlow(body: Element, options: FlowOptions): { elements: SourceElement[]; containers: Container[] } {
  const reader = new FlowReader(options);
  const containers: Container[] = [];
  const placement = { path: '', depth: 0, area: options.areaOf(body) ?? UNGROUPED };
  reader.readBlock(body, { holder: body, placement, body: PARAGRAPH, inline: {}, containers });
  const elements = reader.found.map(({ body: content, scope }, index) =>
    structuredElement(`${options.idPrefix}-${index}`, content, {
      htmlTag: content.kind === 'image' ? 'img' : content.kind === 'listItem' ? 'li' : scope.holder.name,
      htmlContainerPath: scope.placement.path,
      cssClasses: [...new Set(classesWithin(scope.holder))].join(' '),
      htmlArea: scope.placement.area,
    }),
  );
  return { elements, containers: withElementCounts(containers, elements) };
}

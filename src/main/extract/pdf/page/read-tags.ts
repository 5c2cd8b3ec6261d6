import type { Pdfium } from '../pdfium';
import type { Role, Tag, TaggedCell } from './studio-page';

export interface PageTags {
  tags: Tag[];
  tables: TaggedCell[][][];
  tagOf: Map<number, number>;
}

/** Where in the tree an element stands. */
interface Setting {
  /** The block that loose content belongs to. It gets its place among the tags with its first content. */
  block: { tag: Tag; place?: number };
  listDepth: number;
  table?: TaggedCell[][];
  cell?: TaggedCell;
}

const INLINE =
  /^(Span|Link|Lbl|LBody|Em|Strong|Sub|NonStruct|Reference|Quote|Code|Annot|Ruby|R[BTP]|W[TP]|Warichu|BibEntry|Formula)$/;
const GROUPING = /^(?:Document|Part|Art|Sect|Div)$/;
const ROLES: Record<string, Role> = { LI: 'item', Caption: 'caption', BlockQuote: 'quote', Figure: 'figure' };
/** What programs put where the author gave no description. */
const NO_DESCRIPTION = /^\s*(?:figure|image|picture|graphic|shape)\s*\d*\s*$/i;
const MAX_DEPTH = 100;
const MAX_SPAN = 1000;

export const noTags = (): PageTags => ({ tags: [], tables: [], tagOf: new Map() });

function readCell({ raw, float, out, wrapped }: Pdfium, element: number, type: string): TaggedCell {
  const cell = { tags: [], isHeader: type === 'TH', colSpan: 1, rowSpan: 1 };
  for (let index = raw.FPDF_StructElement_GetAttributeCount(element) - 1; index >= 0; index--) {
    const attributes = raw.FPDF_StructElement_GetAttributeAtIndex(element, index);
    for (const [key, name] of [
      ['colSpan', 'ColSpan'],
      ['rowSpan', 'RowSpan'],
    ] as const) {
      const value = attributes && wrapped.FPDF_StructElement_Attr_GetValue(attributes, name);
      if (value && raw.FPDF_StructElement_Attr_GetNumberValue(value, out)) {
        cell[key] = Math.min(MAX_SPAN, Math.max(1, Math.round(float(0))));
      }
    }
  }
  return cell;
}

/** The blocks that a tagged PDF has on this page, in the order of its structure tree. */
export function readTags(pdfium: Pdfium, page: number): PageTags {
  const { raw } = pdfium;
  const found = noTags();

  function blockFor(element: number, type: string, { block, listDepth }: Setting): Setting['block'] {
    const heading = /^(?:H(\d?)|Title)$/.exec(type);
    if (heading) return { tag: { role: 'heading', level: Number(heading[1] ?? 0) } };
    const role = ROLES[type];
    if (role === 'figure') {
      const alt = pdfium.text((buffer, size) => raw.FPDF_StructElement_GetAltText(element, buffer, size));
      return { tag: { role, level: 0, alt: NO_DESCRIPTION.test(alt) ? '' : alt.replace(/\s+/g, ' ').trim() } };
    }
    if (role) return { tag: { role, level: Math.max(0, listDepth - 1) } };
    if (GROUPING.test(type) && block.tag.isLoose) return { tag: block.tag };
    const isInherited = block.tag.role === 'caption' || block.tag.role === 'quote';
    return { tag: isInherited ? block.tag : { role: 'paragraph', level: 0 } };
  }

  function enter(element: number, type: string, outer: Setting): Setting {
    const inner: Setting = { block: outer.block, listDepth: outer.listDepth, table: outer.table, cell: outer.cell };
    if (type === 'L') inner.listDepth++;
    if (type === 'Table' && !outer.cell) found.tables.push((inner.table = []));
    if (type === 'TR' && !outer.cell) outer.table?.push([]);
    if ((type === 'TD' || type === 'TH') && !outer.cell)
      outer.table?.at(-1)?.push((inner.cell = readCell(pdfium, element, type)));
    // The first paragraph of a list item is the item.
    const isItemText = type === 'P' && outer.block.tag.role === 'item';
    if (!INLINE.test(type) && !isItemText) inner.block = blockFor(element, type, outer);
    return inner;
  }

  function visit(element: number, outer: Setting, depth: number): void {
    const type = pdfium.text((buffer, size) => raw.FPDF_StructElement_GetType(element, buffer, size));
    const setting = enter(element, type, outer);
    const { block, cell, table } = setting;
    for (let index = 0, count = raw.FPDF_StructElement_CountChildren(element); index < count; index++) {
      const child = raw.FPDF_StructElement_GetChildAtIndex(element, index);
      const id = child ? -1 : raw.FPDF_StructElement_GetChildMarkedContentID(element, index);
      if (child && depth < MAX_DEPTH) visit(child, setting, depth + 1);
      // PDFium gives only the elements with content on this page, which an empty cell lacks.
      if (!child && id < 0 && type === 'TR' && !cell)
        table?.at(-1)?.push({ tags: [], isHeader: false, colSpan: 1, rowSpan: 1 });
      if (id < 0) continue;
      if (block.place === undefined) {
        block.place = found.tags.push(block.tag) - 1;
        cell?.tags.push(block.place);
      }
      found.tagOf.set(id, block.place);
    }
    const isInterruption = block !== outer.block && !/^(Figure|Note|FENote|Form)$/.test(type);
    if (isInterruption)
      Object.assign(outer.block, { place: undefined }, type === 'L' && { tag: { role: 'paragraph', level: 0 } });
  }

  const tree = raw.FPDF_StructTree_GetForPage(page);
  if (!tree) return found;
  for (let index = 0, count = raw.FPDF_StructTree_CountChildren(tree); index < count; index++) {
    const root = raw.FPDF_StructTree_GetChildAtIndex(tree, index);
    if (root) visit(root, { block: { tag: { role: 'paragraph', level: 0, isLoose: true } }, listDepth: 0 }, 0);
  }
  raw.FPDF_StructTree_Close(tree);
  return found;
}

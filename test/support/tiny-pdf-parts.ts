import { PDFName, PDFString, type PDFContext, type PDFDict, type PDFDocument, type PDFRef } from 'pdf-lib';

/** A type, then children: tags, the ids of `marked` content, or a string for the alternative text. */
export type TinyTag = [type: string, ...children: (TinyTag | number | string)[]];

export const marked = (id: number, ...content: string[]) => `/P <</MCID ${id}>> BDC ${content.join('\n')} EMC`;

/** Only one page of a file may have tags. */
export function addTags({ context, catalog }: PDFDocument, page: PDFDict, Pg: PDFRef, tags: TinyTag[]) {
  const root = context.nextRef();
  const parents: PDFRef[] = [];
  function add([S, ...children]: TinyTag, P: PDFRef): PDFRef {
    const ref = context.nextRef();
    const alt = children.find((child) => typeof child === 'string');
    const K = children
      .filter((child) => typeof child !== 'string')
      .map((child) => (typeof child === 'number' ? ((parents[child] = ref), child) : add(child, ref)));
    context.assign(ref, context.obj({ Type: 'StructElem', S, P, Pg, K, ...(alt && { Alt: PDFString.of(alt) }) }));
    return ref;
  }
  const K = [add(['Document', ...tags], root)];
  context.assign(root, context.obj({ Type: 'StructTreeRoot', K, ParentTree: { Nums: [0, parents] } }));
  catalog.set(PDFName.of('StructTreeRoot'), root);
  catalog.set(PDFName.of('MarkInfo'), context.obj({ Marked: true }));
  page.set(PDFName.of('StructParents'), context.obj(0));
}

export function unicodeFont(context: PDFContext, meanings: string[], ownWidths: number[] = []) {
  const hex = (text: string) => Buffer.from(text, 'utf16le').swap16().toString('hex');
  const pairs = meanings.map((meaning, at) => `<${(97 + at).toString(16)}> <${hex(meaning)}>`);
  const map = `begincmap 1 begincodespacerange <00> <ff> endcodespacerange ${pairs.length} beginbfchar ${pairs.join(' ')} endbfchar endcmap`;
  const widths = {
    FirstChar: 32,
    LastChar: 122,
    Widths: Array.from({ length: 91 }, (_, at) => ownWidths[at - 65] ?? 500),
  };
  return {
    Type: 'Font',
    Subtype: 'Type1',
    BaseFont: 'Helvetica',
    ...widths,
    ToUnicode: context.register(context.stream(map)),
  };
}

/** Each glyph is half an em wide. */
export const texFont = (BaseFont: string) => ({
  Type: 'Font',
  Subtype: 'Type1',
  BaseFont,
  Encoding: 'WinAnsiEncoding',
  FirstChar: 32,
  LastChar: 122,
  Widths: Array<number>(91).fill(500),
  // As in the real fonts, whose symbols count as italic too.
  FontDescriptor: { Type: 'FontDescriptor', FontName: BaseFont, Flags: 96 },
});

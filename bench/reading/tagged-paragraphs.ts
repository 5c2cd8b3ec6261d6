import { PDFArray, PDFDict, PDFDocument, PDFName, PDFNumber, type PDFObject } from 'pdf-lib';
import type { SourceInput } from '../../src/main/extract/source-input';
import { markedText } from './marked-text';

/** A paragraph as the file's tags have it. A list item's `label` is its bullet or number. */
export interface TaggedParagraph {
  label: string;
  text: string;
}

const INLINE = /^(Span|Link|Lbl|LBody|Em|Strong|NonStruct|Reference|Quote|Code|Annot|Formula)$/;
/** Cells and the words inside artwork are not paragraphs. */
const SKIPPED = /^(Table|Figure)$/;

interface Setting {
  page: PDFObject | undefined;
  type: string;
  isLabel: boolean;
  holder: { paragraph?: TaggedParagraph };
}

const entry = (dict: PDFObject | undefined, key: string): PDFObject | undefined =>
  dict instanceof PDFDict ? dict.lookup(PDFName.of(key)) : undefined;

/** Walks the structure tree with another library than the reader's, so that the reader has no say in the truth. */
export async function taggedParagraphs(input: SourceInput): Promise<TaggedParagraph[]> {
  const document = await PDFDocument.load(input.bytes, { ignoreEncryption: true, updateMetadata: false });
  const root = entry(document.catalog, 'StructTreeRoot');
  if (!root || document.isEncrypted) return [];
  const texts = await markedText(input);
  const textsByPage = new Map<PDFObject | undefined, Map<number, string> | undefined>(
    document.getPages().map(({ node }, at) => [node, texts[at]]),
  );
  const paragraphs: TaggedParagraph[] = [];

  function addText(id: number, { page, holder, isLabel }: Setting): void {
    if (!holder.paragraph) paragraphs.push((holder.paragraph = { label: '', text: '' }));
    holder.paragraph[isLabel && !holder.paragraph.text ? 'label' : 'text'] += textsByPage.get(page)?.get(id) ?? '';
  }

  function visit(node: PDFObject | undefined, outer: Setting): void {
    if (node instanceof PDFNumber) return addText(node.asNumber(), outer);
    if (node instanceof PDFArray) return node.asArray().forEach((_, at) => visit(node.lookup(at), outer));
    const page = entry(node, 'Pg') ?? outer.page;
    const written = entry(node, 'S');
    if (!(written instanceof PDFName)) return node && visit(entry(node, 'MCID'), { ...outer, page });
    const mapped = entry(entry(root, 'RoleMap'), written.decodeText());
    const type = (mapped instanceof PDFName ? mapped : written).decodeText();
    const isInline = INLINE.test(type) || (type === 'P' && outer.type === 'LBody' && !outer.holder.paragraph?.text);
    if (!isInline && type !== 'Figure' && type !== 'Note') outer.holder.paragraph = undefined;
    if (SKIPPED.test(type)) return;
    const isLabel = type === 'Lbl' || (isInline && outer.isLabel);
    visit(entry(node, 'K'), { page, type, isLabel, holder: isInline ? outer.holder : {} });
  }

  visit(entry(root, 'K'), { page: undefined, type: '', isLabel: false, holder: {} });
  return paragraphs;
}

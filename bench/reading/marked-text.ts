import type { SourceInput } from '../../src/main/extract/source-input';
import { withDocument, withPage } from '../../src/main/extract/pdf/open-document';
import { loadPdfium } from '../../src/main/extract/pdf/pdfium';

/** For each page, the characters of each piece of marked content as PDFium lists them, with no layout at all. */
export async function markedText(input: SourceInput): Promise<Map<number, string>[]> {
  const pdfium = await loadPdfium();
  const { raw } = pdfium;

  function textsOf(page: number): Map<number, string> {
    const texts = new Map<number, string>();
    const textPage = raw.FPDFText_LoadPage(page);
    for (let index = 0; index < raw.FPDFText_CountChars(textPage); index++) {
      const id = raw.FPDFPageObj_GetMarkedContentID(raw.FPDFText_GetTextObject(textPage, index));
      if (id >= 0)
        texts.set(id, (texts.get(id) ?? '') + String.fromCodePoint(raw.FPDFText_GetUnicode(textPage, index)));
    }
    raw.FPDFText_ClosePage(textPage);
    return texts;
  }

  return withDocument(pdfium, input, undefined, (document) =>
    Array.from({ length: raw.FPDF_GetPageCount(document) }, (_, index) =>
      withPage(pdfium, document, index + 1, input.name, textsOf),
    ),
  );
}

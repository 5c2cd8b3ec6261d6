import type { ParsedPdf, ParseOptions } from '../parsed-source';
import type { SourceInput } from '../source-input';
import { unreadable } from '../unreadable';
import { layOut } from './layout/lay-out';
import { readLetters } from './letters';
import { displayOf, withDocument, withPage } from './open-document';
import { IMAGE_OBJECT, PATH_OBJECT, readPageObjects } from './page-objects';
import type { PdfPage } from './pdf-page';
import { loadPdfium, type Pdfium } from './pdfium';
import { readStudioPage } from './page/read-studio-page';
import { isStudioPage } from './page/studio-page';
import { readPanels } from './updoc-panels';
import { wordsOf } from './updoc-words';

function readUpdocPage(pdfium: Pdfium, page: number, number: number): PdfPage {
  const { toDisplay, width, height } = displayOf(pdfium, page);
  const textPage = pdfium.raw.FPDFText_LoadPage(page);
  const words = wordsOf(readLetters(pdfium, textPage, toDisplay));
  pdfium.raw.FPDFText_ClosePage(textPage);
  const objects = readPageObjects(pdfium, page, toDisplay);
  const pathCount = objects.filter(({ type }) => type === PATH_OBJECT).length;
  const panels = readPanels(pdfium, page, objects, width * height);
  const isScan = words.length === 0 && objects.some(({ type }) => type === IMAGE_OBJECT);
  return { number, width, height, words, panels, pathCount, isScan };
}

function readPages(
  pdfium: Pdfium,
  document: number,
  name: string,
  { mode, ignoresTags = false }: ParseOptions,
): PdfPage[] {
  return Array.from({ length: pdfium.raw.FPDF_GetPageCount(document) }, (_, index) =>
    withPage(pdfium, document, index + 1, name, (page) =>
      mode === 'studio'
        ? readStudioPage(pdfium, document, page, index + 1, ignoresTags)
        : readUpdocPage(pdfium, page, index + 1),
    ),
  );
}

export async function readPdf(input: SourceInput, options: ParseOptions): Promise<ParsedPdf> {
  const { mode, password } = options;
  const pdfium = await loadPdfium();
  const pages = withDocument(pdfium, input, password, (document) => readPages(pdfium, document, input.name, options));
  if (pages.every((page) => page.words.length === 0)) {
    throw pages.some((page) => page.isScan)
      ? unreadable('pdf-scanned', input.name, 'it is a scan with no text; run it through text recognition (OCR) first')
      : unreadable(
          'pdf-no-text',
          input.name,
          'it has no text: its pages are blank, or its letters are drawn as shapes',
        );
  }
  const parsed: ParsedPdf = { type: 'pdf', mode, totalPages: pages.length, problems: [], pages };
  return mode === 'studio' ? { ...parsed, laidOut: layOut(pages.filter(isStudioPage)) } : parsed;
}

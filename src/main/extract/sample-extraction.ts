import type { SourceElement } from '../../shared/element';
import type { ExtractedElement, SampleExtraction } from '../../shared/extraction';
import { isAllPages, selectPages, type PageChoice } from '../../shared/page-range';
import type { ParsedSource } from './parsed-source';
import { choosePages } from './pdf/choose-pages';
import { layoutOf } from './pdf/layout/document-layout';
import { elementMaker } from './pdf/updoc-elements';
import type { SourceInput } from './source-input';

/** The elements of whole pages, in reading order. Only a PDF has pages to choose from. */
export function elementsOfSource(parsed: ParsedSource, pages: PageChoice = 'all'): SourceElement[] {
  if (parsed.type !== 'pdf') return parsed.elements;
  const chosen = choosePages(parsed, pages).value;
  if (parsed.mode === 'studio') {
    return layoutOf(parsed).elementsIn(chosen.map(({ number }) => ({ page: number, keepsRunningText: false })));
  }
  const makeElements = elementMaker();
  return chosen.flatMap((page) => makeElements(page.number, page.words));
}

function toExtracted(element: SourceElement): ExtractedElement {
  const { id, page, text, fontSize, fontName, boundingBox, color, styleName, body } = element;
  const { htmlArea = '', htmlTag, htmlContainerPath, cssClasses } = element;
  const metadata: ExtractedElement['metadata'] = {
    fontSize,
    fontName,
    position: { x: boundingBox.left, y: boundingBox.top },
    boundingBox,
    color,
    htmlArea,
    htmlTag,
    htmlContainerPath,
    cssClasses,
    ...(element.isBold && { isBold: true }),
    ...(element.isItalic && { isItalic: true }),
    ...(styleName && { styleName }),
  };
  return { id, page, text, metadata, ...(body && { body }) };
}

export function toSampleExtraction(
  parsed: ParsedSource,
  input: Pick<SourceInput, 'name'>,
  pages: PageChoice = 'all',
): SampleExtraction {
  const { type, totalPages } = parsed;
  return {
    version: '1.0',
    sourceType: type,
    source: {
      fileName: input.name,
      mediaKey: '',
      extractedDate: new Date().toISOString(),
      totalPages,
      ...(type === 'pdf' && !isAllPages(pages) && { extractedPages: selectPages(pages, totalPages) }),
    },
    elements: elementsOfSource(parsed, pages).map(toExtracted),
    ...(parsed.type === 'web' && { containers: parsed.containers }),
  };
}

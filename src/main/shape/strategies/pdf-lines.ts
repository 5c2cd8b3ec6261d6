import { isAllPages, selectPages } from '../../../shared/page-range';
import { roundHalfToEven } from '../../extract/measures';
import type { ParsedPdf } from '../../extract/parsed-source';
import { byDirection, onPage, type PdfPage, type Word } from '../../extract/pdf/pdf-page';
import { spokenText } from '../../extract/pdf/layout/spoken-order';
import { isStyled } from '../../extract/pdf/page/studio-page';
import { linesOf, textOfWords } from '../../extract/pdf/updoc-lines';
import type { Line } from './line';
import type { Search } from './strategy';

const EDGE_STEP = 10;
const MIN_COLUMN_GAP = 30;
const DEFAULT_CUT_SHARE = 0.35;
/** Lines of one paragraph are closer than this many times their font size. */
const PARAGRAPH_GAP = 1.75;

/** The section's own pages if it lists any, and otherwise the range in `globals`. */
export function pagesToSearch({ pages, totalPages }: ParsedPdf, { section, globals }: Search): PdfPage[] {
  if (!isAllPages(section.pages))
    return selectPages(section.pages, totalPages).flatMap((number) => pages[number - 1] ?? []);
  const { start = 1, end = 'last' } = globals?.pageRange ?? {};
  return pages.filter(({ number }) => number >= start && number <= (Number(end) || totalPages));
}

export const filtersColumn = ({ section, globals }: Search): boolean =>
  section.columnFilter ?? globals?.columnDetection?.enabled ?? true;

/** Drops the words that start left of the widest gap between the words' left edges. */
export function withoutLeftColumn({ words, width }: PdfPage, { globals }: Search): Word[] {
  const leftOf = (word: Word): number => onPage(word, word.angle).left;
  const edges = [...new Set(words.map((word) => roundHalfToEven(leftOf(word) / EDGE_STEP) * EDGE_STEP))];
  if (edges.length < 2) return words;
  const share = globals?.columnDetection?.thresholdPercent ?? DEFAULT_CUT_SHARE;
  // The name invites 35 for 0.35.
  let cut = width * (share > 1 ? share / 100 : share);
  let widest = MIN_COLUMN_GAP;
  edges
    .sort((a, b) => a - b)
    .forEach((edge, index) => {
      const gap = edge - (edges[index - 1] ?? edge);
      if (gap > widest) [widest, cut] = [gap, edge - gap / 2];
    });
  return words.filter((word) => leftOf(word) >= cut);
}

export function linesOfWords(pageWords: Word[]): Line[] {
  return byDirection(pageWords).flatMap((sameDirection) =>
    linesOf(sameDirection).map(({ y, words }, index, lines) => ({
      text: words.every(isStyled) ? spokenText(words, false) : textOfWords(words).trim(),
      size: words.reduce((sum, word) => sum + word.top - word.bottom, 0) / words.length,
      followsGap: (lines[index - 1]?.y ?? Infinity) - y > PARAGRAPH_GAP * (words[0]?.fontSize ?? 0),
      elementIds: [],
    })),
  );
}

export const pdfLines = (parsed: ParsedPdf, search: Search): Line[] =>
  pagesToSearch(parsed, search).flatMap((page) =>
    linesOfWords(filtersColumn(search) ? withoutLeftColumn(page, search) : page.words),
  );

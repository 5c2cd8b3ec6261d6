import { formatPageRange, isAllPages, selectPages, type PageChoice } from '../../../shared/page-range';
import { warning, type Outcome, type Problem } from '../../../shared/problem';
import type { ParsedPdf } from '../parsed-source';
import type { PdfPage } from './pdf-page';

export const pageCount = (total: number): string => (total === 1 ? '1 page' : `${total} pages`);

export const namePages = (pages: readonly number[]): string =>
  `${new Set(pages).size === 1 ? 'page' : 'pages'} ${formatPageRange(pages)}`;

/** The pages to read, with a warning for those that the document lacks or that are scans. */
export function choosePages({ pages, totalPages }: ParsedPdf, choice: PageChoice): Outcome<PdfPage[]> {
  const numbers = new Set(selectPages(choice, totalPages));
  const value = pages.filter((page) => numbers.has(page.number));
  const missing = isAllPages(choice) ? [] : choice.filter((number) => !numbers.has(number));
  const scans = value.filter((page) => page.isScan).map((page) => page.number);
  const problems: Problem[] = [];
  if (missing.length > 0) {
    const message = `The document has ${pageCount(totalPages)}, so ${namePages(missing)} cannot be read.`;
    problems.push(warning('page-missing', message, { page: missing[0] }));
  }
  if (scans.length > 0) {
    const message = `There are pictures but no text on ${namePages(scans)}; words in a scan or picture are not read.`;
    problems.push(warning('page-without-text', message, { page: scans[0] }));
  }
  return { value, problems };
}

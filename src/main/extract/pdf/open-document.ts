import type { Failure } from '../../../shared/problem';
import { MAX_PAGES } from '../limits';
import { bufferOf, type SourceInput } from '../source-input';
import { unreadable } from '../unreadable';
import { combine, rotation, transformRect, type Matrix } from './geometry';
import type { Pdfium } from './pdfium';

const PASSWORD_ERROR = 4;
const SECURITY_ERROR = 5;

/** PDFium mends such a file where it can, and the text that is gone would not be missed. */
function isCutShort(file: Buffer): boolean {
  const end = Math.max(file.lastIndexOf('%%EOF'), file.lastIndexOf('startxref'));
  return end < 0 || file.includes('endobj', end);
}

function refusal(error: number, name: string, password: string | undefined): Failure {
  if (error === SECURITY_ERROR) {
    return unreadable('pdf-encrypted', name, 'it is locked with a certificate or rights management');
  }
  if (error !== PASSWORD_ERROR) return unreadable('pdf-damaged', name, 'the PDF is damaged');
  return password
    ? unreadable('password-wrong', name, 'the password is wrong')
    : unreadable('password-needed', name, 'it is password-protected and no password was given');
}

export function withDocument<T>(
  pdfium: Pdfium,
  { name, bytes }: SourceInput,
  password: string | undefined,
  use: (document: number) => T,
): T {
  if (isCutShort(bufferOf(bytes))) {
    throw unreadable('pdf-truncated', name, 'the PDF is truncated, as after an unfinished download or copy');
  }
  return pdfium.withCopy(bytes, (pointer) => {
    const load = (attempt: string): number => pdfium.wrapped.FPDF_LoadMemDocument(pointer, bytes.length, attempt);
    // One password may be given for a batch in which only some files need it.
    const document = load('') || (password ? load(password) : 0);
    if (!document) throw refusal(pdfium.raw.FPDF_GetLastError(), name, password);
    try {
      if (pdfium.raw.FPDF_GetPageCount(document) > MAX_PAGES)
        throw unreadable(
          'source-too-large',
          name,
          `it has more than the limit of ${MAX_PAGES.toLocaleString('en')} pages`,
        );
      return use(document);
    } finally {
      pdfium.raw.FPDF_CloseDocument(document);
    }
  });
}

export function withPage<T>(
  pdfium: Pdfium,
  document: number,
  number: number,
  name: string,
  use: (page: number) => T,
): T {
  const page = pdfium.raw.FPDF_LoadPage(document, number - 1);
  if (!page) throw unreadable('pdf-damaged', name, `page ${number} of the PDF is damaged`);
  try {
    return use(page);
  } finally {
    pdfium.raw.FPDF_ClosePage(page);
  }
}

/** PDFium's boxes ignore the crop box and the page's rotation. */
export function displayOf(pdfium: Pdfium, page: number): { toDisplay: Matrix; width: number; height: number } {
  const turn = rotation(-90 * pdfium.raw.FPDFPage_GetRotation(page));
  pdfium.raw.FPDF_GetPageBoundingBox(page, pdfium.out);
  const { left, bottom, right, top } = transformRect(pdfium.rect(), turn);
  return { toDisplay: combine(turn, [1, 0, 0, 1, -left, -bottom]), width: right - left, height: top - bottom };
}

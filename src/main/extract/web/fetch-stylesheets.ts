import { messageOf } from '../../../shared/problem';
import { decodeText } from '../../io/decode-text';
import { fetchBytes, type FetchOptions } from '../fetch-bytes';
import { TooDeep } from '../limits';
import { bufferOf, charsetOf, MEGABYTE, type FetchedStylesheet, type SourceInput } from '../source-input';
import { unreadable } from '../unreadable';
import { parseStylesheet } from './css/parse-css';
import { importedSheet, sheetsOfPage, type SheetReference } from './css/sheet-references';
import { decodeHtml, parseHtml } from './dom';

const MAX_SHEETS = 100;
const MAX_SHEET_BYTES = 5 * MEGABYTE;
const MAX_IMPORT_DEPTH = 5;
const SHEET_TIME_LIMIT_MS = 15_000;

async function fetchSheet(address: string, options: FetchOptions): Promise<FetchedStylesheet> {
  try {
    const limits = { timeLimitMs: SHEET_TIME_LIMIT_MS, ...options, maxBytes: MAX_SHEET_BYTES };
    const { bytes, url, contentType } = await fetchBytes(address, 'text/css,*/*;q=0.1', limits);
    const declared = /^@charset "(.*?)"/.exec(bufferOf(bytes).toString('latin1', 0, 100))?.[1];
    return { url, text: decodeText(bytes, charsetOf(contentType) ?? declared).text };
  } catch (thrown) {
    return { failure: messageOf(thrown) };
  }
}

function referencesOf(page: SourceInput): SheetReference[] {
  try {
    return sheetsOfPage(parseHtml(decodeHtml(page).value), page.url);
  } catch (thrown) {
    throw thrown instanceof TooDeep ? unreadable('source-too-deep', page.name, thrown.message) : thrown;
  }
}

/** A stylesheet that cannot be had is recorded with its reason: the page's text is still worth reading. */
export async function fetchStylesheets(
  page: SourceInput,
  options: FetchOptions,
): Promise<Record<string, FetchedStylesheet>> {
  const sheets = new Map<string, Promise<FetchedStylesheet>>();

  async function follow(reference: SheetReference | undefined, depth: number): Promise<void> {
    if (!reference || depth > MAX_IMPORT_DEPTH) return;
    if ('css' in reference) {
      if (!/@import/i.test(reference.css)) return;
      const imports = parseStylesheet(reference.css).map((node) => importedSheet(node, reference.base));
      await Promise.all(imports.map((imported) => follow(imported, depth + 1)));
    } else if (reference.url && !sheets.has(reference.url) && sheets.size < MAX_SHEETS) {
      const fetching = fetchSheet(reference.url, options);
      sheets.set(reference.url, fetching);
      const sheet = await fetching;
      if ('text' in sheet) await follow({ css: sheet.text, base: sheet.url }, depth);
    }
  }

  await Promise.all(referencesOf(page).map((reference) => follow(reference, 0)));
  if (options.signal?.aborted) throw unreadable('cancelled', page.name, 'it was cancelled');
  // In a fixed order, so that the same page has the same key in the cache.
  const entries = [...sheets]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(async ([url, sheet]) => [url, await sheet] as const);
  return Object.fromEntries(await Promise.all(entries));
}

import { fetchBytes, type FetchOptions } from './fetch-bytes';
import { sniffType } from './sniff-type';
import type { SourceInput } from './source-input';

const ACCEPT = 'text/html,application/xhtml+xml,application/pdf;q=0.9,*/*;q=0.8';

/** An address may give any type of source. A web page comes with its stylesheets. */
export async function fetchSource(url: string, options: FetchOptions): Promise<SourceInput> {
  const input = { name: url, ...(await fetchBytes(url, ACCEPT, options)) };
  if (sniffType(input) !== 'web') return input;
  const { fetchStylesheets } = await import('./web/fetch-stylesheets');
  return { ...input, stylesheets: await fetchStylesheets(input, options) };
}

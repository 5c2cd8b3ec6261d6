import { fetchBytes, type FetchOptions } from './fetch-bytes';
import type { SourceInput } from './source-input';

const ACCEPT = 'text/html,application/xhtml+xml,application/pdf;q=0.9,*/*;q=0.8';

export async function fetchSource(url: string, options: FetchOptions): Promise<SourceInput> {
  return { name: url, ...(await fetchBytes(url, ACCEPT, options)) };
}

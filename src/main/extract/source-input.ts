/** A source as it was read from disk or fetched. Plain data, so it can pass to a child process. */
export interface SourceInput {
  /** What messages call it: a file's name, or the URL as it was given. */
  name: string;
  bytes: Uint8Array;
  path?: string;
  /** Where a fetched source came from, after redirects. */
  url?: string;
  /** The server's Content-Type header. */
  contentType?: string;
  /** A fetched page's linked and imported stylesheets, by the absolute URL that asks for each. */
  stylesheets?: Record<string, FetchedStylesheet>;
}

/** `url` is where it came from after redirects, which its own imports are relative to. */
export type FetchedStylesheet = { url: string; text: string } | { failure: string };

/** After the name of a sample that was fetched, it names the file that holds its address and stylesheets. */
export const ORIGIN_SUFFIX = '.origin.json';

export const MEGABYTE = 1024 * 1024;
export const MAX_SOURCE_BYTES = 200 * MEGABYTE;

export const charsetOf = (contentType: string | undefined): string | undefined =>
  /charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType ?? '')?.[1];

export const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

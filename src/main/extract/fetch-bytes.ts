import { Failure, messageOf } from '../../shared/problem';
import { errorCodeOf } from '../io/file-failure';
import { httpUrl } from './http-url';
import { MAX_SOURCE_BYTES, MEGABYTE } from './source-input';

export interface FetchOptions {
  /** The desktop host passes one that knows the system's proxy and certificates. */
  fetch?: typeof fetch;
  signal?: AbortSignal;
  timeLimitMs?: number;
  maxBytes?: number;
}

export interface Fetched {
  bytes: Uint8Array;
  /** After redirects. */
  url: string;
  contentType?: string;
}

const TIME_LIMIT_MS = 60_000;
const MAX_REDIRECTS = 10;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];

const NETWORK_REASONS: [RegExp, string][] = [
  [/ENOTFOUND|EAI_AGAIN|NAME_NOT_RESOLVED/, 'no server of that name was found'],
  [/ECONNREFUSED|CONNECTION_REFUSED/, 'the server refused the connection'],
  [/ECONNRESET|UND_ERR_SOCKET|CONNECTION_(RESET|CLOSED)|terminated/, 'the server broke off the connection'],
  [/ETIMEDOUT|CONNECT_TIMEOUT|UNREACH|DISCONNECTED/, 'the server cannot be reached'],
  [/CERT|UNABLE_TO_VERIFY/, 'its certificate is not trusted'],
];

const unfetchable = (code: string, url: string, reason: string): Failure =>
  new Failure(code, `Cannot fetch ${url}: ${reason}.`, { file: url });

function networkReason(thrown: unknown): string {
  const cause = (thrown instanceof Error && thrown.cause) || thrown;
  const said = `${errorCodeOf(cause) ?? ''} ${messageOf(cause)}`;
  return NETWORK_REASONS.find(([sign]) => sign.test(said))?.[1] ?? said.trim();
}

function checkAddress(url: string): void {
  if (!URL.canParse(url)) throw unfetchable('url-invalid', url, 'it is not a valid address');
  const address = new URL(url);
  if (!/^https?:$/.test(address.protocol)) throw unfetchable('url-invalid', url, 'only http and https are supported');
  if (address.username || address.password) {
    address.username = address.password = '';
    throw unfetchable('url-invalid', address.href, 'an address cannot hold a user name or password');
  }
}

/** Counts as it reads, since Content-Length may be absent, wrong, or the size before unpacking. */
async function readBody(response: Response, url: string, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > maxBytes) throw unfetchable('source-too-large', url, `it is larger than ${maxBytes / MEGABYTE} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Each step is checked, and the last address is known: Electron's fetch does not report it. */
async function followRedirects(url: string, get: (url: string) => Promise<Response>): Promise<[Response, string]> {
  let address = url;
  for (let count = 0; count <= MAX_REDIRECTS; count++) {
    const response = await get(address);
    const location = response.headers.get('location');
    if (!REDIRECT_STATUSES.includes(response.status) || location === null) return [response, address];
    await response.body?.cancel();
    const next = httpUrl(location, address);
    if (!next) throw unfetchable('fetch-refused', url, 'it redirects to an address that is not http or https');
    address = next;
  }
  throw unfetchable('fetch-refused', url, `it redirects more than ${MAX_REDIRECTS} times`);
}

export async function fetchBytes(url: string, accept: string, options: FetchOptions): Promise<Fetched> {
  const { fetch: request = fetch, timeLimitMs = TIME_LIMIT_MS, maxBytes = MAX_SOURCE_BYTES } = options;
  checkAddress(url);
  const timeout = AbortSignal.timeout(timeLimitMs);
  try {
    const init: RequestInit = {
      signal: options.signal ? AbortSignal.any([options.signal, timeout]) : timeout,
      redirect: 'manual',
      credentials: 'omit',
      headers: { accept, 'user-agent': 'Mozilla/5.0 (compatible; UpDoc Studio)' },
    };
    const [response, finalUrl] = await followRedirects(url, (address) => request(address, init));
    if (!response.ok) {
      await response.body?.cancel();
      throw unfetchable('fetch-refused', url, `the server answered ${response.status} ${response.statusText}`.trim());
    }
    const bytes = await readBody(response, url, maxBytes);
    return { bytes, url: finalUrl, contentType: response.headers.get('content-type') ?? undefined };
  } catch (thrown) {
    if (thrown instanceof Failure) throw thrown;
    if (options.signal?.aborted) throw unfetchable('cancelled', url, 'it was cancelled');
    if (timeout.aborted) throw unfetchable('fetch-timeout', url, `it took over ${timeLimitMs / 1000} seconds`);
    throw unfetchable('fetch-failed', url, networkReason(thrown));
  }
}

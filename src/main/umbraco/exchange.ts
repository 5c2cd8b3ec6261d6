import { Failure, messageOf } from '../../shared/problem';
import { jsonIfAny } from '../io/json-if-any';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export interface Reply {
  status: number;
  /** Undefined unless the body is JSON. */
  json: unknown;
  retryAfter?: string | null;
}

type Reason = [sign: RegExp, words: string, code?: string];

/** Node names the fault in `cause.code`; Electron names it in the message. */
const REASONS: Reason[] = [
  [/ECONNREFUSED|CONNECTION_REFUSED/, 'nothing is listening at that address'],
  [/ENOTFOUND|EAI_AGAIN|NAME_NOT_RESOLVED/, 'its name was not found'],
  [/CERT_HAS_EXPIRED|CERT_DATE_INVALID/, 'its certificate has expired', 'site-certificate'],
  [/CERT|UNABLE_TO_VERIFY/, 'its certificate is not trusted', 'site-certificate'],
  [/ERR_SSL|EPROTO/, 'it does not speak https at that address'],
  [
    /ECONNRESET|EPIPE|UND_ERR_SOCKET|CONNECTION_(RESET|CLOSED)|EMPTY_RESPONSE|LENGTH_MISMATCH|CHUNKED_ENCODING|NETWORK_CHANGED/,
    'it closed the connection',
    'site-hung-up',
  ],
  [/TIMEDOUT|TIMED_OUT|CONNECT_TIMEOUT/, 'it did not answer', 'site-timeout'],
  [/UNREACH|INTERNET_DISCONNECTED/, 'there is no network route to it'],
  [/bad port|UNSAFE_PORT/, 'that port is reserved for another service'],
];

const causeOf = (thrown: unknown): unknown => (thrown as Error | null)?.cause ?? thrown;

function reasonOf(thrown: unknown): Reason | undefined {
  const cause = causeOf(thrown);
  const clues = `${(cause as NodeJS.ErrnoException | null)?.code} ${messageOf(cause)}`;
  return REASONS.find(([pattern]) => pattern.test(clues));
}

/** One request and its whole reply, within a time limit. */
export async function exchange(fetch: Fetch, url: string, init: RequestInit, timeoutMs: number): Promise<Reply> {
  const { origin } = new URL(url);
  const signal = AbortSignal.timeout(timeoutMs);
  let response: Response;
  let text: string;
  try {
    // Following a redirect could hand the secret to another host.
    response = await fetch(url, { ...init, signal, redirect: 'manual' });
    text = await response.text();
  } catch (thrown) {
    if (signal.aborted) throw new Failure('site-timeout', `${origin} did not answer in ${timeoutMs / 1000} seconds.`);
    if (thrown instanceof Failure) throw thrown;
    const [, reason = messageOf(causeOf(thrown)), code = 'site-unreachable'] = reasonOf(thrown) ?? [];
    throw new Failure(code, `Cannot reach ${origin}: ${reason}.`);
  }

  if (response.status >= 300 && response.status < 400) {
    // Electron does not tell where the redirect of a write leads.
    const target = response.headers.get('location')?.split('?')[0] ?? 'another address';
    throw new Failure('site-redirects', `${origin} redirects to ${target}, so it is not the address of Umbraco's API.`);
  }
  return { status: response.status, json: jsonIfAny(text), retryAfter: response.headers.get('retry-after') };
}

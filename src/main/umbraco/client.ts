import { Failure, problemOf } from '../../shared/problem';
import type { SiteCredentials } from '../../shared/site';
import { exchange, type Fetch, type Reply } from './exchange';
import { pinnedFetch } from './pinned-fetch';
import { Refusal } from './refusal';
import { isPassing, isTurnedAway, withRetries } from './retries';
import type { Routes } from './routes.generated';
import { apiPath, siteAddress } from './site-address';
import { TOKEN_PATH, tokenFrom, tokenRequest, type Token } from './token';
import { inTurn } from './write-queue';

type Route = keyof Routes;
type ItemOf<R extends Route> = Routes[R]['response'] extends { items: (infer Item)[] } ? Item : never;

const PAGE_SIZE = 100;
/** An upload is given a second more for each 50 kB. */
const UPLOAD_BYTES_PER_MS = 50;

export interface ClientOptions {
  timeoutMs?: number;
  /** The first pause before a request is repeated. Each later one is twice as long. */
  retryMs?: number;
  /** Where programs on this computer take turns to write to the site. */
  lockFolder?: string;
}

export class UmbracoClient {
  readonly baseUrl: string;
  readonly #site: SiteCredentials;
  readonly #fetch: Fetch;
  readonly #options: ClientOptions & { timeoutMs: number; retryMs: number };
  #token: Token | null = null;
  #hasSignedIn = false;

  constructor(site: SiteCredentials, fetch: Fetch, { timeoutMs = 60_000, retryMs = 250, lockFolder }: ClientOptions) {
    this.baseUrl = siteAddress(site.baseUrl);
    this.#site = { baseUrl: this.baseUrl, clientId: site.clientId.trim(), clientSecret: site.clientSecret.trim() };
    this.#fetch = site.fingerprint ? pinnedFetch(this.baseUrl, site.fingerprint) : fetch;
    this.#options = { timeoutMs, retryMs, lockFolder };
  }

  /** `id` goes in the path, `body` in the body, and the rest in the query. */
  async call<R extends Route>(route: R, request: Routes[R]['request']): Promise<Routes[R]['response']> {
    const { id, body, ...rest } = request as Record<string, unknown>;
    const [method = '', template = ''] = route.split(' ');
    const given = Object.entries(rest).filter(([, value]) => value != null);
    const query = new URLSearchParams(given.map(([name, value]): [string, string] => [name, String(value)]));
    const path = template.replace('{id}', encodeURIComponent(String(id))) + (query.size > 0 ? `?${query}` : '');
    return (await this.send(method, path, body)) as Routes[R]['response'];
  }

  /** Every item of a paged list. */
  async list<R extends Route>(route: R, request: Routes[R]['request']): Promise<ItemOf<R>[]> {
    const items: ItemOf<R>[] = [];
    // Umbraco fails unless `skip` is a multiple of `take`, so a short page does not shift the next.
    for (let skip = 0, total = 1; skip < total; skip += PAGE_SIZE) {
      const page = await this.call(route, { ...request, skip, take: PAGE_SIZE });
      const listed = page as { total: number; items: ItemOf<R>[] };
      items.push(...listed.items);
      total = listed.total;
    }
    return items;
  }

  /** An untyped request to a path under the Management API. */
  send(method: string, path: string, body?: unknown): Promise<unknown> {
    // Between two attempts an editor may save, so a change to a page is repeated only by a caller that looks again.
    if (method === 'PUT' && /^\/document\/[^/]+(\/(?!validate)[^/]+)?$/.test(path))
      return this.#sendOnce(method, path, body);
    const isHarmless = method === 'GET' || path.endsWith('/validate');
    return this.persist(() => this.#sendOnce(method, path, body), isHarmless ? isPassing : isTurnedAway);
  }

  /** Repeats work that is safe to repeat, while its faults are of the kind that pass. */
  persist<T>(work: () => Promise<T>, shouldRepeat = isPassing): Promise<T> {
    // A site that has never answered is more likely a wrong address, which should be said at once.
    const isWrongAddress = (thrown: unknown): boolean =>
      !this.#hasSignedIn && problemOf(thrown).code === 'site-unreachable';
    return withRetries(work, (thrown) => shouldRepeat(thrown) && !isWrongAddress(thrown), this.#options.retryMs);
  }

  async #sendOnce(method: string, path: string, body: unknown): Promise<unknown> {
    const reply = await (method === 'GET'
      ? this.#sendWith(await this.#tokenForRead(), method, path, body)
      : this.#inTurn(async () => this.#sendWith(await this.#tokenInTurn(), method, path, body)));
    if (reply.status >= 300) throw new Refusal(`${method} ${path}`, reply);
    if (method === 'GET' && reply.json === undefined) {
      throw new Failure('not-umbraco', `${this.baseUrl} answered ${path} with something other than JSON.`);
    }
    return reply.json;
  }

  #inTurn<T>(write: () => Promise<T>): Promise<T> {
    const { timeoutMs, lockFolder } = this.#options;
    return inTurn(this.baseUrl, write, { lockFolder, settleMs: this.#hasSignedIn ? timeoutMs / 4 : 0 });
  }

  #freshToken(): Token | null {
    return this.#token && Date.now() < this.#token.renewAt ? this.#token : null;
  }

  /** Umbraco stores each token that it issues, so asking for one is a write. */
  async #tokenForRead(): Promise<Token> {
    return this.#freshToken() ?? this.#inTurn(() => this.#tokenInTurn());
  }

  async #tokenInTurn(): Promise<Token> {
    this.#token =
      this.#freshToken() ?? tokenFrom(this.#site, await this.#exchange(TOKEN_PATH, tokenRequest(this.#site)));
    this.#hasSignedIn = true;
    return this.#token;
  }

  async #sendWith(token: Token, method: string, path: string, body: unknown): Promise<Reply> {
    const headers = { authorization: `Bearer ${token.value}`, accept: 'application/json' };
    const reply = await (body instanceof FormData
      ? this.#exchange(path, { method, headers, body }, Math.ceil(sizeOf(body) / UPLOAD_BYTES_PER_MS))
      : this.#exchange(path, {
          method,
          headers: { ...headers, 'content-type': 'application/json' },
          body: JSON.stringify(body),
        }));
    if (reply.status === 401 && this.#token === token) this.#token = null;
    return reply;
  }

  #exchange(path: string, init: RequestInit, extraMs = 0): Promise<Reply> {
    return exchange(this.#fetch, this.baseUrl + apiPath(path), init, this.#options.timeoutMs + extraMs);
  }
}

const sizeOf = (form: FormData): number =>
  [...form.values()].reduce((total, part) => total + (typeof part === 'string' ? 0 : part.size), 0);

/** Checks the address, and sends nothing until the first call. */
export function connect(
  site: SiteCredentials,
  fetch: Fetch = globalThis.fetch,
  options: ClientOptions = {},
): UmbracoClient {
  return new UmbracoClient(site, fetch, options);
}

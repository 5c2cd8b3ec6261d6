import { setTimeout as pause } from 'node:timers/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { connect } from './client';
import type { Fetch } from './exchange';
import { siteAddress, siteFromEnvironment } from './site-address';
import { testConnection } from './test-connection';

const site = { baseUrl: 'https://cms.example.org', clientId: 'umbraco-back-office-a', clientSecret: 'hush' };

/** Issues numbered tokens, and leaves every other request to `answer`. */
function scripted(answer: (url: URL, token: string | null) => Response | Promise<Response>, expiresIn = 299) {
  let issued = 0;
  const fetch: Fetch = async (url, init) =>
    url.endsWith('/token')
      ? Response.json({ access_token: `token-${++issued}`, expires_in: expiresIn })
      : answer(new URL(url), new Headers(init.headers).get('authorization'));
  return fetch;
}

afterEach(() => void vi.useRealTimers());

test('a token is reused, and renewed before it runs out', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const client = connect(
    site,
    scripted((_, token) => Response.json(token)),
  );
  const tokens = [await client.send('GET', '/a'), await client.send('GET', '/a')];
  vi.setSystemTime(Date.now() + 290_000);
  expect([...tokens, await client.send('GET', '/a')]).toEqual(['Bearer token-1', 'Bearer token-1', 'Bearer token-2']);
});

test('a revoked token is replaced, but not for ever', async () => {
  const refuseFirst = scripted((_, token) => Response.json(token, { status: token === 'Bearer token-1' ? 401 : 200 }));
  expect(await connect(site, refuseFirst).send('POST', '/a')).toBe('Bearer token-2');
  const refuseAll = scripted(() => new Response(null, { status: 401 }));
  await expect(connect(site, refuseAll, { retryMs: 0 }).send('POST', '/a')).rejects.toThrow('does not have permission');
});

test('writes and token requests never overlap, across clients and after a failure', async () => {
  const inner = scripted(({ pathname }) => Response.json({}, { status: pathname.endsWith('bad') ? 500 : 200 }), 0.001);
  let [inFlight, most] = [0, 0];
  const fetch: Fetch = async (url, init) => {
    if (init.method === 'GET') return inner(url, init);
    most = Math.max(most, ++inFlight);
    await pause(3);
    inFlight--;
    return inner(url, init);
  };
  const requests = [connect(site, fetch), connect(site, fetch)].flatMap((client) =>
    ['POST /bad', 'GET /a', 'PUT /b'].map((route) => client.send(...(route.split(' ') as [string, string]))),
  );
  const outcomes = (await Promise.allSettled(requests)).map(({ status }) => status === 'fulfilled');
  expect({ most, outcomes }).toEqual({ most: 1, outcomes: [false, true, true, false, true, true] });
});

test('a list is paged to its end, also past a page that permissions have thinned', async () => {
  const all = Array.from({ length: 250 }, (_, at) => at);
  const fetch = scripted(({ searchParams }) => {
    const [skip, take] = [Number(searchParams.get('skip')), Number(searchParams.get('take'))];
    return Response.json({ total: 250, items: all.slice(skip, skip + take).filter((item) => item !== 7) });
  });
  expect(await connect(site, fetch).list('GET /tree/document/root', {})).toEqual(all.filter((item) => item !== 7));
});

test('a server error is reported without its stack trace', async () => {
  const fetch = scripted(() => Response.json({ title: 'Disk full.', detail: '   at Umbraco.Save()' }, { status: 500 }));
  await expect(connect(site, fetch).send('POST', '/document')).rejects.toThrow(
    /^Umbraco refused POST \/document with status 500: Disk full\.$/,
  );
});

describe('a connection that fails names its cause', () => {
  const throwing =
    (thrown: Error): Fetch =>
    () =>
      Promise.reject(thrown);
  const answering =
    (body: string | null, init?: ResponseInit): Fetch =>
    async () =>
      new Response(body, init);
  const nodeError = (code: string) => new TypeError('fetch failed', { cause: Object.assign(new Error(), { code }) });
  const stalling: Fetch = (_, { signal }) => pause(60_000, new Response(), { signal: signal! });

  test.each([
    ['its name was not found', throwing(nodeError('ENOTFOUND'))],
    ['its certificate is not trusted', throwing(nodeError('DEPTH_ZERO_SELF_SIGNED_CERT'))],
    ['nothing is listening', throwing(new Error('net::ERR_CONNECTION_REFUSED'))],
    ['did not answer in 0.05 seconds', stalling],
    ['does not answer as an Umbraco site does (status 200)', answering('<h1>Shop</h1>')],
    ['does not answer as an Umbraco site does (status 404)', answering('{"error":"not found"}', { status: 404 })],
    ['status 503: the site is unavailable', answering('', { status: 503 })],
    ['redirects to /login,', answering(null, { status: 302, headers: { location: '/login?next=a' } })],
    ['redirects to another address', answering(null, { status: 302 })],
  ])('%s', async (cause, fetch) => {
    await expect(testConnection(connect(site, fetch, { timeoutMs: 50, retryMs: 0 }))).rejects.toThrow(cause);
  });
});

describe('a site’s address', () => {
  test.each([
    [' cms.example.org ', 'https://cms.example.org'],
    ['https://example.org/cms/Umbraco/section/content?a#b', 'https://example.org/cms'],
    ['https://umbraco.example.org/', 'https://umbraco.example.org'],
    ['http://localhost:5000/umbraco', 'http://localhost:5000'],
    ['http://[::1]:5000', 'http://[::1]:5000'],
  ])('%s is read as %s', (typed, address) => expect(siteAddress(typed)).toBe(address));

  test.each(['http://example.org', 'http://127.0.0.1.example.org', 'http://localhost@example.org'])(
    '%s is refused, since the secret would travel unencrypted',
    (typed) => expect(() => siteAddress(typed)).toThrow('Use https'),
  );

  test.each(['', 'ftp://example.org', 'my site'])('"%s" is no address', (typed) => {
    expect(() => siteAddress(typed)).toThrow("is not a site's address");
  });
});

test('the variables that are missing are named', () => {
  expect(() => siteFromEnvironment({ UMBRACO_BASE_URL: 'a', UMBRACO_CLIENT_ID: ' ' })).toThrow(
    'because UMBRACO_CLIENT_ID and UMBRACO_CLIENT_SECRET are not set',
  );
});

describe('a passing fault', () => {
  const failingOnce = (status: number, headers = {}) => {
    const answer = vi.fn(() => Response.json('done')).mockReturnValueOnce(new Response(null, { status, headers }));
    return { answer, client: connect(site, scripted(answer), { retryMs: 0 }) };
  };

  test.each([
    ['GET', 500],
    ['GET', 502],
    ['POST', 429],
    ['POST', 503],
  ])('of a %s with status %i is retried', async (method, status) => {
    expect(await failingOnce(status).client.send(method, '/a')).toBe('done');
  });

  test.each([
    ['a write that may have landed', 'POST', '/media', 500, {}],
    ['saving a page, which an editor may have saved since', 'PUT', '/document/a', 429, {}],
    ['a wait of an hour', 'GET', '/a', 429, { 'retry-after': '3600' }],
    ['a wait until next year', 'GET', '/a', 503, { 'retry-after': new Date(Date.now() + 3e10).toUTCString() }],
  ])('is not retried blindly for %s', async (_, method, path, status, headers) => {
    const { client, answer } = failingOnce(status, headers);
    await expect(client.send(method, path)).rejects.toThrow(`status ${status}`);
    expect(answer).toHaveBeenCalledOnce();
  });
});

import { net } from 'electron';
import { messageOf } from '../../../shared/problem';

/** net.fetch does not tell where a redirect leads, and net.request does. Null if it no longer redirects. */
function locationOf(url: string, { headers, signal }: RequestInit): Promise<string | null> {
  return new Promise((resolve, reject) => {
    const request = net.request({
      url,
      redirect: 'manual',
      credentials: 'omit',
      cache: 'no-store',
      headers: Object.fromEntries(new Headers(headers)),
    });
    const end = (location: string | null): void => {
      resolve(location);
      request.abort();
    };
    request.on('redirect', (_status, _method, location) => end(location));
    request.on('response', () => end(null));
    request.on('error', reject);
    signal?.addEventListener('abort', () => end(null), { once: true });
    request.end();
  });
}

/** Chromium's fetch, which unlike Node's uses the system's proxy and certificates. */
export const systemFetch: typeof fetch = async (input, init) => {
  try {
    return await net.fetch(input instanceof URL ? input.href : input, {
      ...init,
      // A page read back from a site must be the site's own answer.
      cache: 'no-store',
      credentials: 'omit',
      bypassCustomProtocolHandlers: true,
    } as RequestInit);
  } catch (thrown) {
    // Chromium fails where Node hands over the redirect.
    if (init?.redirect !== 'manual' || !messageOf(thrown).includes('Redirect was cancelled')) throw thrown;
    // Only a GET can safely be sent a second time.
    const location = (init.method ?? 'GET') === 'GET' ? await locationOf(String(input), init) : null;
    init.signal?.throwIfAborted();
    return new Response(null, { status: 302, headers: location ? { location } : {} });
  }
};

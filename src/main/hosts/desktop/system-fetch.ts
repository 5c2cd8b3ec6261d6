import { net } from 'electron';
import { messageOf } from '../../../shared/problem';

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
    // Chromium fails where Node hands over the redirect. Where it led is not known.
    if (init?.redirect === 'manual' && messageOf(thrown).includes('Redirect was cancelled')) {
      return new Response(null, { status: 302 });
    }
    throw thrown;
  }
};

import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { Agent, request } from 'node:https';
import { buffer } from 'node:stream/consumers';
import type { TLSSocket } from 'node:tls';
import { Failure } from '../../shared/problem';
import { fingerprintOf, handshake } from './certificate';
import type { Fetch } from './exchange';

async function checkedSocket(origin: string, fingerprint: string): Promise<TLSSocket> {
  const socket = await handshake(origin);
  const shown = socket.getPeerCertificate().fingerprint256;
  if (shown === fingerprint) return socket;
  socket.destroy();
  throw new Failure(
    'site-certificate',
    `${origin} shows another certificate than the one that was trusted, so nothing was sent to it.`,
  );
}

/**
 * Reaches one site, and only when it shows one certificate. A request gets no connection until that is checked.
 * It is the same in every host, and changes nothing about what other requests trust.
 */
export function pinnedFetch(baseUrl: string, typedFingerprint: string): Fetch {
  const { origin, protocol } = new URL(baseUrl);
  if (protocol !== 'https:')
    throw new Failure('bad-fingerprint', `${origin} is plain http, and has no certificate to trust.`);
  const fingerprint = fingerprintOf(typedFingerprint);
  const agent = Object.assign(new Agent({ keepAlive: true }), {
    createConnection(_: unknown, done: (fault: unknown, socket?: TLSSocket) => void): undefined {
      checkedSocket(origin, fingerprint).then((socket) => done(null, socket), done);
    },
  });

  return async (url, { signal, ...init }) => {
    if (new URL(url).origin !== origin)
      throw new Failure('site-address', `The certificate is trusted for ${origin} alone.`);
    // Request encodes forms, and names their boundary in its headers.
    const encoded = new Request(url, init);
    const body = Buffer.from(await encoded.arrayBuffer());
    const outgoing = request(url, {
      agent,
      method: encoded.method,
      headers: Object.fromEntries(encoded.headers),
      signal: signal ?? undefined,
    });
    const [incoming] = (await once(outgoing.end(body), 'response')) as [IncomingMessage];
    outgoing.on('error', (fault) => incoming.destroy(fault));
    const bytes = await buffer(incoming);
    const headers = Object.entries(incoming.headers).map(([name, value]): [string, string] => [name, String(value)]);
    return new Response(bytes.length > 0 ? new Uint8Array(bytes) : null, { status: incoming.statusCode, headers });
  };
}

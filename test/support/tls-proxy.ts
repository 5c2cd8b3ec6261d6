import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { generate } from 'selfsigned';
import { forward } from './forward';

async function newCertificate() {
  const { cert, private: key } = await generate([{ name: 'commonName', value: 'localhost' }], {
    keyType: 'ec',
    algorithm: 'sha256',
  });
  return { cert, key, fingerprint: new X509Certificate(cert).fingerprint256 };
}

/** The test site behind a self-signed certificate, on loopback. */
export async function tlsProxy(upstream: string) {
  const certificate = await newCertificate();
  const requests: string[] = [];
  const server = createServer(certificate, async (request, response) => {
    requests.push(request.url!);
    (await forward(upstream, request, await buffer(request)))(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    baseUrl: `https://127.0.0.1:${(server.address() as AddressInfo).port}`,
    fingerprint: certificate.fingerprint,
    requests,
    async changeCertificate() {
      const next = await newCertificate();
      server.setSecureContext(next);
      server.closeAllConnections();
      return next.fingerprint;
    },
    stop: () => server.close().closeAllConnections(),
  };
}

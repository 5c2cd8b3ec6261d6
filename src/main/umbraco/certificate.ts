import { once } from 'node:events';
import { isIP } from 'node:net';
import { connect, type TLSSocket } from 'node:tls';
import { Failure, messageOf } from '../../shared/problem';
import type { SiteCertificate } from '../../shared/site';

const HANDSHAKE_LIMIT_MS = 20_000;

/** Takes any spelling that a browser or openssl shows, and gives Node's. */
export function fingerprintOf(typed: string): string {
  const digits = typed.replace(/^.*=/, '').replace(/[\s:]/g, '').toUpperCase();
  if (/^[\dA-F]{64}$/.test(digits)) return digits.replace(/(..)(?!$)/g, '$1:');
  throw new Failure('bad-fingerprint', `"${typed}" is not a SHA-256 fingerprint, which has 64 hexadecimal digits.`);
}

/** A connection on which nothing has been sent, and whose certificate is yet to be judged. */
export async function handshake(baseUrl: string): Promise<TLSSocket> {
  const url = new URL(baseUrl);
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const socket = connect({
    host,
    port: Number(url.port || 443),
    servername: isIP(host) ? undefined : host,
    rejectUnauthorized: false,
  });
  try {
    await once(socket, 'secureConnect', { signal: AbortSignal.timeout(HANDSHAKE_LIMIT_MS) });
    return socket;
  } catch (thrown) {
    socket.destroy();
    throw thrown;
  }
}

export async function readCertificate(baseUrl: string): Promise<SiteCertificate> {
  const socket = await handshake(baseUrl).catch((thrown: unknown) => {
    throw new Failure('site-unreachable', `Cannot read the certificate of ${baseUrl}: ${messageOf(thrown)}.`);
  });
  const { fingerprint256, subject, issuer, valid_to } = socket.getPeerCertificate();
  socket.destroy();
  return {
    fingerprint: fingerprint256,
    subject: String(subject?.CN ?? ''),
    issuer: String(issuer?.CN ?? ''),
    validTo: new Date(valid_to).toISOString(),
  };
}

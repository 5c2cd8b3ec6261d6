import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { HTTP_ROUTES, TOKEN_PARAMETER } from '../../../shared/api/transport';
import { refusal, type Answer } from '../renderer-files';

// Any port passes, since an SSH tunnel may use another. A rebound DNS name still fails.
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

/** Refuses requests that another site made a browser send. */
export function refuseStrangers({ headers: { host = '', origin } }: IncomingMessage): Answer | undefined {
  if (!LOOPBACK_HOST.test(host)) return refusal(403, 'The studio answers only as 127.0.0.1 or localhost.');
  if (origin !== undefined && origin !== `http://${host}`) return refusal(403, 'The studio answers only its own page.');
  return undefined;
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** The token is never a cookie, which browsers would also send to every other port of this computer. */
export function refuseWrongToken(offered: string | null | undefined, token: string): Answer | undefined {
  if (timingSafeEqual(digest(offered ?? ''), digest(token))) return undefined;
  return refusal(401, 'This address is incomplete or out of date. Open the one that UpDoc Studio printed on starting.');
}

/** A browser can give a socket no header, so its token is in the address. */
export function refuseSocket({ url = '' }: IncomingMessage, token: string): Answer | undefined {
  const [path, query] = url.split('?');
  if (path !== HTTP_ROUTES.socket) return refusal(404, 'The studio has no such route.');
  return refuseWrongToken(new URLSearchParams(query).get(TOKEN_PARAMETER), token);
}

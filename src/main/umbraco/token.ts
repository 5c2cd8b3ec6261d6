import { isObject } from '../../shared/files/normalise';
import { Failure } from '../../shared/problem';
import type { SiteCredentials } from '../../shared/site';
import type { Reply } from './exchange';
import { Refusal } from './refusal';

export const TOKEN_PATH = '/security/back-office/token';
const ID_PREFIX = 'umbraco-back-office-';

export interface Token {
  value: string;
  renewAt: number;
}

export const tokenRequest = ({ clientId, clientSecret }: SiteCredentials): RequestInit => ({
  method: 'POST',
  body: new URLSearchParams({ grant_type: 'client_credentials', client_id: clientId, client_secret: clientSecret }),
});

function refusal({ baseUrl, clientId }: SiteCredentials, status: number, answer: Record<string, unknown>): Failure {
  const description = String(answer.error_description ?? '');
  if (answer.error === 'invalid_client' && description.includes('client_id')) {
    const hint = clientId.startsWith(ID_PREFIX) ? '' : `; ids begin with "${ID_PREFIX}"`;
    return new Failure(
      'wrong-client-id',
      `${baseUrl} has no API user with the client id "${clientId}"${hint}; create one in the backoffice under Users, and add client credentials to it.`,
    );
  }
  if (answer.error === 'invalid_client') {
    return new Failure('wrong-secret', `${baseUrl} refused the client secret for "${clientId}".`);
  }
  if (description) return new Failure('sign-in-refused', `${baseUrl} refused to sign in "${clientId}": ${description}`);
  return new Failure('not-umbraco', `${baseUrl} does not answer as an Umbraco site does (status ${status}).`);
}

export function tokenFrom(site: SiteCredentials, reply: Reply): Token {
  const { status, json } = reply;
  // A bare 401 comes from a gateway: Umbraco says what is wrong with the credentials.
  if (status >= 500 || status === 429 || (status === 401 && !json)) throw new Refusal('signing in', reply);
  const answer = isObject(json) ? json : {};
  if (typeof answer.access_token !== 'string') throw refusal(site, status, answer);
  // Renewing early keeps a token from running out on its way to the site.
  return { value: answer.access_token, renewAt: Date.now() + (Number(answer.expires_in) || 60) * 800 };
}

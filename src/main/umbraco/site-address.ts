import { Failure } from '../../shared/problem';
import type { SiteCredentials } from '../../shared/site';

const LOOPBACK = /^((.+\.)?localhost|127(\.\d+){3}|\[::1\])$/;

/** Tidies what a person typed or pasted, which is often the address of a page in the backoffice. */
export function siteAddress(typed: string): string {
  const text = typed.trim();
  const withScheme = text.includes('://') ? text : `https://${text}`;
  const url = URL.canParse(withScheme) ? new URL(withScheme) : null;
  if (!url || !['http:', 'https:'].includes(url.protocol)) {
    throw new Failure('site-address', `"${text}" is not a site's address, such as https://www.example.org.`);
  }
  if (url.protocol === 'http:' && !LOOPBACK.test(url.hostname)) {
    throw new Failure('site-insecure', `Use https for ${url.host}: plain http would send the secret unencrypted.`);
  }
  return url.origin + url.pathname.replace(/\/umbraco(\/.*)?$/i, '').replace(/\/+$/, '');
}

/** Validating an update is the one route that has moved to a later version. */
export const apiPath = (route: string): string =>
  `/umbraco/management/api/${/^\/document\/[^/]+\/validate$/.test(route) ? 'v1.1' : 'v1'}${route}`;

export const backofficeUrl = (baseUrl: string, pageId: string, culture: string | null): string =>
  `${baseUrl}/umbraco/section/content/workspace/document/edit/${pageId}${culture ? `/${culture}` : ''}`;

export const SITE_HELP =
  '\nThe site comes from UMBRACO_BASE_URL, UMBRACO_CLIENT_ID and UMBRACO_CLIENT_SECRET.\nUMBRACO_CERT_FINGERPRINT trusts its self-signed certificate.';

export function siteFromEnvironment(env: Record<string, string | undefined>): SiteCredentials {
  const names = ['UMBRACO_BASE_URL', 'UMBRACO_CLIENT_ID', 'UMBRACO_CLIENT_SECRET'];
  const [baseUrl, clientId, clientSecret] = names.map((name) => env[name]?.trim());
  const fingerprint = env.UMBRACO_CERT_FINGERPRINT?.trim();
  if (baseUrl && clientId && clientSecret)
    return { baseUrl, clientId, clientSecret, ...(fingerprint && { fingerprint }) };

  const missing = names.filter((name) => !env[name]?.trim());
  const subject = `${new Intl.ListFormat('en-GB').format(missing)} ${missing.length > 1 ? 'are' : 'is'}`;
  throw new Failure('site-not-set', `Cannot sign in to a site, because ${subject} not set in the environment.`);
}

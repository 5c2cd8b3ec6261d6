import { protocol } from 'electron';
import { refusal, rendererFile } from '../renderer-files';

const SCHEME = 'updoc-studio';
const HOST = 'app';

export const APP_URL = `${SCHEME}://${HOST}/`;

/** Compares protocol and host, because Node gives every custom scheme the origin "null". */
export function isAppUrl(url: string | undefined): boolean {
  if (!url || !URL.canParse(url)) return false;
  const { protocol: scheme, host } = new URL(url);
  return scheme === `${SCHEME}:` && host === HOST;
}

/** Must run before `ready`. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
}

/** Must run after `ready`. */
export function serveAppScheme(rendererFolder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { body, ...init } = isAppUrl(url)
      ? await rendererFile(rendererFolder, new URL(url).pathname)
      : refusal(404, 'The studio has no such host.');
    return new Response(body, init);
  });
}

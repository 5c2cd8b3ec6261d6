import { InvalidArgumentError, Option } from 'commander';
import { Failure, problemOf } from '../../../shared/problem';
import { openSite, type OpenSite } from '../../publish/site-store';
import { readCertificate } from '../../umbraco/certificate';
import { siteFromEnvironment } from '../../umbraco/site-address';
import { dataFolder } from '../app-paths';
import { tell } from './output';

export interface SiteOptions {
  timeout?: number;
}

function seconds(typed: string): number {
  if (Number(typed) >= 0.1 && Number(typed) <= 86_400) return Number(typed);
  throw new InvalidArgumentError('Give a number of seconds from 0.1 to 86400.');
}

export const timeoutOption = (): Option =>
  new Option('--timeout <seconds>', 'how long to wait for each answer (default: 60)').argParser(seconds);

/** Works on the environment's site. When its certificate is refused, says how to trust it. */
export async function withSite<T>({ timeout }: SiteOptions, use: (site: OpenSite) => Promise<T>): Promise<T> {
  const site = openSite(siteFromEnvironment(process.env), dataFolder(), fetch, {
    timeoutMs: timeout && Math.round(timeout * 1000),
  });
  try {
    return await use(site);
  } catch (thrown) {
    const { code, message } = problemOf(thrown);
    const shown = code === 'site-certificate' && (await readCertificate(site.client.baseUrl).catch(() => null));
    if (!shown) throw thrown;
    throw new Failure(
      code,
      `${message} If the site's owner confirms the one that it shows, set UMBRACO_CERT_FINGERPRINT=${shown.fingerprint}`,
    );
  }
}

/** The first Ctrl+C lets the page in hand finish, and the second stops at once. */
export async function untilInterrupted(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const stopper = new AbortController();
  const stop = (): void => {
    if (stopper.signal.aborted) process.exit(130);
    tell('Stopping after this page…');
    process.exitCode = 1;
    stopper.abort();
  };
  process.on('SIGINT', stop);
  await work(stopper.signal).finally(() => process.off('SIGINT', stop));
}

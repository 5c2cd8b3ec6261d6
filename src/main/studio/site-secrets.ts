import type { KnownSite, NamedSite, SiteAddress } from '../../shared/api/sites';
import { Failure } from '../../shared/problem';
import type { SiteCredentials } from '../../shared/site';
import { siteAddress } from '../umbraco/site-address';
import type { Capabilities } from './capabilities';
import type { SettingsFile } from './settings';

function tidied(baseUrl: string): string {
  try {
    return siteAddress(baseUrl);
  } catch {
    return baseUrl;
  }
}

const keyOf = ({ baseUrl, clientId }: SiteAddress): string => `${tidied(baseUrl)} ${clientId.trim()}`;

const digitsOf = ({ fingerprint = '' }: NamedSite): string => fingerprint.replace(/^.*=|[\s:]/g, '').toUpperCase();
const trustKeyOf = (site: NamedSite): string => `${keyOf(site)} ${digitsOf(site)}`;

/**
 * A secret is given out only for the address, client and certificate that it came with, so a window cannot send it
 * elsewhere, and one click on a changed certificate does not give it away.
 */
export class SiteSecrets {
  private readonly inMemory = new Map<string, string>();
  private readonly environment: SiteCredentials;

  constructor(
    private readonly capabilities: Capabilities,
    private readonly settings: SettingsFile,
  ) {
    const variable = (name: string): string => capabilities.environment[`UMBRACO_${name}`]?.trim() ?? '';
    this.environment = {
      baseUrl: variable('BASE_URL'),
      clientId: variable('CLIENT_ID'),
      clientSecret: variable('CLIENT_SECRET'),
      fingerprint: variable('CERT_FINGERPRINT') || undefined,
    };
  }

  async canKeep(): Promise<boolean> {
    return (await this.capabilities.secrets?.isAvailable()) ?? false;
  }

  /** The environment's site, then those connected to before. */
  async known(): Promise<KnownSite[]> {
    const { baseUrl, clientId, clientSecret, fingerprint } = this.environment;
    const saved = (await this.settings.read()).sites.map(({ sealedSecret, ...site }): KnownSite => {
      const isStored = this.inMemory.has(trustKeyOf(site)) || Boolean(sealedSecret && this.capabilities.secrets);
      return {
        name: site.name,
        baseUrl: site.baseUrl,
        clientId: site.clientId,
        fingerprint: site.fingerprint,
        secret: isStored ? 'stored' : 'missing',
      };
    });
    if (!baseUrl && !clientId) return saved;
    const isSame = (site: SiteAddress): boolean => keyOf(site) === keyOf(this.environment);
    const same = saved.find(isSame);
    const own: KnownSite =
      clientSecret || !same
        ? { name: same?.name, baseUrl, clientId, fingerprint, secret: clientSecret ? 'environment' : 'missing' }
        : same;
    return [own, ...saved.filter((site) => !isSame(site))];
  }

  async secretOf(site: NamedSite): Promise<string> {
    const key = trustKeyOf(site);
    const secret =
      this.inMemory.get(key) ||
      (key === trustKeyOf(this.environment) && this.environment.clientSecret) ||
      (await this.unseal(key));
    if (!secret)
      throw new Failure(
        'secret-missing',
        `Enter the client secret: none is known for ${site.clientId} at ${site.baseUrl}.`,
      );
    return secret;
  }

  /** Remembers a site that answered, and the secret if the user typed one. */
  async keep(site: NamedSite, typedSecret: string): Promise<void> {
    if (typedSecret) this.inMemory.set(trustKeyOf(site), typedSecret);
    const sealed =
      typedSecret && (await this.canKeep()) ? await this.capabilities.secrets?.seal(typedSecret) : undefined;
    await this.settings.remember(({ sites }) => {
      const before = sites.find((other) => trustKeyOf(other) === trustKeyOf(site));
      const others = sites.filter((other) => keyOf(other) !== keyOf(site));
      return { sites: [{ ...before, ...site, sealedSecret: sealed ?? before?.sealedSecret }, ...others] };
    });
  }

  async forget(site: SiteAddress): Promise<void> {
    for (const key of this.inMemory.keys()) if (key.startsWith(`${keyOf(site)} `)) this.inMemory.delete(key);
    await this.settings.remember(({ sites }) => ({ sites: sites.filter((other) => keyOf(other) !== keyOf(site)) }));
  }

  private async unseal(key: string): Promise<string | undefined> {
    const sealed = (await this.settings.read()).sites.find((site) => trustKeyOf(site) === key)?.sealedSecret;
    // Settings copied from another computer were sealed with another key.
    return sealed && this.capabilities.secrets?.unseal(sealed).catch(() => undefined);
  }
}

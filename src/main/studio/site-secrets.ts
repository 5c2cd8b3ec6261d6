import type { KnownSite, SiteAddress } from '../../shared/api/sites';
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

/** A secret is given out only for the address and client that it came with, so a window cannot send it elsewhere. */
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
    };
  }

  async canKeep(): Promise<boolean> {
    return (await this.capabilities.secrets?.isAvailable()) ?? false;
  }

  /** The environment's site, then those connected to before. */
  async known(): Promise<KnownSite[]> {
    const { baseUrl, clientId, clientSecret } = this.environment;
    const saved = (await this.settings.read()).sites.map(({ sealedSecret, ...site }): KnownSite => {
      const isStored = this.inMemory.has(keyOf(site)) || Boolean(sealedSecret && this.capabilities.secrets);
      return { baseUrl: site.baseUrl, clientId: site.clientId, secret: isStored ? 'stored' : 'missing' };
    });
    if (!baseUrl && !clientId) return saved;
    const isSame = (site: SiteAddress): boolean => keyOf(site) === keyOf(this.environment);
    const secret = clientSecret ? 'environment' : (saved.find(isSame)?.secret ?? 'missing');
    return [{ baseUrl, clientId, secret }, ...saved.filter((site) => !isSame(site))];
  }

  async secretOf(site: SiteAddress): Promise<string> {
    const key = keyOf(site);
    const secret =
      this.inMemory.get(key) ||
      (key === keyOf(this.environment) && this.environment.clientSecret) ||
      (await this.unseal(key));
    if (!secret)
      throw new Failure(
        'secret-missing',
        `Enter the client secret: none is known for ${site.clientId} at ${site.baseUrl}.`,
      );
    return secret;
  }

  /** Remembers a site that answered, and the secret if the user typed one. */
  async keep({ baseUrl, clientId }: SiteAddress, typedSecret: string): Promise<void> {
    const key = keyOf({ baseUrl, clientId });
    if (typedSecret) this.inMemory.set(key, typedSecret);
    const sealedSecret = typedSecret && (await this.canKeep()) && (await this.capabilities.secrets?.seal(typedSecret));
    await this.settings.remember(({ sites }) => ({
      sites: [
        { ...sites.find((site) => keyOf(site) === key), baseUrl, clientId, ...(sealedSecret && { sealedSecret }) },
        ...sites.filter((site) => keyOf(site) !== key),
      ],
    }));
  }

  private async unseal(key: string): Promise<string | undefined> {
    const sealed = (await this.settings.read()).sites.find((site) => keyOf(site) === key)?.sealedSecret;
    // Settings copied from another computer were sealed with another key.
    return sealed && this.capabilities.secrets?.unseal(sealed).catch(() => undefined);
  }
}

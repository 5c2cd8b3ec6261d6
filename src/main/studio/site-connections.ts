import { randomUUID } from 'node:crypto';
import { Failure } from '../../shared/problem';
import type { OpenSite } from '../publish/site-store';

/** The sites that have passed their connection test. A window holds only their ids. */
export class SiteConnections {
  private readonly sites = new Map<string, OpenSite>();

  add(site: OpenSite): string {
    const siteId = randomUUID();
    this.sites.set(siteId, site);
    return siteId;
  }

  get(siteId: string): OpenSite {
    const site = this.sites.get(siteId);
    if (!site) throw new Failure('site-not-connected', 'Connect to the site first.');
    return site;
  }
}

import type { PublishResult } from '../publishing';
import type { ContentNode, SiteInfo } from '../site';
import type { WorkflowOnSource } from './sources';

export interface SiteAddress {
  baseUrl: string;
  clientId: string;
}

/** The window learns that a secret exists, never what it is. */
export interface KnownSite extends SiteAddress {
  secret: 'environment' | 'stored' | 'missing';
}

export interface SiteConnection extends SiteInfo {
  siteId: string;
}

export interface PageRequest extends WorkflowOnSource {
  siteId: string;
  /** Null is the root of the content tree. */
  parentId: string | null;
  name: string;
  live: boolean;
}

export interface SiteCalls {
  /** The likeliest site comes first. */
  'sites.known'(): { sites: KnownSite[]; canKeepSecrets: boolean };
  /** An empty secret means the one that is known for this address and client. */
  'sites.connect'(input: SiteAddress & { clientSecret: string }): SiteConnection;
  'sites.children'(input: { siteId: string; parentId: string | null; blueprintId: string | null }): ContentNode[];
  'sites.rootAcceptsPage'(input: { siteId: string; blueprintId: string }): boolean;
  'sites.createPage'(input: PageRequest): PublishResult;
}

import type { DestinationFile } from '../files/destination-file';
import type { Outcome } from '../problem';
import type { ContentNode, SiteBlueprint, SiteCertificate, SiteInfo, SiteLanguage } from '../site';
import type { Workflow } from '../workflow';

export interface SiteAddress {
  baseUrl: string;
  clientId: string;
}

export interface NamedSite extends SiteAddress {
  name?: string;
  /** Of the one certificate that is trusted for this site. */
  fingerprint?: string;
}

/** The window learns that a secret exists, never what it is. */
export interface KnownSite extends NamedSite {
  secret: 'environment' | 'stored' | 'missing';
}

export interface SiteConnection extends SiteInfo, NamedSite {
  siteId: string;
  languages: SiteLanguage[];
}

export interface OnSite {
  siteId: string;
}

/** Null is the top of the tree. */
type Under = OnSite & { parentId: string | null };

export interface SiteCalls {
  /** The likeliest site comes first. */
  'sites.known'(): { sites: KnownSite[]; canKeepSecrets: boolean };
  /** An empty secret means the one that is known for this address, client and certificate. */
  'sites.connect'(input: NamedSite & { clientSecret: string }): SiteConnection;
  /** Removes a site and its secret from this computer. Its history stays. */
  'sites.forget'(input: SiteAddress): void;
  /** Looks at a site's certificate, and sends it nothing. */
  'sites.certificate'(input: { baseUrl: string }): SiteCertificate;
  'sites.blueprints'(input: OnSite): SiteBlueprint[];
  /** The blueprints of the document types that are allowed under a page. */
  'sites.blueprintsUnder'(input: Under): SiteBlueprint[];
  'sites.destination'(input: OnSite & { blueprintId: string }): DestinationFile;
  /** The workflow with a blueprint's destination and its mappings reconciled. Saves nothing. */
  'sites.withBlueprint'(input: OnSite & { workflow: Workflow; blueprintId: string }): Outcome<Workflow>;
  /** A page accepts when it allows a page of one of the blueprints. */
  'sites.children'(input: Under & { blueprintIds: string[] }): ContentNode[];
  'sites.mediaFolders'(input: Under): ContentNode[];
}

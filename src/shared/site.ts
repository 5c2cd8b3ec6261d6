/** An Umbraco site and its API user. */
export interface SiteCredentials {
  baseUrl: string;
  clientId: string;
  clientSecret: string;
}

/** What a successful connection test learns. */
export interface SiteInfo {
  baseUrl: string;
  version: string;
  userName: string;
}

/** A page in the site's content tree. */
export interface ContentNode {
  id: string;
  name: string;
  hasChildren: boolean;
  isLive: boolean;
  /** Whether the site lets a page of the blueprint in question be created under this one. */
  acceptsPage: boolean;
}

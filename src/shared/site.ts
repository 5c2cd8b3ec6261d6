/** An Umbraco site and its API user. */
export interface SiteCredentials {
  baseUrl: string;
  clientId: string;
  clientSecret: string;
  /** The SHA-256 fingerprint of the one certificate to accept from this site, in place of the system's trust. */
  fingerprint?: string;
}

/** What a person needs in order to decide whether to trust a certificate. */
export interface SiteCertificate {
  fingerprint: string;
  subject: string;
  issuer: string;
  validTo: string;
}

export interface SiteBlueprint {
  id: string;
  name: string;
  documentTypeId: string;
  documentTypeName: string;
}

export interface SiteLanguage {
  isoCode: string;
  name: string;
  isDefault: boolean;
}

/** What a successful connection test learns. */
export interface SiteInfo {
  baseUrl: string;
  version: string;
  userName: string;
}

/** A page in the site's content tree, or a folder in its media library. */
export interface ContentNode {
  id: string;
  name: string;
  hasChildren: boolean;
  isLive: boolean;
  /** Whether the site lets what is in question be created under this one. */
  acceptsPage: boolean;
}

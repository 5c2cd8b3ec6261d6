import { create } from 'zustand';
import type { NamedSite, SiteConnection } from '../../shared/api/sites';
import type { PublishOptions } from '../../shared/publishing';
import type { Workflow } from '../../shared/workflow';

/** A page of the content tree, or a folder of the media library. */
export interface ChosenPlace {
  /** Null is the top of the tree. */
  id: string | null;
  name: string;
  ancestorIds: string[];
}

export const MEDIA_ROOT: ChosenPlace = { id: null, name: 'Media', ancestorIds: [] };

/** Where pages go. It is kept between pages and between launches, since they mostly go to the same place. */
export interface Placement {
  parent: ChosenPlace | null;
  mediaFolder: ChosenPlace;
  /** Null is the site's default language. */
  culture: string | null;
}

const NOWHERE: Placement = { parent: null, mediaFolder: MEDIA_ROOT, culture: null };

export const useSite = create<{ connection: SiteConnection | null } & Placement>(() => ({
  connection: null,
  ...NOWHERE,
}));

const storageKey = ({ baseUrl }: NamedSite): string => `placement ${baseUrl}`;

function storedPlacement(site: NamedSite): Partial<Placement> {
  try {
    return JSON.parse(localStorage.getItem(storageKey(site)) ?? '{}') as Partial<Placement>;
  } catch {
    return {};
  }
}

export const setConnection = (connection: SiteConnection | null): void =>
  useSite.setState({ connection, ...NOWHERE, ...(connection && storedPlacement(connection)) });

export function place(change: Partial<Placement>): void {
  useSite.setState(change);
  const { connection, ...placement } = useSite.getState();
  if (connection) localStorage.setItem(storageKey(connection), JSON.stringify(placement));
}

/** A destination that UpDoc wrote does not say. */
export const mayVary = (workflow: Workflow | null): boolean => workflow?.destination.variesByCulture !== false;

export const placementOptions = ({ parent, mediaFolder, culture }: Placement, workflow: Workflow): PublishOptions => ({
  parentId: parent?.id ?? null,
  mediaFolderId: mediaFolder.id,
  culture: mayVary(workflow) ? culture : null,
});

export const siteLabel = ({ name, baseUrl }: NamedSite): string => name || baseUrl.replace(/^https?:\/\//, '');

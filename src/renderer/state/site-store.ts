import { create } from 'zustand';
import type { SiteConnection } from '../../shared/api/sites';

export interface ChosenParent {
  /** Null is the top of the content tree. */
  id: string | null;
  name: string;
  ancestorIds: string[];
  /** The blueprint whose pages it accepts. */
  blueprintId: string | null;
}

interface SiteState {
  connection: SiteConnection | null;
  /** Kept between pages, which mostly go to the same place. */
  parent: ChosenParent | null;
}

export const useSite = create<SiteState>(() => ({ connection: null, parent: null }));

export const setConnection = (connection: SiteConnection | null): void =>
  useSite.setState({ connection, parent: null });

export const siteLabel = ({ baseUrl }: SiteConnection): string => new URL(baseUrl).host;

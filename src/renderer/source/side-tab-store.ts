import type { ComponentType, ReactNode } from 'react';
import { create } from 'zustand';
import { TeachPane } from '../teach/TeachPane';
import { TransformedPane } from './transformed/TransformedPane';

export interface SideTab {
  id: string;
  label: string;
  /** It puts `tabs` among its pane's tools. */
  View: ComponentType<{ tabs: ReactNode }>;
}

/** What the Source screen's third pane can show. */
export const SIDE_TABS: SideTab[] = [
  { id: 'transformed', label: 'Sections', View: TransformedPane },
  { id: 'teach', label: 'Teach', View: TeachPane },
];

export const useSideTab = create<{ id: string }>(() => ({ id: 'transformed' }));

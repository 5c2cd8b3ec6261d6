import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';

export type Pane = 'document' | 'extracted' | 'transformed' | 'problems';

/** One selection for all panes. Elements are what they have in common. */
export interface Selection {
  /** The pane in which it was made, which need not scroll to it. */
  origin: Pane | null;
  elementIds: ReadonlySet<string>;
  /** Set when a section was picked, since two sections can be cut from one element. */
  sectionId: string | null;
  areaKey: string | null;
}

const NOTHING: Selection = { origin: null, elementIds: new Set(), sectionId: null, areaKey: null };

export const useSelection = create<Selection>(() => NOTHING);

export const clearSelection = (): void => useSelection.setState(NOTHING);

export function selectElements(origin: Pane, elementIds: Iterable<string>, sectionId: string | null = null): void {
  useSelection.setState({ ...NOTHING, origin, elementIds: new Set(elementIds), sectionId });
}

export function selectArea(origin: Pane, areaKey: string): void {
  useSelection.setState({ ...NOTHING, origin, areaKey });
}

/** Calls `reveal` when something is selected in another pane. */
export function useReveal(pane: Pane, reveal: (selection: Selection) => void): void {
  const onSelect = useEffectEvent(reveal);
  useEffect(
    () => useSelection.subscribe((selection) => selection.origin && selection.origin !== pane && onSelect(selection)),
    [pane],
  );
}

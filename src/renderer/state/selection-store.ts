import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';

export type Pane = 'document' | 'extracted' | 'transformed' | 'problems' | 'map' | 'preview' | 'rules';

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

interface Modifiers {
  shiftKey: boolean;
  ctrlKey: boolean;
  metaKey: boolean;
}

/** A click on an element: Ctrl adds or removes it, and Shift takes all up to it. `inOrder` is the reading order. */
export function clickElement(origin: Pane, id: string, keys: Modifiers, inOrder: string[]): void {
  const chosen = [...useSelection.getState().elementIds];
  const ends = [inOrder.indexOf(chosen.at(-1) ?? id), inOrder.indexOf(id)];
  if (keys.shiftKey && !ends.includes(-1)) {
    return selectElements(origin, [...chosen, ...inOrder.slice(Math.min(...ends), Math.max(...ends) + 1)]);
  }
  if (!keys.ctrlKey && !keys.metaKey) return selectElements(origin, [id]);
  selectElements(origin, chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
}

export function selectArea(origin: Pane, areaKey: string): void {
  useSelection.setState({ ...NOTHING, origin, areaKey });
}

/** Calls `reveal` when something is selected in another pane, or was before this one appeared. */
export function useReveal(pane: Pane, reveal: (selection: Selection) => void): void {
  const onSelect = useEffectEvent(reveal);
  useEffect(() => {
    const frame = requestAnimationFrame(() => useSelection.getState().origin && onSelect(useSelection.getState()));
    const stop = useSelection.subscribe(
      (selection) => selection.origin && selection.origin !== pane && onSelect(selection),
    );
    return () => {
      cancelAnimationFrame(frame);
      stop();
    };
  }, [pane]);
}

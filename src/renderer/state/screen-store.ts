import { create } from 'zustand';

export type ScreenId = 'source' | 'map' | 'destination' | 'samples' | 'publish' | 'files';

/** `workspace` is the list of workflows, which has no tab. */
export const useScreen = create<{ screen: ScreenId | 'workspace' }>(() => ({ screen: 'source' }));

export const showScreen = (screen: ScreenId | 'workspace'): void => useScreen.setState({ screen });

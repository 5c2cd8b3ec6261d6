import { create } from 'zustand';

/** What the Source screen's third pane shows. */
export const useSideTab = create<{ id: 'transformed' | 'teach' }>(() => ({ id: 'transformed' }));

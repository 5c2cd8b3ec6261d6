import { create } from 'zustand';

/** Null while the find bar is closed. */
export const useFind = create<{ words: string | null }>(() => ({ words: null }));

export function startFinding(): void {
  useFind.setState(({ words }) => ({ words: words ?? '' }));
  document.querySelector<HTMLInputElement>('input[data-find]')?.select();
}

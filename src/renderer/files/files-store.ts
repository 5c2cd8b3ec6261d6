import { create } from 'zustand';
import type { Place } from '../../shared/problem';
import { showScreen } from '../state/screen-store';

export const useFilesView = create<{ path: string | null; reveal: { line: number } | null }>(() => ({
  path: null,
  reveal: null,
}));

export function showFile({ file, line }: Place): void {
  useFilesView.setState({ path: file ?? null, reveal: line ? { line } : null });
  showScreen('files');
}

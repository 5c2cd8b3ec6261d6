import { create } from 'zustand';

export type Theme = 'system' | 'light' | 'dark';

const KEY = 'theme';
const systemDark = matchMedia('(prefers-color-scheme: dark)');
const useDark = create<{ isDark: boolean }>(() => ({ isDark: false }));

function applyTheme(): void {
  const chosen = localStorage.getItem(KEY);
  const isDark = chosen === 'dark' || (chosen !== 'light' && systemDark.matches);
  document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
  useDark.setState({ isDark });
}

export function setTheme(theme: Theme): void {
  localStorage.setItem(KEY, theme);
  applyTheme();
}

export function followTheme(): void {
  systemDark.addEventListener('change', applyTheme);
  applyTheme();
}

export const useIsDark = (): boolean => useDark((state) => state.isDark);

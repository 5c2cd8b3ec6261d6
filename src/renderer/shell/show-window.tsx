import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followSelection } from '../rules/rules-store';
import { runShortcut, runUnlessInDialog } from '../state/commands';
import { App } from './App';

export const runMenuCommand = runUnlessInDialog;

export function showWindow(root: HTMLElement): void {
  window.addEventListener('keydown', runShortcut, { capture: true });
  followSelection();
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}

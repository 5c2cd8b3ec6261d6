import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followSelection } from '../rules/rules-store';
import { runShortcut, runUnlessInDialog } from '../state/commands';
import { App } from './App';
import { loadLaterViews } from './later';

/** A first page that is slow to draw holds the rest of the window back no longer than this. */
const PATIENCE_MS = 1500;

export const runMenuCommand = runUnlessInDialog;

export function showWindow(root: HTMLElement): void {
  window.addEventListener('keydown', runShortcut, { capture: true });
  followSelection();
  setTimeout(loadLaterViews, PATIENCE_MS);
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}

import { subscribe } from '../api/studio';
import { followSelection } from '../rules/rules-store';
import { keepSaving } from './autosave';
import { runShortcut, runUnlessInDialog } from './commands';
import { keepEvaluating } from './evaluation-store';
import { followChange, refreshWorkspace } from './follow-workspace';
import { followTheme } from './theme';
import { hasUnsaved, useWorkflow } from './workflow-store';
import { useWorkspace } from './workspace-store';

export function startSession(): void {
  // Listen first and then ask, so that nothing falls between the two.
  subscribe((event) => {
    if (event.name === 'app.command') runUnlessInDialog(event.detail);
    if (event.name === 'workspace.switched') void refreshWorkspace();
    if (event.name === 'workspace.changed') void followChange(event.detail);
  });
  window.addEventListener('keydown', runShortcut, { capture: true });
  // A browser drops a closing page's requests. The desktop finishes the save, and would block the close in silence.
  window.addEventListener('beforeunload', (event) => {
    if (!useWorkspace.getState().features?.hasMenu && hasUnsaved(useWorkflow.getState())) event.preventDefault();
  });
  keepEvaluating();
  keepSaving();
  followSelection();
  followTheme();
  void refreshWorkspace();
}

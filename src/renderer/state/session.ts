import type { CommandId } from '../../shared/commands';
import { subscribe } from '../api/studio';
import { keepSaving } from './autosave';
import { keepEvaluating } from './evaluation-store';
import { followChange, refreshWorkspace } from './follow-workspace';
import { followTheme } from './theme';
import { hasUnsaved, useWorkflow } from './workflow-store';
import { useWorkspace } from './workspace-store';

export function startSession(onMenuCommand: (id: CommandId) => void): void {
  // Listen first and then ask, so that nothing falls between the two.
  subscribe((event) => {
    if (event.name === 'app.command') onMenuCommand(event.detail);
    if (event.name === 'workspace.switched') void refreshWorkspace();
    if (event.name === 'workspace.changed') void followChange(event.detail);
  });
  // A browser drops a closing page's requests. The desktop finishes the save, and would block the close in silence.
  window.addEventListener('beforeunload', (event) => {
    if (!useWorkspace.getState().features?.hasMenu && hasUnsaved(useWorkflow.getState())) event.preventDefault();
  });
  keepEvaluating();
  keepSaving();
  followTheme();
  void refreshWorkspace();
}

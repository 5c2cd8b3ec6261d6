import { subscribe } from '../api/studio';
import { keepSaving } from './autosave';
import { runCommand, runShortcut } from './commands';
import { keepEvaluating } from './evaluation-store';
import { refreshWorkspace } from './workspace-store';

export function startSession(): void {
  // Listen first and then ask, so that nothing falls between the two.
  subscribe((event) => {
    if (event.name === 'app.command') runCommand(event.detail);
    if (event.name === 'workspace.switched') void refreshWorkspace();
  });
  window.addEventListener('keydown', runShortcut, { capture: true });
  keepEvaluating();
  keepSaving();
  void refreshWorkspace();
}

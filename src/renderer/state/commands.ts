import { createElement } from 'react';
import { COMMAND_IDS, COMMANDS, type CommandId } from '../../shared/commands';
import { focusedEditor } from '../files/focused-editor';
import { makeRule } from '../rules/make-rule';
import { AddUrlDialog } from '../shell/AddUrlDialog';
import { NewWorkflowDialog, SettingsDialog } from '../shell/later';
import { Palette } from '../shell/Palette';
import { SCREENS } from '../shell/screens';
import { useDocumentView } from '../source/document/document-store';
import { startFinding } from '../source/extracted/find-store';
import { chooseWorkspace } from '../workspace/workflow-actions';
import { saveNow } from './autosave';
import { showDialog, useDialog } from './dialog-store';
import { useEvaluation } from './evaluation-store';
import { showFailure } from './notice-store';
import { stepSample } from './sample-store';
import { showScreen } from './screen-store';
import { setTheme } from './theme';
import { addSamples, askForDocuments, chooseDocuments } from './try-documents';
import { redo, undo, useWorkflow } from './workflow-store';
import { refreshWorkspace } from './follow-workspace';
import { useWorkspace } from './workspace-store';
import { fitZoom, stepZoom } from './zoom-store';

/** Text that is being typed, and is not yet part of the workflow, has a history of its own. */
const isTyping = (): boolean =>
  document.activeElement?.matches('textarea, input:not([data-live], [type=checkbox], [type=radio])') ?? false;

/** A menu or shortcut must not change what an open dialog is about. */
const isInDialog = (): boolean =>
  useDialog.getState().open !== null || document.querySelector('[role=dialog]') !== null;

function travel(command: 'undo' | 'redo'): void {
  if (focusedEditor.run) focusedEditor.run(command);
  // The only way for a script to reach a text field's own history.
  else if (isTyping()) document.execCommand(command);
  else if (!isInDialog()) ({ undo, redo })[command]();
}

const onSource = (action: () => void) => (): void => {
  showScreen('source');
  action();
};

const ACTIONS: Record<CommandId, () => unknown> = {
  'workflow.new': () => showDialog(createElement(NewWorkflowDialog)),
  'workspace.choose': () => chooseWorkspace(),
  'workspace.list': () => showScreen('workspace'),
  'workspace.refresh': () => refreshWorkspace(),
  'source.choose': () => chooseDocuments(),
  'sample.add': async () => addSamples(await askForDocuments()),
  'sample.addUrl': () => showDialog(createElement(AddUrlDialog)),
  'workflow.settings': () => showDialog(createElement(SettingsDialog)),
  'workflow.save': () => saveNow(),
  'page.create': () => useDialog.setState({ open: 'createPage' }),
  'edit.undo': () => travel('undo'),
  'edit.redo': () => travel('redo'),
  'rule.make': () => makeRule(),
  'area.draw': onSource(() => useDocumentView.setState({ tool: 'draw' })),
  'extracted.find': onSource(() => startFinding()),
  'palette.open': () => showDialog(createElement(Palette)),
  'screen.source': () => showScreen('source'),
  'screen.map': () => showScreen('map'),
  'screen.destination': () => showScreen('destination'),
  'screen.samples': () => showScreen('samples'),
  'screen.publish': () => showScreen('publish'),
  'screen.files': () => showScreen('files'),
  'sample.previous': () => stepSample(-1),
  'sample.next': () => stepSample(1),
  'zoom.in': () => stepZoom(1),
  'zoom.out': () => stepZoom(-1),
  'zoom.fit': () => fitZoom(),
  'theme.light': () => setTheme('light'),
  'theme.dark': () => setTheme('dark'),
  'theme.system': () => setTheme('system'),
};

export function canRun(id: CommandId): boolean {
  const { sourceId, evaluation } = useEvaluation.getState();
  if (!COMMANDS[id].global && !useWorkflow.getState().workflow) return false;
  if (id.startsWith('screen.')) return SCREENS.some((screen) => `screen.${screen.id}` === id);
  if (id === 'area.draw' || id.startsWith('zoom.')) return sourceId !== null && evaluation?.sourceType === 'pdf';
  return true;
}

export function runCommand(id: CommandId): void {
  if (canRun(id)) Promise.resolve(ACTIONS[id]()).catch(showFailure);
}

/** For the menu and the shortcuts, which also reach the window while a dialog is open. */
export function runUnlessInDialog(id: CommandId): void {
  if (!isInDialog() || id === 'edit.undo' || id === 'edit.redo') runCommand(id);
}

export function runShortcut(event: KeyboardEvent): void {
  if (event.key === 'Escape') useDocumentView.setState({ tool: 'select' });
  if (useWorkspace.getState().features?.hasMenu || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  const pressed = event.key.toLowerCase();
  const id =
    pressed === 'y' && event.ctrlKey
      ? 'edit.redo'
      : COMMAND_IDS.find((candidate) => {
          const { key, shift = false, desktopOnly } = COMMANDS[candidate];
          return !desktopOnly && key?.toLowerCase() === pressed && shift === event.shiftKey;
        });
  if (!id) return;
  event.preventDefault();
  event.stopPropagation();
  runUnlessInDialog(id);
}

import { createElement } from 'react';
import { COMMAND_IDS, COMMANDS, type CommandId } from '../../shared/commands';
import { call } from '../api/studio';
import { AddUrlDialog } from '../shell/AddUrlDialog';
import { showDialog, useDialog } from './dialog-store';
import { useEvaluation } from './evaluation-store';
import { showFailure } from './notice-store';
import { stepSample } from './sample-store';
import { addSamples, askForDocuments, chooseDocuments } from './try-documents';
import { useWorkflow } from './workflow-store';
import { refreshWorkspace, useWorkspace } from './workspace-store';
import { fitZoom, stepZoom } from './zoom-store';

const ACTIONS: Record<CommandId, () => unknown> = {
  'workspace.choose': () => call('workspace.choose'),
  'workspace.refresh': refreshWorkspace,
  'source.choose': () => useWorkflow.getState().workflow && chooseDocuments(),
  'sample.add': async () => addSamples(await askForDocuments()),
'sample.addUrl': () => showDialog(createElement(AddUrlDialog)),
'page.create': () => useEvaluation.getState().sourceId && useDialog.setState({ open: 'createPage' }),
  // The only way for a script to reach a text field's own history.
  'edit.undo': () => document.execCommand('undo'),
  'edit.redo': () => document.execCommand('redo'),
  'sample.previous': () => stepSample(-1),
  'sample.next': () => stepSample(1),
  'zoom.in': () => stepZoom(1),
  'zoom.out': () => stepZoom(-1),
  'zoom.fit': fitZoom,
};

export function runCommand(id: CommandId): void {
  // A menu or shortcut must not change what an open dialog is about.
  if (useDialog.getState().open && COMMANDS[id].menu !== 'Edit') return;
  Promise.resolve(ACTIONS[id]()).catch(showFailure);
}

export function runShortcut(event: KeyboardEvent): void {
  if (useWorkspace.getState().features?.hasMenu || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  const id = COMMAND_IDS.find((candidate) => {
    const { key, shift = false, desktopOnly } = COMMANDS[candidate];
    return !desktopOnly && key?.toLowerCase() === event.key.toLowerCase() && shift === event.shiftKey;
  });
  if (!id) return;
  event.preventDefault();
  event.stopPropagation();
  runCommand(id);
}

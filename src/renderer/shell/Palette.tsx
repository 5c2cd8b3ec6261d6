import type { ReactNode } from 'react';
import { COMMAND_IDS, COMMANDS, type CommandId } from '../../shared/commands';
import { canRun, runCommand } from '../state/commands';
import { closeDialog } from '../state/dialog-store';
import { chooseSample, useSamples } from '../state/sample-store';
import { useWorkspace } from '../state/workspace-store';
import { Picker, type Choice } from '../ui/Picker';
import { enterWorkflow } from '../workspace/workflow-actions';

const IS_MAC = /Mac/.test(navigator.userAgent);

export function shortcutOf(id: CommandId): string | undefined {
  const { key, shift, desktopOnly } = COMMANDS[id];
  if (!key || (desktopOnly && !useWorkspace.getState().features?.hasMenu)) return undefined;
  return IS_MAC ? `${shift ? '⇧' : ''}⌘${key}` : `Ctrl+${shift ? 'Shift+' : ''}${key}`;
}

export function Palette(): ReactNode {
  const workflows = useWorkspace((state) => state.view?.workflows) ?? [];
  const samples = useSamples((state) => state.samples);
  // The palette has gone by the next frame, and has handed the focus back to what the command acts on.
  const soon = (action: () => unknown) => (): void => void requestAnimationFrame(action);
  const choices: Choice[] = [
    ...COMMAND_IDS.filter((id) => id !== 'palette.open' && canRun(id)).map((id) => ({
      label: COMMANDS[id].label,
      note: shortcutOf(id),
      run: soon(() => runCommand(id)),
    })),
    ...workflows.map(({ alias, name }) => ({
      label: `Open ${name}`,
      note: 'workflow',
      run: () => void enterWorkflow(alias),
    })),
    ...samples.map(({ id, name }) => ({ label: `Show ${name}`, note: 'sample', run: () => chooseSample(id) })),
  ];
  return (
    <Picker
      title="Commands"
      placeholder="Type a command, a workflow or a sample"
      choices={choices}
      onClose={closeDialog}
    />
  );
}

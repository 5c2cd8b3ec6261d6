import type { ReactNode } from 'react';
import { COMMANDS, type CommandId } from '../../shared/commands';
import { runCommand } from '../state/commands';
import { Button } from '../ui/Button';
import { MenuItem } from '../ui/Menu';

export function CommandButton({ id, primary }: { id: CommandId; primary?: boolean }): ReactNode {
  return (
    <Button variant={primary ? 'primary' : 'plain'} onPress={() => runCommand(id)}>
      {COMMANDS[id].label}
    </Button>
  );
}

export function CommandItem({ id, icon }: { id: CommandId; icon: ReactNode }): ReactNode {
  return <MenuItem label={COMMANDS[id].label} icon={icon} onAction={() => runCommand(id)} />;
}

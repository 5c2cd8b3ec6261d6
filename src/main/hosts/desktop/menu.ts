import { Menu, type MenuItemConstructorOptions as MenuItem } from 'electron';
import { COMMAND_IDS, COMMANDS, type CommandDefinition } from '../../../shared/commands';
import { sendToWindows } from './ipc';

const SEPARATOR: MenuItem = { type: 'separator' };

const roles = (...names: MenuItem['role'][]): MenuItem[] => names.map((role) => ({ role }));

// Undo is among these and not a role, since a role would reach text fields only.
function commandItems(menu: CommandDefinition['menu']): MenuItem[] {
  return COMMAND_IDS.filter((id) => COMMANDS[id].menu === menu).map((id) => {
    const { label, key, shift } = COMMANDS[id];
    return {
      id,
      label,
      accelerator: key && `CmdOrCtrl+${shift ? 'Shift+' : ''}${key}`,
      click: () => sendToWindows({ name: 'app.command', detail: id }),
    };
  });
}

export function installMenu(): void {
  const isMac = process.platform === 'darwin';
  const template: MenuItem[] = [
    ...(isMac ? roles('appMenu') : []),
    { label: 'File', submenu: [...commandItems('File'), SEPARATOR, ...roles(isMac ? 'close' : 'quit')] },
    { label: 'Edit', submenu: [...commandItems('Edit'), SEPARATOR, ...roles('cut', 'copy', 'paste', 'selectAll')] },
    { label: 'View', submenu: [...commandItems('View'), SEPARATOR, ...roles('togglefullscreen', 'toggleDevTools')] },
    ...roles('windowMenu'),
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

export interface CommandDefinition {
  label: string;
  menu: 'File' | 'Edit' | 'View';
  /** Pressed with Ctrl, or with Cmd on a Mac. */
  key?: string;
  shift?: boolean;
  /** A browser has its own version, or lacks what the command needs. */
  desktopOnly?: boolean;
}

const definitions = {
  'workspace.choose': { label: 'Open workspace…', menu: 'File', key: 'O', shift: true, desktopOnly: true },
  'source.choose': { label: 'Try a document…', menu: 'File', key: 'O' },
  'sample.add': { label: 'Add a sample…', menu: 'File' },
'sample.addUrl': { label: 'Add a sample from the web…', menu: 'File' },
'workspace.refresh': { label: 'Refresh from disk', menu: 'File', key: 'R', desktopOnly: true },
  'page.create': { label: 'Create from source…', menu: 'File', key: 'Enter' },
  'edit.undo': { label: 'Undo', menu: 'Edit', key: 'Z', desktopOnly: true },
  'edit.redo': { label: 'Redo', menu: 'Edit', key: 'Z', shift: true, desktopOnly: true },
  'sample.previous': { label: 'Previous sample', menu: 'View', key: '[' },
  'sample.next': { label: 'Next sample', menu: 'View', key: ']' },
  'zoom.in': { label: 'Zoom in', menu: 'View', key: '=', desktopOnly: true },
  'zoom.out': { label: 'Zoom out', menu: 'View', key: '-', desktopOnly: true },
  'zoom.fit': { label: 'Fit width', menu: 'View', key: '0', desktopOnly: true },
} satisfies Record<string, CommandDefinition>;

export type CommandId = keyof typeof definitions;

/** Defined once, for the native menu and the shortcuts. The window holds what they do. */
export const COMMANDS: Record<CommandId, CommandDefinition> = definitions;

export const COMMAND_IDS = Object.keys(COMMANDS) as CommandId[];

export interface CommandDefinition {
  label: string;
  menu: 'File' | 'Edit' | 'View';
  /** Pressed with Ctrl, or with Cmd on a Mac. */
  key?: string;
  shift?: boolean;
  /** A browser keeps this shortcut for itself. */
  desktopOnly?: boolean;
  /** It means something with no workflow open. */
  global?: boolean;
}

const definitions = {
  'workflow.new': { label: 'New workflow…', menu: 'File', key: 'N', desktopOnly: true, global: true },
  'workspace.choose': {
    label: 'Open workspace…',
    menu: 'File',
    key: 'O',
    shift: true,
    desktopOnly: true,
    global: true,
  },
  'workspace.list': { label: 'All workflows', menu: 'File', key: 'L', shift: true, global: true },
  'source.choose': { label: 'Try a document…', menu: 'File', key: 'O' },
  'sample.add': { label: 'Add a sample…', menu: 'File' },
  'sample.addUrl': { label: 'Add a sample from the web…', menu: 'File' },
  'workflow.settings': { label: 'Workflow settings…', menu: 'File', key: ',' },
  'workflow.save': { label: 'Save now', menu: 'File', key: 'S' },
  'workspace.refresh': { label: 'Refresh from disk', menu: 'File', key: 'R', desktopOnly: true, global: true },
  'page.create': { label: 'Create from source…', menu: 'File', key: 'Enter' },
  'edit.undo': { label: 'Undo', menu: 'Edit', key: 'Z', global: true },
  'edit.redo': { label: 'Redo', menu: 'Edit', key: 'Z', shift: true, global: true },
  'rule.make': { label: 'Make a rule from the selection', menu: 'Edit', key: 'E' },
  'area.draw': { label: 'Draw an area', menu: 'Edit', key: 'D' },
  'extracted.find': { label: 'Find in the extracted text', menu: 'Edit', key: 'F', shift: true },
  'palette.open': { label: 'Commands…', menu: 'View', key: 'K', global: true },
  'screen.source': { label: 'Go to Source', menu: 'View', key: '1' },
  'screen.map': { label: 'Go to Map', menu: 'View', key: '2' },
  'screen.destination': { label: 'Go to Destination', menu: 'View', key: '3' },
  'screen.samples': { label: 'Go to Samples', menu: 'View', key: '4' },
  'screen.publish': { label: 'Go to Publish', menu: 'View', key: '5' },
  'screen.files': { label: 'Go to Files', menu: 'View', key: '6' },
  'sample.previous': { label: 'Previous sample', menu: 'View', key: '[' },
  'sample.next': { label: 'Next sample', menu: 'View', key: ']' },
  'zoom.in': { label: 'Zoom in', menu: 'View', key: '=', desktopOnly: true },
  'zoom.out': { label: 'Zoom out', menu: 'View', key: '-', desktopOnly: true },
  'zoom.fit': { label: 'Fit width', menu: 'View', key: '0', desktopOnly: true },
  'theme.light': { label: 'Light theme', menu: 'View', global: true },
  'theme.dark': { label: 'Dark theme', menu: 'View', global: true },
  'theme.system': { label: 'The system’s theme', menu: 'View', global: true },
} satisfies Record<string, CommandDefinition>;

export type CommandId = keyof typeof definitions;

/** Defined once, for the native menu, the shortcuts and the palette. The window holds what they do. */
export const COMMANDS: Record<CommandId, CommandDefinition> = definitions;

export const COMMAND_IDS = Object.keys(COMMANDS) as CommandId[];

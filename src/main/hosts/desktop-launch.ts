/** A flag and not a position, since Chromium adds and reorders arguments. */
export const WORKSPACE_FLAG = '--workspace=';

/** Printed by the desktop app, so that its launcher can tell a failed start from a later crash. */
export const WINDOW_OPENED_LINE = 'UpDoc Studio is open.';

export const workspaceArgument = (argv: readonly string[]): string | undefined =>
  argv.find((argument) => argument.startsWith(WORKSPACE_FLAG))?.slice(WORKSPACE_FLAG.length);

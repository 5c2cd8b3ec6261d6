import type { CommandId } from '../commands';

export interface HostFeatures {
  /** The host has a menu, which owns the shortcuts. */
  hasMenu: boolean;
  /** The host can ask for files and folders. */
  hasDialogs: boolean;
}

export interface AppCalls {
  'app.features'(): HostFeatures;
}

export interface AppEvents {
  'app.command': CommandId;
}

export interface Dialogs {
  chooseFolder(title: string): Promise<string | null>;
  chooseFiles(title: string, extensions: string[]): Promise<string[]>;
}

/** Encrypts with a key that the operating system guards. */
export interface SecretStore {
  isAvailable(): Promise<boolean>;
  seal(secret: string): Promise<string>;
  unseal(sealed: string): Promise<string>;
}

/** The files that ship with the app. */
export interface AppFiles {
  examples: string;
  engineWorker: string;
  parserWorker: string;
}

/** All that differs between hosts. */
export interface Capabilities {
  files: AppFiles;
  /** Where settings and the copy of the examples are kept. */
  dataFolder: string;
  environment: Record<string, string | undefined>;
  fetch: typeof fetch;
  hasMenu: boolean;
  dialogs?: Dialogs;
  /** Without one, secrets last until the studio closes. */
  secrets?: SecretStore;
}

import { Type, type Static } from '@sinclair/typebox';
import { Value } from '@sinclair/typebox/value';
import { copyFile, mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { decodeText } from '../io/decode-text';
import { errorCodeOf, fileFailure } from '../io/file-failure';
import { parseJsonObject } from '../workspace/json-text';

const FORMAT_VERSION = 1;

const SavedSite = Type.Object({
  name: Type.Optional(Type.String()),
  fingerprint: Type.Optional(Type.String()),
  baseUrl: Type.String(),
  clientId: Type.String(),
  sealedSecret: Type.Optional(Type.String()),
});

/** Both lists have the latest first. */
const Settings = Type.Object({
  formatVersion: Type.Integer({ default: FORMAT_VERSION }),
  recentWorkspaces: Type.Array(Type.String(), { default: [] }),
  sites: Type.Array(SavedSite, { default: [] }),
});
export type Settings = Static<typeof Settings>;

/** settings.json in the user's data folder. It is read afresh each time, since two hosts may share it. */
export class SettingsFile {
  private readonly path: string;
  private lastWrite: Promise<unknown> = Promise.resolve();

  constructor(private readonly folder: string) {
    this.path = join(folder, 'settings.json');
  }

  async read(): Promise<Settings> {
    return (await this.parse().catch(() => undefined)) ?? Value.Create(Settings);
  }

  /** Keys that this release does not know are kept. Failing to remember stops no work, so it is only logged. */
  async remember(change: (settings: Settings) => Partial<Settings>): Promise<void> {
    await (this.lastWrite = this.lastWrite
      .then(() => this.write(change))
      .catch((thrown: unknown) => console.error(`warning: ${fileFailure('write', this.path, thrown).message}`)));
  }

  /** Null for a later release's format, which must be neither misread nor overwritten. */
  private async parse(): Promise<Settings | null> {
    const stored = Value.Default(Settings, parseJsonObject(decodeText(await readFile(this.path)).text, this.path));
    if ((stored as Settings).formatVersion > FORMAT_VERSION) return null;
    Value.Assert(Settings, stored);
    return stored;
  }

  private async write(change: (settings: Settings) => Partial<Settings>): Promise<void> {
    const settings = await this.parse().catch(async (thrown: unknown) => {
      if (errorCodeOf(thrown) !== 'ENOENT') {
        const aside = `${this.path}.${Date.now()}.broken`;
        await copyFile(this.path, aside);
        console.error(`warning: The settings could not be understood, and were set aside as ${aside}.`);
      }
      return Value.Create(Settings);
    });
    if (!settings) return;
    await mkdir(this.folder, { recursive: true });
    await writeFileAtomic(this.path, `${JSON.stringify({ ...settings, ...change(settings) }, null, 2)}\n`, {
      mode: 0o600,
    });
  }
}

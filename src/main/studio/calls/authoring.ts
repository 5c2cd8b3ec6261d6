import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { AuthoringCalls } from '../../../shared/api/authoring';
import { Failure } from '../../../shared/problem';
import { isUrl, openSource } from '../../extract/open-source';
import { sniffType } from '../../extract/sniff-type';
import { keepSample } from '../../workspace/keep-sample';
import type { Context, Handlers } from '../context';

export function authoringCalls(context: Context): Handlers<AuthoringCalls> {
  const { sources, engines, parser, capabilities } = context;
  const fetches = new Map<string, AbortController>();
  let fetchedFolder: Promise<string> | undefined;
  context.chores.afterwards(async () => fetchedFolder && rm(await fetchedFolder, { recursive: true, force: true }));

  return {
    'authoring.evaluate': (input) => engines.screen.run('authoring.evaluate', input),
    'authoring.changes': (input) => engines.screen.run('authoring.changes', input),
    'authoring.explain': (input) => engines.screen.run('authoring.explain', input),
    'authoring.countMatches': (input) => engines.background.run('authoring.countMatches', input),
    'authoring.transformSteps': (input) => engines.screen.run('authoring.transformSteps', input),
    'authoring.suggestAreas': (input) => engines.screen.run('authoring.suggestAreas', input),
    'authoring.containers': (input) => engines.screen.run('authoring.containers', input),
    'authoring.safePage': (input) => engines.screen.run('authoring.safePage', input),
    'authoring.picture': (input) => engines.screen.run('authoring.picture', input),

    'authoring.typeOf': async ({ sourceId }) => sniffType(await sources.read(sourceId)),

    async 'authoring.fetch'({ url }) {
      // Anything else would be taken for a path.
      if (!isUrl(url))
        throw new Failure('url-invalid', `“${url}” is not an address: it must start with https:// or http://.`);
      const stopper = new AbortController();
      fetches.set(url, stopper);
      const input = await openSource(url, { fetch: capabilities.fetch, signal: stopper.signal }).finally(() =>
        fetches.delete(url),
      );
      return sources.addFile(
        await keepSample(await (fetchedFolder ??= mkdtemp(join(tmpdir(), 'updoc-fetched-'))), input),
      );
    },

    'authoring.cancel'({ name }) {
      fetches.get(name)?.abort();
      parser.cancel?.(name);
      for (const engine of Object.values(engines)) engine.cancelReading(name);
    },

    async 'authoring.unlock'({ sourceId, password }) {
      context.passwords.set((await sources.read(sourceId)).name, password);
    },
  };
}

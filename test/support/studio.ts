import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import type { Capabilities } from '../../src/main/studio/capabilities';
import { createStudio } from '../../src/main/studio/create-studio';
import { Failure } from '../../src/shared/problem';
import type { CallArguments, CallName, CallResult } from '../../src/shared/studio-api';
import { tempFolder } from './temp-folder';

/** The files of the smallest workflow that loads, under the given folder. */
export const workflowFiles = (folder: string) => ({
  [`${folder}/workflow.json`]: { Name: 'Notes' },
  [`${folder}/source/source.json`]: { sourceTypes: ['markdown'] },
  [`${folder}/destination/destination.json`]: { documentTypeAlias: 'note' },
  [`${folder}/map/map.json`]: {},
  [`${folder}/samples/first.md`]: '# First',
});

/** A folder with shipped examples, a workspace, and a private file beside them. */
export const studioFolder = (files: Record<string, unknown> = {}) =>
  realpathSync(
    tempFolder({
      ...workflowFiles('shipped/example'),
      ...workflowFiles('workspace/notes'),
      ...workflowFiles('private/diary'),
      ...files,
    }),
  );

const TSX = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;

/** A file that Node can start, which runs a worker from its source. */
function workerFile(source: string) {
  const script = `await import(${JSON.stringify(TSX)}); await import(${JSON.stringify(new URL(source, import.meta.url))});`;
  return join(tempFolder({ 'worker.mjs': script }), 'worker.mjs');
}

/** A studio with no host. */
export async function testStudio(root: string, workspace?: string, capabilities: Partial<Capabilities> = {}) {
  const studio = await createStudio(
    {
      files: {
        examples: join(root, 'shipped'),
        engineWorker: workerFile('../../src/main/studio/engine/engine-worker.ts'),
        parserWorker: workerFile('../../src/main/studio/parser-worker.ts'),
      },
      dataFolder: join(root, 'data'),
      environment: {},
      fetch: () => Promise.reject(new Error('This test allows no request')),
      hasMenu: false,
      ...capabilities,
    },
    workspace && join(root, workspace),
  );
  onTestFinished(() => studio.close());
  async function call<Name extends CallName>(name: Name, ...[input]: CallArguments<Name>) {
    const reply = await studio.call(name, input);
    if (!reply.ok) throw Failure.from(reply.problem);
    return reply.value as CallResult<Name>;
  }
  return { studio, call };
}

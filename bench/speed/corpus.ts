import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'vite';
import { ROOT } from '../../e2e/support/processes';
import { nodeOn } from './run-preview';

/** The rounds are built first, because tsx adds code to every function, which would be timed with it. */
export async function corpusAgainstOthers(corpus: string): Promise<void> {
  // Within the project, so that its packages are found.
  const outDir = join(ROOT, '.cache/bench');
  const ssr = join(ROOT, 'bench/speed/corpus-rounds.ts');
  await build({ configFile: false, root: ROOT, logLevel: 'error', build: { ssr, outDir, target: 'node20' } });
  const worker = join(ROOT, 'out/main/parser-worker.js');
  execFileSync(...nodeOn([0], join(outDir, 'corpus-rounds.js'), worker, corpus), { stdio: 'inherit' });
}

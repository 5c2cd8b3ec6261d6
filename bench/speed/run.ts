// npm run bench -- [corpus] [cold] [batch] [pages] [window, or its parts: launch, edits, long-edits] [--corpus folder]
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { batches, coldStart, longDocuments } from './command-line';
import { corpusAgainstOthers } from './corpus';
import { megabytes, printHead } from './figures';
import { exampleEditTimes, launchTimes, longEditTimes } from './window';

const LONG_PDF = 'GeoTopo-komprimiert.pdf';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { corpus: { type: 'string' } } });

function refuse(reason: string): never {
  console.error(reason);
  process.exit(2);
}

function corpus(): string {
  const shared = process.env.UPDOC_TEST_DATA;
  return values.corpus ?? (shared ? join(shared, 'corpus') : refuse('Give --corpus <folder>, or set UPDOC_TEST_DATA.'));
}

async function longPdf(): Promise<string> {
  const name = (await readdir(corpus(), { recursive: true })).find((one) => one.endsWith(LONG_PDF));
  return join(corpus(), name ?? refuse(`The corpus has no ${LONG_PDF}.`));
}

const PARTS: Record<string, (scratch: string) => Promise<void>> = {
  corpus: () => corpusAgainstOthers(corpus()),
  cold: coldStart,
  batch: batches,
  pages: longDocuments,
  launch: launchTimes,
  edits: exampleEditTimes,
  'long-edits': async (scratch) => longEditTimes(scratch, await longPdf()),
};
const WINDOW_PARTS = ['launch', 'edits', 'long-edits'];

const names = Object.keys(PARTS);
const parts = (positionals.length > 0 ? positionals : names)
  .flatMap((name) => (name === 'window' ? WINDOW_PARTS : name))
  .map((name) => PARTS[name] ?? refuse(`There is no part “${name}”. Choose from ${names.join(', ')} and window.`));
if (process.platform !== 'linux' || availableParallelism() < 2)
  refuse('The benchmark needs Linux, for taskset and /proc, and two cores.');

console.log(
  `${cpus()[0]?.model}, ${availableParallelism()} cores, ${megabytes(totalmem())}, Node ${process.version}\n`,
);
printHead();
for (const part of parts) {
  const scratch = await mkdtemp(join(tmpdir(), 'updoc-studio-'));
  await part(scratch).finally(() => rm(scratch, { recursive: true, force: true }));
}

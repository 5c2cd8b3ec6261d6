import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failureOf, inputOf, readSource } from '../../../test/support/read-source';
import { tempFolder } from '../../../test/support/temp-folder';
import { protectedPdf } from '../../../test/support/tiny-pdf';
import { cachedByContent } from './parsed-cache';
import { createParserPool, type PoolOptions } from './parser-pool';

const TSX = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
const urlOf = (file: string) => JSON.stringify(new URL(file, import.meta.url).href);

const REAL_WORKER = `await import(${JSON.stringify(TSX)}); await import(${urlOf('../studio/parser-worker.ts')});`;
/** Does what the source's name says, and otherwise answers with its process id. */
const UNRULY_WORKER = `process.on('message', ({ request: { input: { name } } }) => {
  if (name === 'crash') process.exit(3);
  while (name === 'hang');
  for (const hoard = []; name === 'hoard'; ) hoard.push(new Array(1e6).fill(name));
  process.send({ parsed: { type: 'markdown', elements: [], text: String(process.pid) } });
});`;

const workerFile = (script: string) => join(tempFolder({ 'worker.mjs': script }), 'worker.mjs');

function poolOf(script: string, options?: Partial<PoolOptions>) {
  const pool = createParserPool(workerFile(script), options);
  onTestFinished(() => pool.close());
  const pidFor = async (name: string) =>
    ((await pool.parse(inputOf(name, 'x'), { mode: 'updoc' })) as { text: string }).text;
  return { pool, pidFor };
}

test('gives the results and failures of parsing in process, and never an unlocked file without its password', async () => {
  const { pool } = poolOf(REAL_WORKER);
  const input = inputOf('a.pdf', await protectedPdf('Walk', 'key'));
  const options = { mode: 'updoc', password: 'key' } as const;
  expect(await pool.parse(input, options)).toEqual(await readSource('a.pdf', input.bytes, options));
  expect(await failureOf(pool.parse(input, { mode: 'updoc' }))).toMatchObject({ code: 'password-needed' });
});

test.each(['crash', 'hoard'])('a child that dies (%s) costs one source', async (name) => {
  const { pidFor } = poolOf(UNRULY_WORKER, { size: 1, memoryLimitMb: 64 });
  const [before, failure, after] = await Promise.all([pidFor('a'), failureOf(pidFor(name)), pidFor('b')]);
  expect(failure).toMatchObject({ code: 'parser-crashed', place: { file: name } });
  expect(after).not.toBe(before);
});

test.each(['crash', 'hang'])('in a batch, a %s costs no source that waits in the same child', async (name) => {
  const { pidFor } = poolOf(UNRULY_WORKER, { size: 1, keepsResults: false, timeLimitMs: 3000 });
  const results = await Promise.allSettled(['a', name, 'b', 'c'].map(pidFor));
  expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled', 'fulfilled']);
});

test('in a batch each source gets its own result, though a later one is quicker to read', async () => {
  const { pool } = poolOf(REAL_WORKER, { size: 1, keepsResults: false });
  const inputs = [inputOf('a.md', '# Walk'), inputOf('b.pdf', ''), inputOf('c.html', '<p>Ride</p>')];
  const results = await Promise.allSettled(inputs.map((input) => pool.parse(input, { mode: 'updoc' })));
  expect(results).toMatchObject([{ value: { type: 'markdown' } }, { status: 'rejected' }, { value: { type: 'web' } }]);
});

test('sources that are larger than a pipe holds arrive whole and in turn', async () => {
  const { pool } = poolOf(REAL_WORKER, { size: 1, keepsResults: false });
  const texts = ['Walk ', 'Ride ', 'Swim '].map((word, at) => `# ${word.repeat(at === 1 ? 1 : 100_000)}end`);
  const results = await Promise.all(texts.map((text) => pool.parse(inputOf('a.md', text), { mode: 'updoc' })));
  expect(results.map((parsed) => (parsed as { text: string }).text)).toEqual(texts);
});

test('a child that dies with a source half sent costs only that source', async () => {
  const { pool, pidFor } = poolOf(UNRULY_WORKER, { size: 1 });
  const failure = await failureOf(pool.parse(inputOf('crash', 'x'.repeat(5_000_000)), { mode: 'updoc' }));
  expect(failure).toMatchObject({ code: 'parser-crashed' });
  expect(await pidFor('a')).toMatch(/^\d+$/);
});

test('a child is stopped at the time limit', async () => {
  const { pidFor } = poolOf(UNRULY_WORKER, { timeLimitMs: 200 });
  expect((await failureOf(pidFor('hang')))?.message).toBe('Cannot read hang: it took over 0.2 seconds.');
});

test('starts no more children than its size', async () => {
  const { pidFor } = poolOf(UNRULY_WORKER, { size: 2 });
  expect(new Set(await Promise.all([...'abcdef'].map(pidFor))).size).toBe(2);
});

test('a pool that keeps no results reads each source afresh', async () => {
  const { pool, pidFor } = poolOf(UNRULY_WORKER, { size: 1, keepsResults: false });
  pool.prepare('markdown');
  const pid = await pidFor('a');
  expect(await pidFor('b')).toBe(pid);
  await failureOf(pidFor('crash'));
  expect(await pidFor('a')).not.toBe(pid);
});

test('closing ends the children and what was waiting for them', async () => {
  const { pool, pidFor } = poolOf(UNRULY_WORKER, { size: 1 });
  const pid = Number(await pidFor('a'));
  const pending = Promise.all(['hang', 'b'].map((name) => failureOf(pidFor(name))));
  await pool.close();
  expect(await pending).toMatchObject([{ code: 'cancelled' }, { code: 'cancelled' }]);
  expect(() => process.kill(pid, 0)).toThrow('ESRCH');
});

test('an idle child does not keep the process alive, and a busy one does', () => {
  const script = `const { createParserPool } = await import(${urlOf('./parser-pool.ts')});
    const pool = createParserPool(${JSON.stringify(workerFile(UNRULY_WORKER))});
    console.log((await pool.parse({ name: 'a', bytes: new Uint8Array(1) }, { mode: 'updoc' })).type);`;
  const result = spawnSync(process.execPath, ['--import', TSX, workerFile(script)], {
    encoding: 'utf8',
    timeout: 50_000,
  });
  expect(result).toMatchObject({ status: 0, stdout: 'markdown\n' });
});

test('the cache parses the same content once, and forgets the least recently used', async () => {
  const parse = vi.fn(({ input }) => readSource(input.name, input.bytes));
  const cached = cachedByContent(parse, 2000);
  const read = (content: string) => cached({ input: inputOf('a.md', content), options: { mode: 'updoc' } });
  await Promise.all([read('A'), read('A')]);
  for (const content of 'BACAB') await read(content);
  expect(parse.mock.calls.map(([{ input }]) => String(input.bytes)).join('')).toBe('ABCB');
});

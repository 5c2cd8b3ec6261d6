import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { SITE_VARIABLE, startUmbraco, whyNoUmbraco } from '../../e2e/umbraco/start';
import { messageOf } from '../../src/shared/problem';
import { installFrom } from './install';
import { conformanceCases, endToEndTests, tool, unitTests } from './suites';
import { outcome, skippedFor, sum, summaryOf, type Tally } from './tally';

const { values: options } = parseArgs({ options: { complete: { type: 'boolean' } } });
const results = new Map<string, Tally>();

async function check(name: string, run: () => Promise<Tally> | Tally): Promise<void> {
  console.log(`\n== ${name}`);
  try {
    results.set(name, await run());
  } catch (thrown) {
    console.error(messageOf(thrown));
    results.set(name, outcome(false));
  }
}

/** With --complete, a part that cannot run is a failure. */
function unavailable(reason: string): Tally {
  if (options.complete) throw new Error(`${reason} --complete allows no such skip.`);
  console.log(`Skipped. ${reason}`);
  return skippedFor(reason);
}

function checkTestData(): Promise<Tally> | Tally {
  const folder = process.env.UPDOC_TEST_DATA;
  if (!folder)
    return unavailable('UPDOC_TEST_DATA is not set: the conformance cases and tests on real documents need it.');
  if (!existsSync(join(folder, 'conformance')))
    throw new Error(`UPDOC_TEST_DATA names ${folder}, which has no conformance folder.`);
  return conformanceCases(folder);
}

let stopUmbraco: (() => Promise<void>) | undefined;

async function shareUmbraco(): Promise<Tally> {
  const obstacle = whyNoUmbraco();
  if (obstacle) return unavailable(obstacle);
  const site = await startUmbraco();
  stopUmbraco = site.stop;
  process.env[SITE_VARIABLE] = JSON.stringify(site);
  console.log(`Running at ${site.baseUrl}`);
  return outcome(true);
}

// These may name a live site, which no test must ever reach.
for (const name of ['BASE_URL', 'CLIENT_ID', 'CLIENT_SECRET', 'CERT_FINGERPRINT'])
  Reflect.deleteProperty(process.env, `UMBRACO_${name}`);
// Exiting, unlike dying of the signal, lets Umbraco be stopped.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

await check('Lint', tool('eslint/bin/eslint.js', '--max-warnings=0', '.'));
await check('Format', tool('prettier/bin/prettier.cjs', '--check', '.'));
await check('Types of main', tool('typescript/bin/tsc', '-p', 'tsconfig.node.json'));
await check('Types of the window', tool('typescript/bin/tsc', '-p', 'tsconfig.web.json'));
await check('Conformance', checkTestData);
await check('Umbraco', shareUmbraco);
await check('Unit tests', unitTests);
await check('End-to-end tests', endToEndTests);
if (options.complete) {
  await check('Install from a tarball', () => installFrom('tarball'));
  await check('Install from a git URL', () => installFrom('git'));
}
await stopUmbraco?.();

console.log('\n== Summary');
for (const [name, { passed, failed, skipped }] of results) {
  const verdict = failed > 0 ? 'FAILED' : passed > 0 ? 'ok' : 'skipped';
  console.log(`${name}: ${verdict}${passed + failed > 1 ? ` (${passed} of ${passed + failed})` : ''}`);
  for (const reason of new Set(skipped))
    console.log(`  skipped ${skipped.filter((other) => other === reason).length}: ${reason}`);
}
const total = sum([...results.values()]);
console.log(summaryOf(total));
process.exitCode = total.failed > 0 ? 1 : 0;

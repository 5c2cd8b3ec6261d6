import type { JSONReport, JSONReportSuite, JSONReportTest } from '@playwright/test/reporter';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile, rm } from 'node:fs/promises';
import { join, relative, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import type { JsonTestResults } from 'vitest/node';
import { BROWSER_VARIABLE, findBrowser } from './find-browser';
import { outcome, reconciled, type Tally } from './tally';

// Never spawnSync: this process must keep reading Umbraco's log, or the site would stall on a full pipe.
async function runNode(command: string[], env: NodeJS.ProcessEnv = {}): Promise<boolean> {
  const child = spawn(process.execPath, command, { stdio: 'inherit', env: { ...process.env, ...env } });
  return (await once(child, 'close'))[0] === 0;
}

export const tool =
  (script: string, ...options: string[]) =>
  async (): Promise<Tally> =>
    outcome(await runNode([join('node_modules', script), ...options]));

async function withReport<Report>(
  name: string,
  run: (reportFile: string) => Promise<boolean>,
  count: (report: Report) => Tally,
): Promise<Tally> {
  const file = resolve('.cache', `${name}-report.json`);
  await rm(file, { force: true });
  const exitedCleanly = await run(file);
  const report = await readFile(file, 'utf8').catch(() => undefined);
  return reconciled(report ? count(JSON.parse(report) as Report) : undefined, exitedCleanly);
}

export const unitTests = (): Promise<Tally> =>
  withReport<JsonTestResults>(
    'vitest',
    (file) =>
      runNode([
        'node_modules/vitest/vitest.mjs',
        'run',
        '--reporter=default',
        '--reporter=json',
        `--outputFile=${file}`,
      ]),
    ({ numPassedTests, numFailedTests, testResults }) => ({
      passed: numPassedTests,
      failed: numFailedTests,
      skipped: testResults.flatMap(({ name, assertionResults }) =>
        assertionResults
          .filter(({ status }) => status !== 'passed' && status !== 'failed')
          .map(() => `in ${relative('.', name)}`),
      ),
    }),
  );

export async function conformanceCases(testData: string): Promise<Tally> {
  const command = [join(testData, 'conformance/compare.mjs'), '--', process.execPath, resolve('out/main/cli.js')];
  const child = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'inherit'] });
  const [output, [code]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  const [summary = '', passed, failed] = /^(\d+) passed, (\d+) failed$/m.exec(output) ?? [];
  process.stdout.write(output.replace(summary, '').trimEnd().replace(/.$/, '$&\n'));
  return reconciled(summary ? { passed: Number(passed), failed: Number(failed), skipped: [] } : undefined, code === 0);
}

const testsOf = ({ specs, suites = [] }: JSONReportSuite): JSONReportTest[] => [
  ...specs.flatMap(({ tests }) => tests),
  ...suites.flatMap(testsOf),
];

export const endToEndTests = (): Promise<Tally> =>
  withReport<JSONReport>(
    'playwright',
    async (file) =>
      runNode(['node_modules/@playwright/test/cli.js', 'test', '--reporter=list,json'], {
        PLAYWRIGHT_JSON_OUTPUT_FILE: file,
        [BROWSER_VARIABLE]: await findBrowser(),
      }),
    ({ stats, suites }) => ({
      passed: stats.expected,
      failed: stats.unexpected + stats.flaky,
      skipped: suites
        .flatMap(testsOf)
        .filter(({ status }) => status === 'skipped')
        .map(({ annotations }) => annotations.find(({ type }) => type === 'skip')?.description ?? 'no reason given'),
    }),
  );

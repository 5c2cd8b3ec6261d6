import assert from 'node:assert/strict';
import { exec, execFile, spawn } from 'node:child_process';
import { mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { firstLineOf, isolatedEnvironment, ROOT, stopProcess } from '../../e2e/support/processes';
import { newParent, readPage } from '../../e2e/umbraco/pages';
import { startUmbraco } from '../../e2e/umbraco/start';
import { outcome, type Tally } from './tally';

// A shell finds npm.cmd on Windows.
const shell = promisify(exec);

async function checkOpen(bin: string, env: Record<string, string>, cwd: string): Promise<void> {
  const child = spawn(process.execPath, [bin, 'open', '--browser', '--no-open'], { env, cwd });
  try {
    const url = await firstLineOf(child);
    const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text())?.[1];
    assert.ok(script && (await fetch(new URL(script, url))).ok, 'The installed studio does not serve its window.');
  } finally {
    await stopProcess(child);
  }
}

async function checkInstalled(folder: string): Promise<void> {
  const home = join(folder, 'node_modules/updoc-studio');
  const bin = join(
    folder,
    process.platform === 'win32' ? 'node_modules/updoc-studio/out/main/cli.js' : 'node_modules/.bin/updoc-studio',
  );
  const site = await startUmbraco();
  const credentials = {
    UMBRACO_BASE_URL: site.baseUrl,
    UMBRACO_CLIENT_ID: site.clientId,
    UMBRACO_CLIENT_SECRET: site.clientSecret,
  };
  const env = isolatedEnvironment(join(folder, 'data'), credentials);
  const run = async (command: string, alias: string, ...flags: string[]): Promise<{ name: string; id: string }> => {
    const workflow = join(home, 'workflows', alias);
    const [sample = ''] = (await readdir(join(workflow, 'samples'))).filter((name) => /^coast-path\.\w+$/.test(name));
    const options = [bin, command, workflow, join(workflow, 'samples', sample), '--json', ...flags];
    return JSON.parse((await promisify(execFile)(process.execPath, options, { env, cwd: folder })).stdout);
  };
  try {
    // Each reader loads its own libraries, and any of them might be missing from the package.
    for (const alias of ['walkingTourPdf', 'walkingTourWeb', 'walkingTourMarkdown', 'walkingTourWord']) {
      assert.equal((await run('preview', alias)).name, 'The Coast Path');
    }
    const { id } = await run('publish', 'walkingTourPdf', '--parent', await newParent(site));
    assert.equal((await readPage(site, id)).name, 'The Coast Path');
    await checkOpen(bin, env, folder);
  } finally {
    await site.stop();
  }
}

async function tarballIn(folder: string): Promise<string> {
  await shell(`npm pack --ignore-scripts --pack-destination "${folder}"`, { cwd: ROOT });
  return `./${(await readdir(folder)).find((name) => name.endsWith('.tgz'))}`;
}

/** Installs the package outside the checkout, as a user would, and runs it. A git URL gives the last commit. */
export async function installFrom(origin: 'tarball' | 'git'): Promise<Tally> {
  const folder = await mkdtemp(join(tmpdir(), 'updoc-studio-'));
  try {
    await writeFile(join(folder, 'package.json'), '{}');
    const address = origin === 'git' ? `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}` : await tarballIn(folder);
    await shell(`npm install --no-audit --no-fund --prefer-offline "${address}"`, { cwd: folder });
    await checkInstalled(folder);
    console.log('preview, publish and open work.');
    return outcome(true);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

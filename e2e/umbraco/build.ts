import { execFile, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { copyFile, mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { lock } from 'proper-lockfile';

export const SITE_SOURCE = fileURLToPath(new URL('site', import.meta.url));
export const CACHE = fileURLToPath(new URL('../../.cache/umbraco', import.meta.url));
export const DOTNET_ENV = { DOTNET_CLI_TELEMETRY_OPTOUT: '1', DOTNET_NOLOGO: '1' };

const FILES = ['Site.csproj', 'Program.cs', 'appsettings.json'];

/** Null when the site can run here. */
export function whyNoDotnet(): string | null {
  const { stdout } = spawnSync('dotnet', ['--list-sdks'], { encoding: 'utf8', env: { ...process.env, ...DOTNET_ENV } });
  if (/^10\./m.test(stdout ?? '')) return null;
  return 'The Umbraco test site needs the .NET 10 SDK, which is not installed (https://dotnet.microsoft.com/download).';
}

async function compile(project: string): Promise<void> {
  for (const file of FILES) await copyFile(join(SITE_SOURCE, file), join(project, file));
  const options = { cwd: project, env: { ...process.env, ...DOTNET_ENV } };
  await promisify(execFile)('dotnet', ['build', '-c', 'Release', '--disable-build-servers'], options).catch(
    (cause: { stdout?: string }) => Promise.reject(new Error(`Umbraco did not build:\n${cause.stdout}`)),
  );
}

/** Builds the site unless these sources are already built, and returns its assembly. */
export async function buildSite(report: (step: string) => void): Promise<string> {
  const digest = createHash('sha256');
  for (const file of FILES) digest.update(readFileSync(join(SITE_SOURCE, file)));
  const project = join(CACHE, `build-${digest.digest('hex').slice(0, 12)}`);
  const finished = join(project, 'finished');
  await mkdir(join(project, 'wwwroot', 'media'), { recursive: true });

  // Test files run side by side, and only one of them may build.
  const release = await lock(project, { stale: 60_000, retries: { retries: 900, factor: 1, minTimeout: 1000 } });
  try {
    if (!existsSync(finished)) {
      report('Building Umbraco, which is only needed once…');
      await compile(project);
      await writeFile(finished, '');
    }
  } finally {
    await release();
  }
  return join(project, 'bin', 'Release', 'net10.0', 'Site.dll');
}

import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { copyFile, mkdir, mkdtemp, rm } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { connect } from '../../src/main/umbraco/client';
import type { SiteCredentials } from '../../src/shared/site';
import { buildSite, CACHE, DOTNET_ENV, SITE_SOURCE, whyNoDotnet } from './build';
import { SEEDED } from './seed/ids';
import { seedSite } from './seed/seed-site';

/** Holds a running test site as JSON. Tests never read the product's own variables, which may name a live site. */
export const SITE_VARIABLE = 'UPDOC_TEST_UMBRACO';

export interface TestSite extends SiteCredentials {
  admin: { email: string; password: string };
  ids: typeof SEEDED;
  stop(): Promise<void>;
}

const START_LIMIT_MS = 240_000;
const secret = (): string => randomBytes(18).toString('hex');

/** Null when tests can have a site. */
export const whyNoUmbraco = (): string | null => (process.env[SITE_VARIABLE] ? null : whyNoDotnet());

/** Finds a free port, or checks that the given one is free. */
export async function freePort(wanted = 0): Promise<number> {
  const server = createServer().listen(wanted, '127.0.0.1');
  await once(server, 'listening').catch((cause: unknown) => {
    throw new Error(`Port ${wanted} is in use or not allowed: choose another.`, { cause });
  });
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function untilReady(child: ChildProcessWithoutNullStreams): Promise<void> {
  return new Promise((resolve, reject) => {
    let log = '';
    const fail = (): void => reject(new Error(`Umbraco did not start:\n${log}`));
    setTimeout(fail, START_LIMIT_MS).unref();
    child.on('error', reject).on('close', fail);
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk: Buffer) => {
        log = (log + String(chunk)).slice(-4000);
        if (log.includes('Umbraco is ready')) resolve();
      });
    }
  });
}

/** Starts and seeds a new site on loopback. Stopping it deletes its data. */
export async function startNewUmbraco(port = 0, report: (step: string) => void = () => {}): Promise<TestSite> {
  const obstacle = whyNoDotnet();
  if (obstacle) throw new Error(obstacle);
  const assembly = await buildSite(report);
  const baseUrl = `http://127.0.0.1:${await freePort(port)}`;

  report('Starting Umbraco…');
  const folder = await mkdtemp(join(CACHE, 'data-'));
  await mkdir(join(folder, 'wwwroot', 'media'), { recursive: true });
  await copyFile(join(SITE_SOURCE, 'appsettings.json'), join(folder, 'appsettings.json'));
  const site = { baseUrl, clientId: 'umbraco-back-office-studio', clientSecret: secret() };
  const admin = { email: 'admin@example.org', password: secret() };
  // Inherited settings could point the site at somebody's real database.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(umbraco|connectionstrings)/i.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    ...DOTNET_ENV,
    ASPNETCORE_ENVIRONMENT: 'Development',
    UMBRACO_CLIENT_ID: site.clientId,
    UMBRACO_CLIENT_SECRET: site.clientSecret,
    Umbraco__CMS__Unattended__UnattendedUserPassword: admin.password,
    Umbraco__CMS__Imaging__HMACSecretKey: randomBytes(64).toString('base64'),
  };
  const child = spawn('dotnet', [assembly, '--urls', baseUrl], { cwd: folder, env });
  const closed = new Promise((resolve) => child.on('close', resolve));
  const kill = (): void => void child.kill('SIGKILL');
  process.once('exit', kill);

  async function stop(): Promise<void> {
    process.off('exit', kill);
    kill();
    await closed;
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }

  try {
    await untilReady(child);
    await seedSite(connect(site));
  } catch (thrown) {
    await stop();
    throw thrown;
  }
  return { ...site, admin, ids: SEEDED, stop };
}

/** The site that this test run shares if there is one, and otherwise a new one. */
export async function startUmbraco(): Promise<TestSite> {
  const shared = process.env[SITE_VARIABLE];
  return shared ? { ...(JSON.parse(shared) as TestSite), stop: async () => {} } : startNewUmbraco();
}

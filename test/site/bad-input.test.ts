import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { newParent } from '../../e2e/umbraco/pages';
import { freePort } from '../../e2e/umbraco/start';
import { findMedia } from '../../src/main/publish/media';
import { connect } from '../../src/main/umbraco/client';
import { listChildren } from '../../src/main/umbraco/content-tree';
import { describeWithSite } from '../support/site';
import { resultsOf, runOnSite } from '../support/site-cli';
import { snapshotFolder } from '../support/snapshot-folder';
import { tempFolder } from '../support/temp-folder';
import { example } from '../support/tours';

interface Fault {
  source?: (good: Buffer) => Buffer | string | null;
  map?: string;
  env?: () => Promise<Record<string, string>>;
}

async function otherSite() {
  const server = createServer((_, response) => response.end('<h1>A shop</h1>')).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

const FAULTS: [name: string, cause: RegExp, fault: Fault][] = [
  ['a missing file', /tour\.pdf.*does not exist/, { source: () => null }],
  ['an empty file', /tour\.pdf.*empty/, { source: () => '' }],
  [
    'a truncated file',
    /tour\.pdf.*(cut short|damaged|incomplete|truncated)/,
    { source: (good) => good.subarray(0, 30_000) },
  ],
  ['a file that is not a PDF', /tour\.pdf.*PDF/, { source: () => 'Dear customer' }],
  ['a broken JSON file', /map\.json.*line 1/, { map: '{"mappings": [}' }],
  ['a wrong secret', /refused the client secret/, { env: async () => ({ UMBRACO_CLIENT_SECRET: 'not-the-secret' }) }],
  [
    'a wrong client id',
    /no API user .*"studio"; ids begin with/,
    { env: async () => ({ UMBRACO_CLIENT_ID: 'studio' }) },
  ],
  ['a missing variable', /UMBRACO_BASE_URL is not set/, { env: async () => ({ UMBRACO_BASE_URL: '' }) }],
  [
    'an unreachable site',
    /nothing is listening/,
    { env: async () => ({ UMBRACO_BASE_URL: `http://127.0.0.1:${await freePort()}` }) },
  ],
  [
    'a site that is not Umbraco',
    /does not answer as an Umbraco/,
    { env: async () => ({ UMBRACO_BASE_URL: await otherSite() }) },
  ],
];

describeWithSite('bad input gives one sentence and changes nothing', (site) => {
  test.each(FAULTS)('%s', async (_, cause, fault) => {
    // Bytes of its own, so that an upload could be told from those of other tests.
    const good = Buffer.concat([
      readFileSync(example('walkingTourPdf/samples/coast-path.pdf')),
      Buffer.from(`%${randomUUID()}\n`),
    ]);
    const content = fault.source ? fault.source(good) : good;
    const root = tempFolder(content === null ? {} : { 'tour.pdf': content });
    const workflow = join(root, 'tours');
    cpSync(example('walkingTourPdf'), workflow, { recursive: true });
    if (fault.map) writeFileSync(join(workflow, 'map/map.json'), fault.map);
    const [parent, env, before] = [await newParent(site), await fault.env?.(), snapshotFolder(root)];

    const commands = [['publish', workflow, join(root, 'tour.pdf'), '--parent', parent, '--live']];
    if (!fault.source)
      commands.push([
        'destination',
        fault.map ? workflow : join(root, 'new'),
        '--blueprint',
        site.ids.articleBlueprint,
      ]);
    for (const command of commands) {
      const { status, stderr } = await runOnSite(site, command, env);
      expect(stderr).toMatch(/^error: [^\n]+\.\n$/);
      expect(stderr).toMatch(cause);
      expect(stderr).not.toContain(env?.UMBRACO_CLIENT_SECRET ?? site.clientSecret);
      expect(status).toBe(1);
    }
    expect(snapshotFolder(root)).toEqual(before);
    expect(await listChildren(connect(site), parent)).toEqual([]);
    const media = await findMedia(connect(site), { name: '', fileName: '', bytes: Buffer.from(content ?? good) });
    expect(media.isUploaded).toBe(false);
  });

  test('with --json, a fault of the whole run still gives a line for each source', async () => {
    const command = ['publish', example('walkingTourWeb'), example('walkingTourWeb/samples'), '--json'];
    const { stdout } = await runOnSite(site, command, { UMBRACO_CLIENT_SECRET: 'not-the-secret' });
    expect(resultsOf(stdout)).toMatchObject(Array(3).fill({ action: 'failed', problems: [{ code: 'wrong-secret' }] }));
  });
});

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import Papa from 'papaparse';
import { expect, test, vi } from 'vitest';
import { newParent } from '../../e2e/umbraco/pages';
import { publishSources } from '../../src/main/studio/publish-sources';
import { listChildren } from '../../src/main/umbraco/content-tree';
import type { Fetch } from '../../src/main/umbraco/exchange';
import { warning } from '../../src/shared/problem';
import { inProcessParser } from '../support/in-process-parser';
import { editField } from '../support/editor';
import { loopbackServer, redirectTo } from '../support/loopback-server';
import { collect, markdown, publishing } from '../support/publishing';
import { describeWithSite } from '../support/site';
import { resultsOf, runOnSite } from '../support/site-cli';
import { studioFolder, testStudio } from '../support/studio';
import { tempFolder } from '../support/temp-folder';
import { example } from '../support/tours';

describeWithSite('a batch', (site) => {
  async function batchOf(size: number) {
    const { workflow, parentId, open, client } = await publishing(site, site.ids.articleBlueprint, {
      pageTitle: 'Notes',
    });
    const opened: number[] = [];
    const sources = [...Array(size).keys()].map((at) => ({
      source: `${at}.md`,
      id: String(at),
      open: async () => (opened.push(at), markdown(`# Part 0\n\nPage ${at}`, `${at}.md`)),
    }));
    const run = (options = {}, fetch?: Fetch) =>
      publishSources(open(undefined, fetch), workflow, sources, { parentId, parser: inProcessParser, ...options });
    return { run, opened, pages: () => listChildren(client, parentId) };
  }

  test('of a thousand reads only a few ahead, and when cancelled reports the rest as not reached', async () => {
    const { run, opened, pages } = await batchOf(1000);
    const stopper = new AbortController();
    const actions: string[] = [];
    for await (const { action } of run({ signal: stopper.signal })) if (actions.push(action) === 2) stopper.abort();
    expect(opened).toEqual([0, 1, 2, 3, 4]);
    expect(actions).toEqual([...Array(2).fill('created'), ...Array(998).fill('skipped')]);
    expect(await pages()).toHaveLength(2);
  });

  test('in a studio that is closed finishes the page in hand first, and starts no other', async () => {
    const { workflow, parentId, client } = await publishing(site, site.ids.articleBlueprint, { pageTitle: 'Notes' });
    const steps: string[] = [];
    let closing: Promise<unknown> | undefined;
    const { studio, call } = await testStudio(studioFolder(), 'workspace', {
      async fetch(url, init) {
        if (init?.method !== 'POST' || !String(url).endsWith('/document')) return fetch(url, init);
        closing = studio.close().then(() => steps.push('closed'));
        await pause(500);
        return fetch(url, init).finally(() => steps.push('written'));
      },
    });
    const { baseUrl, clientId, clientSecret } = site;
    const { siteId } = await call('sites.connect', { name: 'Test', baseUrl, clientId, clientSecret });
    const sources = await Promise.all(
      ['a.md', 'b.md'].map((name) => call('sources.upload', { name, bytes: markdown(`# Part 0\n\n${name}`).bytes })),
    );
    await call('publish.start', { siteId, workflow, sources, options: { parentId } });
    await vi.waitUntil(() => closing, 30_000);
    expect(steps).toEqual(['written', 'closed']);
    expect(await listChildren(client, parentId)).toHaveLength(1);
  });

  test('gives up on a site that has gone down, and a later run finishes it', async () => {
    const { run, opened, pages } = await batchOf(12);
    let isDown = false;
    const failing: Fetch = async (url, init) => (isDown ? new Response(null, { status: 503 }) : fetch(url, init));
    const messages: (string | undefined)[] = [];
    for await (const { problems } of run({}, failing)) isDown = messages.push(problems[0]?.message) > 0;
    expect(messages).toEqual([undefined, ...Array(11).fill(expect.stringContaining('the site is unavailable'))]);
    expect(opened.length).toBeLessThan(8);
    await collect(run());
    expect(await pages()).toHaveLength(12);
  });

  test('carries a reviewer’s warning, and lets no source take the page of one that is not run', async () => {
    const { run } = await batchOf(1);
    const [planned] = await collect(run({ dryRun: true, review: () => [warning('poor-fit', 'It fits badly.')] }));
    expect(planned).toMatchObject({ action: 'created', problems: [{ code: 'poor-fit' }] });
    expect(await collect(run({ claimed: { [planned!.id!]: 'other/0.md' } }))).toMatchObject([
      { action: 'failed', problems: [{ code: 'same-page' }] },
    ]);
  });

  test('from a list of addresses is reported as CSV, and a conflict is settled on the command line', async () => {
    let page = readFileSync(example('walkingTourWeb/samples/coast-path.html'), 'utf8');
    const { origin } = await loopbackServer({
      '/old': redirectTo('/tour'),
      '/tour': (_, response) => response.end(page),
    });
    const folder = tempFolder();
    const [list, report] = [join(folder, 'list.csv'), join(folder, 'report.csv')];
    writeFileSync(list, `Title;Address\r\nCoast;${origin}/old\r\nGone;${origin}/gone\r\n`);
    const args = ['publish', example('walkingTourWeb'), '--urls', list, '--parent', await newParent(site)];
    const run = (...flags: string[]) => runOnSite(site, [...args, ...flags], { UPDOC_STUDIO_DATA: folder });

    const { status, stdout } = await run('--json', '--report', report);
    expect([
      status,
      Papa.parse(readFileSync(report, 'utf8'), { header: true, skipEmptyLines: true }).data,
    ]).toMatchObject([
      1,
      [
        { Action: 'created', Page: 'The Coast Path' },
        { Source: `${origin}/gone`, Action: 'failed', Problems: expect.stringContaining('404') },
      ],
    ]);
    await editField(site, resultsOf(stdout)[0]!.id, 'priceFrom', 600);
    page = page.replace('£649', '£699');
    expect((await run('--update')).stdout).toMatch(
      /^conflict .*\n +Price from \(conflict\): "600" on the site, "699" in the source\n/,
    );
    expect((await run('--on-conflict', 'source')).status).toBe(2);
    expect((await run('--update', '--on-conflict', 'source')).stdout).toMatch(/^updated /);
  });
});

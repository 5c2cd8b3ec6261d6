import type { ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { liveBlocks, mediaIn, newMediaFolder, newParent, readLivePage } from '../../e2e/umbraco/pages';
import { connect } from '../../src/main/umbraco/client';
import { listChildren } from '../../src/main/umbraco/content-tree';
import { dayWorkflow, tourText } from '../support/day-workflow';
import { editField, publishAsEditor } from '../support/editor';
import { FAULTS, faultyProxy } from '../support/faulty-proxy';
import { describeWithSite } from '../support/site';
import { resultsOf, runOnSite } from '../support/site-cli';
import { snapshotFolder } from '../support/snapshot-folder';
import { tempFolder } from '../support/temp-folder';

const SEED = Number(process.env.UPDOC_TEST_SEED ?? 6);
const TIMEOUT_MS = 4000;
const NUMBERS = [...Array(50).keys()];

describeWithSite('a bad network and a killed process', (site) => {
  async function batch() {
    const targets = { summary: 'summary.content', brochure: '$sourceFile' };
    const { folder: workflow } = await dayWorkflow(site, site.ids.tourByDayBlueprint, 'day', targets);
    const [parent, media, sources, data, salt] = [
      await newParent(site),
      await newMediaFolder(site),
      tempFolder(),
      tempFolder(),
      randomUUID(),
    ];
    const write = (number: number, days: string[]) =>
      writeFileSync(join(sources, `${number}.md`), tourText(`Tour ${number}`, days, salt));
    const args = ['publish', workflow, sources, '--parent', parent, '--media-folder', media, '--live', '--json'];
    return { parent, media, data, salt, write, args };
  }

  test('50 sources end as exactly 50 correct pages, created and then updated', { timeout: 900_000 }, async () => {
    const { parent, media, data, salt, write, args } = await batch();
    const draws = fc.sample(fc.noBias(fc.nat(9999)), { seed: SEED, numRuns: 20_000 });
    const draw = (below: number) => draws.pop()! % below;
    let child: ChildProcess | undefined;
    let [writesToLive, faultCount] = [Infinity, 0];
    // A stalled write lands after the product has given up on it.
    const proxy = await faultyProxy(site.baseUrl, TIMEOUT_MS + 100, (isWrite) => {
      if (isWrite && --writesToLive === 0) return void setTimeout(() => child?.kill('SIGKILL'), draw(60));
      if (writesToLive < 5 || draw(isWrite ? 14 : 150) !== 0) return undefined;
      const fault = FAULTS[faultCount++ % FAULTS.length]!;
      return fault.startsWith('stall') && faultCount > 2 * FAULTS.length ? 'drop' : fault;
    });
    const env = { UMBRACO_BASE_URL: proxy.baseUrl, UPDOC_STUDIO_DATA: data };

    async function killedThenFinished(kills: number, ...flags: string[]) {
      const run = () =>
        runOnSite(
          site,
          [...args, ...flags, '--timeout', String(TIMEOUT_MS / 1000)],
          env,
          (started) => (child = started),
        );
      for (let kill = 0; kill < kills; kill++) {
        writesToLive = 10 + draw(40);
        expect((await run()).signal).toBe('SIGKILL');
      }
      writesToLive = Infinity;
      const { status, stdout } = await run();
      expect(resultsOf(stdout).flatMap(({ problems }) => problems)).toEqual([]);
      expect(status).toBe(0);
      return resultsOf(stdout).map(({ id }) => id);
    }

    async function expectPages(ids: string[], daysOf: (number: number) => string[]) {
      const pages = await listChildren(connect(site), parent);
      expect(pages.map(({ name }) => name).sort()).toEqual(NUMBERS.map((number) => `Tour ${number}`).sort());
      for (const [number, id] of ids.entries()) {
        const { properties } = (await readLivePage(site, id))!;
        const days = liveBlocks(properties.pageContent).filter(({ type }) => type === 'dayBlock');
        expect(days).toMatchObject(
          daysOf(number).map((text, at) => ({
            heading: `Day ${at + 1}`,
            text: { markup: expect.stringContaining(`<p>${text}</p>`) },
          })),
        );
        const file = await fetch(new URL((properties.brochure as { url: string }[])[0]!.url, site.baseUrl));
        expect(await file.text()).toBe(tourText(`Tour ${number}`, daysOf(number), salt));
      }
    }

    const first = (number: number) => [...Array(1 + (number % 4)).keys()].map((day) => `Walk ${number}.${day}`);
    for (const number of NUMBERS) write(number, first(number));
    const ids = await killedThenFinished(4);
    await expectPages(ids, first);
    expect((await mediaIn(site, media)).sort()).toEqual(NUMBERS.map((number) => `${number}.md`).sort());

    await editField(site, ids[0]!, 'summary', 'An editor’s own words');
    await publishAsEditor(site, ids[0]!);
    const second = (number: number) => (number % 2 ? first(number) : [...first(number).slice(1), 'Changed', 'Added']);
    for (const number of NUMBERS) write(number, second(number));
    expect(await killedThenFinished(2, '--update')).toEqual(ids);
    await expectPages(ids, second);
    expect(await mediaIn(site, media)).toHaveLength(75);
    expect((await readLivePage(site, ids[0]!))!.properties.summary).toBe('An editor’s own words');

    expect(proxy.seen).toEqual({ mostWrites: 1, earlyRetries: 0, faults: new Set(FAULTS) });
    expect(JSON.stringify(snapshotFolder(data))).not.toContain(site.clientSecret);
  });

  test('two programs at once make each page once, and take turns to write', async () => {
    const { parent, media, data, write, args } = await batch();
    for (const number of NUMBERS.slice(0, 6)) write(number, ['Walk']);
    const proxy = await faultyProxy(site.baseUrl, 0, () => undefined);
    const run = () => runOnSite(site, args, { UMBRACO_BASE_URL: proxy.baseUrl, UPDOC_STUDIO_DATA: data });
    await Promise.all([run(), run()]);
    expect([await listChildren(connect(site), parent), await mediaIn(site, media)].map(({ length }) => length)).toEqual(
      [6, 6],
    );
    expect(proxy.seen.mostWrites).toBe(1);
  });

  test('a killed run is in the history, and undo takes back all that it made', async () => {
    const { parent, data, write, args } = await batch();
    for (const number of NUMBERS.slice(0, 6)) write(number, ['Walk']);
    let [child, writes] = [undefined as ChildProcess | undefined, 0];
    // The token, five writes for each of two pages, and the fourth write of the third page, which creates it.
    const proxy = await faultyProxy(
      site.baseUrl,
      0,
      (isWrite) => void (isWrite && ++writes === 15 && child?.kill('SIGKILL')),
    );
    const env = { UMBRACO_BASE_URL: proxy.baseUrl, UPDOC_STUDIO_DATA: data };
    await runOnSite(site, args, env, (started) => (child = started));
    const [id] = /^\S+(?= .*3 created \(not finished\))/.exec((await runOnSite(site, ['history'], env)).stdout)!;
    expect(resultsOf((await runOnSite(site, ['undo', id, '--json'], env)).stdout)).toMatchObject(
      Array(3).fill({ action: 'trashed' }),
    );
    expect(await listChildren(connect(site), parent)).toEqual([]);
  });
});

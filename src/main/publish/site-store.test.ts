import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../../../test/support/temp-folder';
import { summaryOf } from './history';
import { readRecord, writeRecord } from './page-record';
import { SiteStore } from './site-store';
import { snapshotOf } from './snapshot';

const record = { agreed: { 'title@': 'hash' }, createdBy: 'run' };

function storeHolding(text: string) {
  const store = new SiteStore(tempFolder(), 'https://example.org');
  mkdirSync(join(store.folder, 'pages'), { recursive: true });
  writeFileSync(join(store.folder, 'pages/a.json'), text);
  return store;
}

test('a record has a format version, and belongs to one site', async () => {
  const data = tempFolder();
  const store = new SiteStore(data, 'https://example.org');
  await writeRecord(store, 'a', record);
  expect(JSON.parse(readFileSync(join(store.folder, 'pages/a.json'), 'utf8'))).toEqual({ formatVersion: 1, ...record });
  expect(await readRecord(new SiteStore(data, 'https://example.org/staging'), 'a')).toEqual({ agreed: {} });
});

test.each(['', '{"formatVersion":1,"agre', '{"formatVersion":1,"createdBy":"run"}'])(
  'the damaged record %j claims no knowledge',
  async (text) => {
    expect(await readRecord(storeHolding(text), 'a')).toEqual({ agreed: {} });
  },
);

test('a later release’s record is refused, and a run’s id cannot name another folder', async () => {
  const store = storeHolding(JSON.stringify({ ...record, formatVersion: 2 }));
  await expect(readRecord(store, 'a')).rejects.toThrow('later release');
  await expect(summaryOf(store, '../pages')).rejects.toThrow('has no run');
});

test('the addresses and hashes that records hold never change', () => {
  const values = [
    { alias: 'text', value: { markup: '<p>A</p>' } },
    { alias: 'ends', value: { date: '2030-04-09', timeZone: null } },
  ];
  const blocks = {
    layout: { 'Umbraco.BlockList': [{ contentKey: 'k' }] },
    contentData: [{ key: 'k', contentTypeKey: 't', values }],
  };
  expect(
    snapshotOf([
      { alias: 'title', culture: 'cy-GB', value: 'Helo' },
      { alias: 'empty', value: [] },
      { alias: 'blocks', value: blocks },
    ]),
  ).toMatchInlineSnapshot(`
    {
      "blocks@": "M-FrxIABnuSoa2-wwCZQ2t",
      "blocks@/k": "YxaVQB6wwSTgc-NU1hvV0O",
      "blocks@/k/ends@": "OhXGFWnlpb_vtRnmGmdU1Y",
      "blocks@/k/text@": "QmJ0bE3SnLg_c6SyXZkuHT",
      "title@cy-GB": "823qu6KK2wZYGPFL1OFOSw",
    }
  `);
});

import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { newParent, readLivePage, readPage } from '../../e2e/umbraco/pages';
import { typeId } from '../../e2e/umbraco/seed/ids';
import { connect } from '../../src/main/umbraco/client';
import { listChildren } from '../../src/main/umbraco/content-tree';
import type { Fetch } from '../../src/main/umbraco/exchange';
import { testConnection } from '../../src/main/umbraco/test-connection';
import { publishing } from '../support/publishing';
import { describeWithSite } from '../support/site';

describeWithSite('runs on a real site', (site) => {
  const article = () =>
    publishing(site, site.ids.articleBlueprint, { pageTitle: 'Notes', body: randomUUID(), original: '$sourceFile' });
  const mediaOf = async (id: string) =>
    ((await readPage(site, id)).values.original as { mediaKey: string }[])[0]!.mediaKey;

  test('the connection test names the version and the API user', async () => {
    expect(await testConnection(connect(site))).toEqual({
      baseUrl: site.baseUrl,
      version: '18.3.2',
      userName: 'API user',
    });
  });

  test('a page is a draft with the name that was typed, and shows in the tree', async () => {
    const { client, parentId, publish } = await article();
    const { id, action, backofficeUrl } = await publish({ name: '  My\nname ' });
    expect([action, backofficeUrl]).toEqual([
      'created',
      `${site.baseUrl}/umbraco/section/content/workspace/document/edit/${id}`,
    ]);
    expect(await listChildren(client, parentId, typeId('article'))).toEqual([
      { id, name: 'My name', hasChildren: false, isLive: false, acceptsPage: false },
    ]);
    expect(await listChildren(client, null, typeId('article'))).toContainEqual(
      expect.objectContaining({ id: parentId, hasChildren: true, isLive: true, acceptsPage: true }),
    );
  });

  test('a repeat makes no duplicate, and a changed source leaves the page alone', async () => {
    const { client, parentId, publish } = await article();
    const { id } = await publish();
    expect(await publish()).toMatchObject({ id, action: 'unchanged', codes: [] });
    expect(await publish({ edits: { pageTitle: 'Other' } })).toMatchObject({
      id,
      action: 'skipped',
      codes: ['page-differs'],
    });
    expect((await readPage(site, id)).values.pageTitle).toBe('Notes');
    expect(await listChildren(client, parentId)).toHaveLength(1);
  });

  test('a key field identifies the page when its file is renamed', async () => {
    const { workflow, publish } = await article();
    workflow.studio!.keyField = 'pageTitle';
    const { id } = await publish();
    expect(await publish({ file: 'renamed.md' })).toMatchObject({ id, action: 'unchanged' });
  });

  test('F22: two workflows on one blueprint each make a page with their own map', async () => {
    const [first, second] = [await article(), await article()];
    second.workflow.identity.Alias = 'otherNotes';
    second.workflow.map.mappings[0]!.source = 'part-0.heading';
    const pages = [await first.publish(), await second.publish({ parentId: first.parentId })];
    const titles = await Promise.all(pages.map(async ({ id }) => (await readPage(site, id)).values.pageTitle));
    expect(titles).toEqual(['Notes', 'Part 0']);
  });

  test('a dry run sends nothing but its sign-in and a validation', async () => {
    const writes: string[] = [];
    const watching: Fetch = (url, init) => {
      if (init.method !== 'GET') writes.push(url.split('/').at(-1)!);
      return fetch(url, init);
    };
    const { publish } = await article();
    const planned = await publish({ dryRun: true, live: true, fetch: watching });
    expect(writes).toEqual(['token', 'validate']);
    expect(await publish({ live: true })).toEqual(planned);
  });

  test('the same bytes are uploaded once, unless that upload is in the recycle bin', async () => {
    const { client, publish } = await article();
    const [first, second] = [await publish(), await publish({ file: 'copy.md' })];
    expect(await mediaOf(second.id)).toBe(await mediaOf(first.id));
    expect(second).toMatchObject({ name: 'Notes (1)', codes: ['name-taken'] });

    const trashed = await mediaOf(first.id);
    await client.send('PUT', `/media/${trashed}/move-to-recycle-bin`);
    expect(await mediaOf((await publish({ file: 'third.md' })).id)).not.toBe(trashed);
  });

  test('replies that are lost after the write cost nothing', async () => {
    const losing: Fetch = async (url, init) => {
      const response = await fetch(url, init);
      return /\/(document|media)$/.test(url) ? Promise.reject(new Error('net::ERR_CONNECTION_RESET')) : response;
    };
    expect(await (await article()).publish({ fetch: losing })).toMatchObject({ action: 'created', codes: [] });
  });

  test('a page in the recycle bin is reported and not revived', async () => {
    const { client, parentId, publish } = await article();
    await client.send('PUT', `/document/${(await publish()).id}/move-to-recycle-bin`);
    expect(await publish({ live: true })).toMatchObject({ action: 'skipped', codes: ['page-trashed'] });
    expect(await listChildren(client, parentId)).toEqual([]);
  });

  test('an untouched draft goes live on a later run, but not a page that an editor took down', async () => {
    const { client, publish } = await article();
    const { id } = await publish();
    expect(await publish({ live: true })).toMatchObject({ action: 'updated', live: true });
    expect((await readLivePage(site, id))?.name).toBe('Notes');

    await client.send('PUT', `/document/${id}/unpublish`, { cultures: null });
    expect(await publish({ live: true })).toMatchObject({ action: 'skipped', codes: ['page-edited'] });
    expect((await readPage(site, id)).state).toBe('Draft');
  });

  test('a draft that an editor has saved does not go live', async () => {
    const { client, publish } = await article();
    const { id } = await publish();
    const { values } = await client.call('GET /document/{id}', { id });
    await client.send('PUT', `/document/${id}`, { values, variants: [{ name: 'Not ready' }] });
    expect(await publish({ live: true })).toMatchObject({ action: 'skipped', live: false, codes: ['page-edited'] });
  });

  test('a document that fills no field makes no page', async () => {
    const { workflow, publish } = await article();
    for (const mapping of workflow.map.mappings.slice(0, 2)) mapping.source = 'absent.content';
    expect(await publish()).toMatchObject({ action: 'failed', codes: ['nothing-mapped'] });
  });

  test('a parent or name that cannot work is refused before anything is made', async () => {
    const { client, parentId, publish } = await article();
    const { id } = await publish();
    const draft = await newParent(site, undefined, false);
    const refusals = [
      [{ parentId: randomUUID() }, 'parent-missing'],
      [{ parentId: '' }, 'bad-id'],
      [{ parentId: id }, 'parent-not-allowed'],
      [{ parentId: draft, live: true }, 'parent-not-live'],
      [{ name: ' ' }, 'name-empty'],
      [{ name: 'x'.repeat(256) }, 'name-too-long'],
    ] as const;
    for (const [options, code] of refusals) {
      expect(await publish({ file: 'new.md', ...options })).toMatchObject({ action: 'failed', codes: [code] });
    }
    expect([await listChildren(client, draft), await listChildren(client, parentId)]).toMatchObject([[], [{ id }]]);
  });
});

import { expect, test } from 'vitest';
import { readLivePage, readPage } from '../../e2e/umbraco/pages';
import { listRuns } from '../../src/main/publish/history';
import { listChildren } from '../../src/main/umbraco/content-tree';
import { editField, publishAsEditor } from '../support/editor';
import { publishing } from '../support/publishing';
import { describeWithSite } from '../support/site';

describeWithSite('history and undo', (site) => {
  const notes = () => publishing(site, site.ids.editorsBlueprint, { pageTitle: 'Notes', places: '7', price: '10' });

  test('a new page goes to the recycle bin, once, and a dry run is neither recorded nor acts', async () => {
    const { client, parentId, open, publish, undo } = await notes();
    await publish({ dryRun: true });
    const { id } = await publish({ live: true });
    expect(await undo(0, true)).toEqual({ action: 'trashed', codes: [] });
    expect(await listChildren(client, parentId)).toHaveLength(1);
    expect(await undo()).toEqual({ action: 'trashed', codes: [] });
    expect([await listChildren(client, parentId), await readLivePage(site, id)]).toEqual([[], null]);
    expect((await undo()).action).toBe('unchanged');
    expect(await listRuns(open().store)).toMatchObject([
      { workflow: 'Notes', counts: { created: 1 }, undoneAt: expect.any(String) },
    ]);
  });

  test.each([
    ['changed', (id: string) => editField(site, id, 'tags', ['Own'])],
    ['published', (id: string) => publishAsEditor(site, id)],
  ])('a new page that an editor has %s stays', async (_, act) => {
    const { client, parentId, publish, undo } = await notes();
    await act((await publish()).id);
    expect(await undo()).toEqual({ action: 'conflict', codes: ['page-edited'] });
    expect(await listChildren(client, parentId)).toHaveLength(1);
  });

  test('an update is put back for visitors too, can be made again, and runs unwind to the start', async () => {
    const { publish, undo } = await notes();
    const { id } = await publish({ live: true });
    const update = { live: true, update: true, edits: { price: '11' } };
    await publish(update);
    expect((await undo(1)).action, 'not past a later run').toBe('conflict');
    expect(await undo()).toEqual({ action: 'restored', codes: [] });
    expect((await readLivePage(site, id))!.properties.price).toBe(10);
    expect((await publish({ ...update, dryRun: true })).kinds).toEqual({ Price: 'changed' });
    expect((await undo(1)).action).toBe('trashed');
  });

  test('an editor’s later change to another field survives and stays a draft; one to the same field stops it', async () => {
    const { publish, undo } = await notes();
    const { id } = await publish({ live: true });
    await publish({ live: true, update: true, edits: { price: '11' } });
    await editField(site, id, 'places', 99);
    expect(await undo()).toEqual({ action: 'restored', codes: ['still-live'] });
    expect((await readPage(site, id)).values).toMatchObject({ price: 10, places: 99 });
    expect((await readLivePage(site, id))!.properties).toMatchObject({ price: 11, places: 7 });

    await publish({ update: true, edits: { price: '12' } });
    await editField(site, id, 'price', 50);
    expect((await undo()).action).toBe('conflict');
    expect((await readPage(site, id)).values.price).toBe(50);
  });

  test('a draft that a run took live is taken down again', async () => {
    const { publish, undo } = await notes();
    const { id } = await publish();
    await publish({ live: true });
    expect((await undo()).action).toBe('restored');
    expect(await readLivePage(site, id)).toBeNull();
  });
});

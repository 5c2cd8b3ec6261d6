import { expect, test } from 'vitest';
import { liveBlocks, readLivePage, readPage } from '../../e2e/umbraco/pages';
import type { Fetch } from '../../src/main/umbraco/exchange';
import { editField, editPage, publishAsEditor } from '../support/editor';
import { publishing } from '../support/publishing';
import { describeWithSite } from '../support/site';
import { tempFolder } from '../support/temp-folder';

describeWithSite('updates never go over an editor', (site) => {
  async function made(live = false) {
    const made = await publishing(site, site.ids.editorsBlueprint, { pageTitle: 'Notes', places: '7', price: '10' });
    const { id } = await made.publish({ live });
    const update = (edits: object, more = {}) => made.publish({ update: true, edits, ...more });
    return { ...made, id, update, values: async () => (await readPage(site, id)).values };
  }

  test('only what the source changed is written, and an editor’s fields and name survive', async () => {
    const { id, publish, update, values } = await made();
    await editField(site, id, 'places', 99);
    await editField(site, id, 'tags', ['Own']);
    await editPage(site, id, ({ variants }) => (variants[0]!.name = 'Renamed'));
    expect(await update({})).toMatchObject({ action: 'unchanged', kinds: { Places: 'kept' } });
    expect(await publish({ edits: { price: '11' } })).toMatchObject({ action: 'skipped', kinds: { Price: 'changed' } });

    const plan = await update({ price: '11' }, { dryRun: true });
    expect(plan.differences).toMatchObject([
      { site: '99', source: '7' },
      { label: 'Price', kind: 'changed', site: '10', source: '11' },
    ]);
    expect((await values()).price).toBe(10);
    expect(await update({ price: '11' })).toEqual(plan);
    expect(await readPage(site, id)).toMatchObject({
      name: 'Renamed',
      values: { places: 99, tags: ['Own'], price: 11, grade: ['Easy'] },
    });
  });

  test('a field that both changed holds the whole page back until the user decides', async () => {
    const { id, update, values } = await made();
    await editField(site, id, 'places', 99);
    const edits = { places: '8', price: '11' };
    expect(await update(edits)).toMatchObject({
      action: 'conflict',
      codes: ['page-conflict'],
      kinds: { Places: 'edited' },
    });
    expect(await values()).toMatchObject({ places: 99, price: 10 });

    expect((await update(edits, { onConflict: 'site' })).action).toBe('updated');
    expect(await values()).toMatchObject({ places: 99, price: 11 });
    expect((await update(edits)).action, 'the decision is remembered').toBe('unchanged');
    expect((await update({ ...edits, places: '9' })).action, 'until the source changes again').toBe('conflict');
  });

  test('a decision for the source lapses when the editor writes again', async () => {
    const { id, update, values } = await made();
    const decide = async () => ({ decisions: { [(await update({ places: '8' })).differences![0]!.id]: 'source' } });
    await editField(site, id, 'places', 99);
    const stale = await decide();
    await editField(site, id, 'places', 100);
    expect((await update({ places: '8' }, stale)).action).toBe('conflict');
    expect((await update({ places: '8' }, await decide())).action).toBe('updated');
    expect((await values()).places).toBe(8);
  });

  test('a second computer cannot tell, until it has seen the page agree with its source', async () => {
    const { update, values } = await made();
    const computer = tempFolder();
    expect(await update({ price: '11' }, { computer })).toMatchObject({
      action: 'conflict',
      kinds: { Price: 'unknown' },
    });
    expect((await update({}, { computer })).action).toBe('unchanged');
    expect((await update({ price: '11' }, { computer })).action).toBe('updated');
    expect((await update({ price: '12' })).action, 'the first takes that for an editor’s work').toBe('conflict');
    expect((await values()).price).toBe(11);
  });

  test('an editor who saves while the site turns our write away is not overwritten by its retry', async () => {
    const { id, update, values } = await made();
    let wasBusy = false;
    const busyOnce: Fetch = async (url, init) => {
      if (init.method !== 'PUT' || !url.endsWith(id) || wasBusy) return fetch(url, init);
      wasBusy = true;
      // By another address, since this one's queue of writes is waiting for us.
      await editField({ ...site, baseUrl: site.baseUrl.replace('127.0.0.1', 'localhost') }, id, 'places', 99);
      return new Response(null, { status: 429 });
    };
    expect(await update({ price: '11' }, { fetch: busyOnce })).toMatchObject({
      action: 'failed',
      codes: ['page-edited-meanwhile'],
    });
    expect(await values()).toMatchObject({ places: 99, price: 10 });
  });

  test('an update reaches visitors only on request, and never with an editor’s draft', async () => {
    const { id, update } = await made(true);
    const seen = async () => (await readLivePage(site, id))!.properties;
    expect(await update({ price: '11' })).toMatchObject({ action: 'updated', codes: ['saved-as-draft'] });
    expect((await seen()).price).toBe(10);
    expect(await update({ price: '11' }, { live: true })).toMatchObject({ action: 'updated', codes: [] });
    expect((await seen()).price).toBe(11);

    await editField(site, id, 'tags', ['Not ready']);
    expect(await update({ price: '12' }, { live: true })).toMatchObject({ action: 'updated', codes: ['page-edited'] });
    expect(await update({ price: '12' }, { live: true })).toMatchObject({
      action: 'unchanged',
      codes: ['page-edited'],
    });
    expect((await seen()).price).toBe(11);

    await publishAsEditor(site, id);
    await update({ price: '13' }, { live: true });
    expect(await seen()).toMatchObject({ price: 13, tags: ['Not ready'] });
  });

  test('a second language is added to the page, and updating one leaves the other alone', async () => {
    const { publish } = await publishing(site, site.ids.translatedBlueprint, {
      pageTitle: 'Hello',
      places: '4',
      'translated.text': 'Text',
    });
    const { id } = await publish({ live: true });
    const welsh = { culture: 'cy-GB', live: true, edits: { pageTitle: 'Helo', 'translated.text': 'Testun' } };
    expect((await publish(welsh)).codes).toEqual(['page-in-other-culture']);
    expect(await publish({ ...welsh, update: true })).toMatchObject({ id, action: 'updated', live: true, codes: [] });
    expect(await publish({ live: true, update: true, edits: { 'translated.text': 'New' } })).toMatchObject({
      action: 'updated',
      codes: [],
    });
    for (const [culture, name, text] of [
      ['en-US', 'Hello', 'New'],
      ['cy-GB', 'Helo', 'Testun'],
    ]) {
      const page = (await readLivePage(site, id, culture))!;
      expect([page.name, liveBlocks(page.properties.blocks)]).toMatchObject([
        name,
        [{ heading: 'More', text: { markup: expect.stringContaining(text!) } }],
      ]);
    }
  });
});

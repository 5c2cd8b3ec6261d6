import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { liveBlocks, readLivePage, readPage, type DeliveredBlock } from '../../e2e/umbraco/pages';
import { typeId } from '../../e2e/umbraco/seed/ids';
import { positionOf, removeBlock } from '../../src/main/publish/block-edits';
import { containerIn, type BlockValue } from '../../src/main/umbraco/block-value';
import { dayWorkflow, tourText } from '../support/day-workflow';
import { blockHeaded, editPage, publishAsEditor, put } from '../support/editor';
import { markdown, publisher } from '../support/publishing';
import { describeWithSite } from '../support/site';

describeWithSite('repeated blocks', (site) => {
  async function tour(days: string[]) {
    const { workflow } = await dayWorkflow(site, site.ids.tourByDayBlueprint, 'day', { summary: 'summary.content' });
    const { publishInput, undo } = await publisher(site, workflow);
    const publish = (texts: string[], more = {}) =>
      publishInput(markdown(tourText('Tour', texts)), { live: true, update: true, ...more });
    const { id, codes } = await publish(days);
    expect(codes).toEqual([]);
    const grid = async () => (await readLivePage(site, id))!.properties.pageContent as { items: DeliveredBlock[] };
    /** The grid's main area as visitors get it. */
    const shown = async () =>
      liveBlocks((await grid()).items[0]!.areas![0]).map(
        ({ heading, text }) => `${heading}: ${(text as { markup?: string })?.markup?.replace(/<.*?>|\n/g, '')}`,
      );
    async function asEditor(
      change: (grid: BlockValue, day: (number: number) => BlockValue['contentData'][0]) => unknown,
    ) {
      await editPage(site, id, ({ values }) =>
        change(containerIn(values, 'pageContent')!, (number) => blockHeaded(values, 'pageContent', `Day ${number}`)),
      );
      await publishAsEditor(site, id);
    }
    return { id, publish, undo, grid, shown, asEditor };
  }

  test('a grid gets one block a section in the area of the original, each with its own keys and settings', async () => {
    const { id, grid, shown } = await tour(['a', 'b', 'c']);
    expect(await shown()).toEqual(['Day 1: a', 'Day 2: b', 'Day 3: c']);
    expect((await grid()).items[0]!.areas![0]!.items).toMatchObject(
      Array(3).fill({ columnSpan: 7, settings: { properties: { style: 'timeline' } } }),
    );
    const keysOn = async (page: string) => {
      const { contentData, settingsData } = (await readPage(site, page)).values.pageContent as BlockValue;
      return [...contentData, ...settingsData!].map(({ key }) => key);
    };
    expect(new Set([...(await keysOn(id)), ...(await keysOn((await tour(['a', 'b', 'c'])).id))]).size).toBe(
      2 * (4 + 3 + 3),
    );
  });

  test('a list gets them between their neighbours, and a whole group fits one rich text field', async () => {
    const inList = await publisher(site, (await dayWorkflow(site, site.ids.editorsBlueprint, 'firstText')).workflow);
    const { id } = await inList.publishInput(markdown(tourText('Tour', ['a', 'b'])), { live: true });
    expect(liveBlocks((await readLivePage(site, id))!.properties.blocks).map(({ heading }) => heading)).toEqual([
      '[Offer]',
      'Day 1',
      'Day 2',
      'Second',
    ]);

    const whole = await publisher(
      site,
      (await dayWorkflow(site, site.ids.tourByDayBlueprint, 'day', { introduction: 'group:days.all' })).workflow,
    );
    const page = await whole.publishInput(markdown(tourText('Tour', ['a', 'b'])));
    expect((await readPage(site, page.id)).values.introduction).toMatchObject({
      markup: expect.stringMatching(/Day 1[^]*<p>a<[^]*Day 2[^]*<p>b</),
    });
  });

  test('a group that finds nothing leaves no placeholder on a new page, and empties no old one', async () => {
    const { publish, shown } = await tour([]);
    expect(await shown()).toEqual([]);
    await publish(['a', 'b']);
    expect((await publish([])).action).toBe('unchanged');
    expect(await shown()).toEqual(['Day 1: a', 'Day 2: b']);
  });

  test('copies come and go with the source, around an editor’s own block and text, and undo puts them back', async () => {
    const { publish, shown, asEditor, undo } = await tour(['a', 'b']);
    await asEditor((grid, day) => {
      put(day(1).values, 'text', { markup: '<p>edited</p>' });
      const [key, { siblings, at, item }] = [randomUUID(), positionOf(grid, day(2).key)!];
      siblings.splice(at, 0, { ...item, contentKey: key, settingsKey: null });
      grid.contentData.push({
        key,
        contentTypeKey: typeId('dayBlock'),
        values: [
          { alias: 'heading', value: 'Rest' },
          { alias: 'text', value: { markup: '<p>own</p>' } },
        ],
      });
      grid.expose!.push({ contentKey: key });
    });
    expect(await publish(['a', 'B', 'c', 'd'])).toMatchObject({ action: 'updated', codes: [] });
    const grown = ['Day 1: edited', 'Rest: own', 'Day 2: B', 'Day 3: c', 'Day 4: d'];
    expect(await shown()).toEqual(grown);
    expect(await publish(['a'])).toMatchObject({ action: 'updated', codes: [] });
    expect(await shown()).toEqual(['Day 1: edited', 'Rest: own']);

    expect(await undo()).toEqual({ action: 'restored', codes: [] });
    expect(await shown()).toEqual(grown);
    expect(await undo(1)).toEqual({ action: 'restored', codes: [] });
    expect(await shown()).toEqual(['Day 1: edited', 'Rest: own', 'Day 2: b']);
  });

  test('a copy that an editor deleted stays deleted, and one that an editor changed is not removed unasked', async () => {
    const { publish, shown, asEditor } = await tour(['a', 'b', 'c']);
    await asEditor((grid, day) => {
      put(
        grid.settingsData!.find(({ key }) => key === positionOf(grid, day(3).key)!.item.settingsKey)!.values,
        'style',
        'wide',
      );
      removeBlock(grid, day(2).key);
    });
    expect(await publish(['a', 'b', 'c'])).toMatchObject({ action: 'unchanged', kinds: { 'Day 2': 'kept' } });
    expect(await publish(['a', 'B'])).toMatchObject({
      action: 'conflict',
      kinds: { 'Day 2': 'edited', 'Day 3': 'edited' },
    });
    await publish(['a', 'B'], { onConflict: 'site' });
    expect((await publish(['a', 'B'])).action).toBe('unchanged');
    expect(await shown()).toEqual(['Day 1: a', 'Day 3: c']);
    await publish(['a', 'BB'], { onConflict: 'source' });
    expect(await shown()).toEqual(['Day 1: a', 'Day 2: BB', 'Day 3: c']);
  });
});

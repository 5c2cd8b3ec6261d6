import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { liveBlocks, readLivePage, readPage } from '../../e2e/umbraco/pages';
import type { Fetch } from '../../src/main/umbraco/exchange';
import { publishing } from '../support/publishing';
import { describeWithSite } from '../support/site';

describeWithSite('values on a real site', (site) => {
  const everyEditor = (texts: object) => publishing(site, site.ids.editorsBlueprint, { pageTitle: 'Notes', ...texts });
  const blocksOf = async (id: string, culture?: string) =>
    liveBlocks((await readLivePage(site, id, culture))!.properties.blocks);

  test('F31 a date takes the shape of the site’s own editor, on the page and in a block', async () => {
    const dates = { olderDate: '9 April 2030', dateAndTime: '1 May 2030', 'offer.ends': '2 June 2030' };
    const { id, codes } = await (await everyEditor(dates)).publish({ live: true });
    expect(codes).toEqual([]);
    expect((await readPage(site, id)).values).toMatchObject({
      olderDate: '2030-04-09 00:00:00',
      dateAndTime: { date: expect.stringMatching(/^2030-05-01T00:00/) },
    });
    expect((await blocksOf(id))[0]!.ends).toMatch(/^2030-06-02/);
  });

  test.each(['7.5', '3000000000'])('%s is kept out of an integer field, whose default stays', async (places) => {
    const { id, codes } = await (await everyEditor({ places, price: '19.99' })).publish();
    expect(codes).toEqual(['value-not-accepted']);
    expect((await readPage(site, id)).values).toMatchObject({ places: 12, price: 19.99 });
  });

  test('F19 a dropdown that an older destination.json calls text gets its option', async () => {
    const { workflow, publish } = await everyEditor({ grade: 'Hard' });
    workflow.destination.fields.find(({ alias }) => alias === 'grade')!.type = 'text';
    const { id, problems } = await publish();
    expect(problems).toEqual([]);
    expect((await readPage(site, id)).values.grade).toEqual(['Hard']);
  });

  test('toggles, dropdowns, tags and dates with a zone reach visitors, and are unchanged on a repeat', async () => {
    const { publish } = await everyEditor({
      featured: 'Yes',
      grade: 'moderate',
      tags: 'Coast, Wild flowers',
      zonedDate: '9 April 2030',
    });
    const { id, codes } = await publish({ live: true });
    expect(codes).toEqual([]);
    expect((await readLivePage(site, id))!.properties).toMatchObject({
      featured: true,
      grade: 'Moderate',
      tags: ['Coast', 'Wild flowers'],
      zonedDate: expect.stringMatching(/^2030-04-09T00:00/),
    });
    expect(await publish({ update: true })).toMatchObject({ action: 'unchanged', differences: [] });
    expect(await publish({ update: true, live: true, edits: { featured: 'No' } })).toMatchObject({
      action: 'updated',
      codes: [],
    });
    expect((await readLivePage(site, id))!.properties.featured).toBe(false);
  });

  test.each([false, true])('F4 each block of one type gets its own text (keys out of date: %s)', async (isStale) => {
    const { workflow, publish } = await everyEditor({ 'secondText.text': 'Two', 'firstText.text': 'One' });
    if (isStale) {
      for (const block of workflow.destination.blockLists![0]!.blocks) block.key += '-old';
      for (const { destinations } of workflow.map.mappings.slice(1)) destinations[0]!.blockKey += '-old';
    }
    expect((await blocksOf((await publish({ live: true })).id)).slice(1)).toMatchObject([
      { heading: 'First', text: { markup: expect.stringContaining('One') } },
      { heading: 'Second', text: { markup: expect.stringContaining('Two') } },
    ]);
  });

  test('regression: a mapped block property that the blueprint leaves empty is added', async () => {
    const { id } = await (await everyEditor({ 'offer.places': '8 places' })).publish({ live: true });
    expect((await blocksOf(id))[0]).toMatchObject({ heading: '[Offer]', places: 8 });
  });

  test('regression: a block is still found and converted after its identifying text is overwritten', async () => {
    const { workflow, publish } = await everyEditor({ 'secondText.heading': 'New', 'secondText.text': '**Bold**' });
    Object.assign(workflow.destination.blockLists![0]!.blocks[2]!, { key: 'readable', contentTypeKey: null });
    for (const { destinations } of workflow.map.mappings.slice(1)) destinations[0]!.blockKey = 'readable';
    expect((await blocksOf((await publish({ live: true })).id))[2]).toMatchObject({
      heading: 'New',
      text: { markup: expect.stringContaining('<strong>Bold</strong>') },
    });
  });

  test('a field that the site no longer has is reported, and the page is made', async () => {
    const { workflow, publish } = await everyEditor({ gone: 'Text' });
    workflow.destination.fields.push({ ...workflow.destination.fields[0]!, alias: 'gone' });
    expect(await publish()).toMatchObject({ action: 'created', codes: ['field-not-on-site'] });
  });

  test('a value that Umbraco drops is reported, and the page stays a draft', async () => {
    const garbling: Fetch = (url, init) =>
      fetch(
        url,
        url.endsWith('/document') ? { ...init, body: String(init.body).replace('"value":7', '"value":"7 x"') } : init,
      );
    const { id, problems } = await (await everyEditor({ places: '7' })).publish({ live: true, fetch: garbling });
    expect(problems).toMatchObject([{ severity: 'error', code: 'value-lost', place: { target: 'places' } }]);
    expect(await readLivePage(site, id)).toBeNull();
  });

  test('Umbraco’s own objections name the field, and fail only a run that goes live', async () => {
    const { publish } = await publishing(site, site.ids.editorsBlueprint, { price: '1.2345' });
    expect((await publish({ name: 'Draft', dryRun: true })).problems).toMatchObject([
      { severity: 'warning', message: '"Page title" keeps the page from going live: it is required, and empty.' },
      { severity: 'warning', message: expect.stringMatching(/^"Price" keeps the page from going live: .*step/) },
    ]);
    const errors = [{ severity: 'error' }, { severity: 'error' }];
    expect(await publish({ name: 'Live', live: true })).toMatchObject({
      action: 'created',
      live: false,
      problems: errors,
    });
  });

  test.each([
    [undefined, 'en-US'],
    ['CY-gb', 'cy-GB'],
  ])('F29 with the culture %s, a page that varies goes live in %s', async (wanted, culture) => {
    const texts = { pageTitle: `Croeso ${randomUUID()}`, places: '4', 'translated.text': 'Helo' };
    const { publish } = await publishing(site, site.ids.translatedBlueprint, texts);
    const { id, codes } = await publish({ culture: wanted, live: true });
    expect(codes).toEqual([]);
    expect(await readPage(site, id)).toMatchObject({ culture, state: 'Published', values: { places: 4 } });
    expect(await blocksOf(id, culture)).toMatchObject([
      { heading: 'More', text: { markup: expect.stringContaining('Helo') } },
    ]);
    expect((await publish({ culture: wanted })).action).toBe('unchanged');
  });

  test('F29 a culture that the site lacks is refused, with those that it has', async () => {
    const { publish } = await publishing(site, site.ids.translatedBlueprint, { pageTitle: 'Hallo' });
    expect((await publish({ culture: 'de-DE' })).problems[0]!.message).toMatch(/no language "de-DE"; it has .*cy-GB/);
  });
});

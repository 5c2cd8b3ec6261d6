import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { liveBlocks, newParent, readLivePage, readPage } from '../../e2e/umbraco/pages';
import { HOW_TO_BOOK } from '../../e2e/umbraco/seed/blueprints';
import { TOURS } from '../../scripts/examples/tours';
import { describeWithSite } from '../support/site';
import { resultsOf, runOnSite } from '../support/site-cli';
import { tempFolder } from '../support/temp-folder';
import { hasTestData, testData } from '../support/test-data';
import { example, markupOf, plainMarkup } from '../support/tours';

const tidied = <T>(value: T): T =>
  JSON.parse(JSON.stringify(value), (key, held) => (key === 'markup' ? plainMarkup(held) : held));

describeWithSite('the publish command', (site) => {
  const publish = async (workflow: string, ...rest: string[]) => {
    const run = await runOnSite(site, ['publish', workflow, ...rest, '--json']);
    return { ...run, results: resultsOf(run.stdout) };
  };

  test('six brochures become live pages with the right values, once', { timeout: 180_000 }, async () => {
    const args = [example('walkingTourPdf/samples'), '--parent', await newParent(site), '--live'];
    const { status, results } = await publish(example('walkingTourPdf'), ...args);
    expect(status).toBe(0);
    expect(results).toMatchObject(
      TOURS.map(({ title }) => ({ action: 'created', name: title, live: true, problems: [] })),
    );

    for (const [at, tour] of TOURS.entries()) {
      const { properties } = tidied((await readLivePage(site, results[at]!.id))!);
      const markup = markupOf(tour);
      expect(properties).toMatchObject({
        pageTitle: tour.title,
        summary: tour.summary,
        region: tour.region,
        duration: tour.days.length,
        priceFrom: tour.price,
        departs: tour.departs,
        grade: tour.grade,
        themes: tour.themes,
        heroPicture: [{ mediaType: 'Image', extension: 'jpg' }],
        introduction: { markup: markup.introduction },
      });
      expect(liveBlocks(properties.pageContent)).toMatchObject([
        { type: 'columnsBlock' },
        ...tour.days.map(({ heading, text }) => ({ type: 'dayBlock', heading, text: { markup: `<p>${text}</p>` } })),
        { type: 'checklistBlock', heading: tour.includedHeading, text: { markup: markup.included } },
        { type: 'textBlock', heading: 'Good to know', text: { markup: markup.goodToKnow } },
        { type: 'textBlock', heading: 'How to book', text: { markup: HOW_TO_BOOK } },
      ]);
      expect(liveBlocks(properties.stays)).toMatchObject([{ heading: 'Where you stay', description: tour.stay }]);
      const upload = await fetch(new URL((properties.brochure as { url: string }[])[0]!.url, site.baseUrl));
      expect(Buffer.from(await upload.arrayBuffer()).equals(readFileSync(results[at]!.source))).toBe(true);
    }

    const again = await publish(example('walkingTourPdf'), ...args);
    expect(again.results).toMatchObject(results.map(({ id }) => ({ id, action: 'unchanged', problems: [] })));
  });

  test.each(['walkingTourWeb', 'walkingTourMarkdown', 'walkingTourWord'])('%s makes drafts', async (alias) => {
    const { results } = await publish(example(alias), example(`${alias}/samples`), '--parent', await newParent(site));
    expect(results).toMatchObject(Array(3).fill({ action: 'created', live: false, problems: [] }));
    expect(await readPage(site, results[0]!.id)).toMatchObject({ state: 'Draft', values: { priceFrom: 649 } });
  });

  test('a bad source stops no other, and two files of one name do not become one page', async () => {
    const sample = (slug: string) => readFileSync(example(`walkingTourMarkdown/samples/${slug}.md`));
    const folder = tempFolder({
      'a/tour.md': sample('coast-path'),
      'b/tour.md': sample('high-fells'),
      'z.md': sample('golden-woods'),
    });
    const sources = ['missing.md', 'a/tour.md', 'b/tour.md', 'z.md'].map((path) => join(folder, path));
    const { status, results } = await publish(
      example('walkingTourMarkdown'),
      ...sources,
      '--parent',
      await newParent(site),
    );
    expect(status).toBe(1);
    expect(results).toMatchObject([
      { source: sources[0], action: 'failed', problems: [{ code: 'file-missing' }] },
      { source: sources[1], action: 'created' },
      { source: sources[2], action: 'failed', problems: [{ code: 'same-page' }] },
      { source: sources[3], action: 'created' },
    ]);
  });

  test.skipIf(!hasTestData)('a small workflow makes a page of somebody else’s brochure', async () => {
    const folder = join(tempFolder(), 'cityGuide');
    expect((await runOnSite(site, ['destination', folder, '--blueprint', site.ids.articleBlueprint])).status).toBe(0);
    const rule = (role: string, part: string, format: string, type: string, value: unknown) => ({
      role,
      part,
      format,
      conditions: [{ type, value }],
    });
    const rules = [
      rule('City', 'title', 'paragraph', 'fontSizeAbove', 30),
      rule('Subheading', 'content', 'heading2', 'fontNameContains', 'Bold'),
      rule('Text', 'content', 'paragraph', 'fontSizeBelow', 30),
    ];
    const mapping = (part: string, target: string) => ({ source: `london.${part}`, destinations: [{ target }] });
    const write = (path: string, content: object) => writeFileSync(join(folder, path), JSON.stringify(content));
    write('source/source.json', { areaRules: { content: { groups: [{ name: 'Guide', rules }] } } });
    write('map/map.json', { mappings: [mapping('title', 'pageTitle'), mapping('content', 'body')] });

    const source = testData('corpus', 'brochures', 'London_Brochure.pdf');
    const { status, results } = await publish(folder, source, '--parent', await newParent(site));
    expect([status, results]).toMatchObject([0, [{ action: 'created', name: 'London', problems: [] }]]);
    const { name, values } = await readPage(site, results[0]!.id);
    expect([name, values.pageTitle]).toEqual(['London', 'London']);
    expect((values.body as { markup: string }).markup).toMatch(
      /<p>London is the capital[^]*<h2>.*London Hotels[^]*Earl’s Court/,
    );
  });
});

import { randomBytes, randomUUID } from 'node:crypto';
import { encode } from 'jpeg-js';
import { expect, test } from 'vitest';
import { mediaIn, newMediaFolder, readLivePage, readPage } from '../../e2e/umbraco/pages';
import { openSource } from '../../src/main/extract/open-source';
import { dayWorkflow } from '../support/day-workflow';
import { loopbackServer } from '../support/loopback-server';
import { markdown, publisher, publishing } from '../support/publishing';
import { describeWithSite } from '../support/site';
import { text as written, tinyPdf } from '../support/tiny-pdf';

const newPicture = () => encode({ width: 64, height: 64, data: randomBytes(64 * 64 * 4) }).data;

describeWithSite('media', (site) => {
  /** Pictures go to the hero picker and, all of them, into the introduction, before any quote. */
  async function illustrated(sourceType = 'markdown') {
    const targets = {
      summary: 'title.content',
      heroPicture: 'pictures.content',
      introduction: 'pictures.content',
      region: '$sourceUrl',
    };
    const { workflow } = await dayWorkflow(site, site.ids.tourByDayBlueprint, 'day', targets);
    workflow.identity.SourceType = sourceType;
    workflow.map.mappings.push({
      source: 'summary.content',
      enabled: true,
      destinations: [{ target: 'introduction' }],
    });
    const { rules } = workflow.source.areaRules!.content!;
    rules.push({
      ...rules[0]!,
      id: 'pictures',
      role: 'Pictures',
      conditions: [{ type: 'kindEquals', value: 'image' }],
    });
    const [{ publishInput }, mediaFolderId] = [await publisher(site, workflow), await newMediaFolder(site)];
    const publish: typeof publishInput = (input, more) =>
      publishInput(input, { mediaFolderId, live: true, update: true, ...more });
    return { publish, uploads: () => mediaIn(site, mediaFolderId) };
  }
  const download = async (url: string) => Buffer.from(await (await fetch(new URL(url, site.baseUrl))).arrayBuffer());

  test('an embedded picture is uploaded once to the chosen folder, for a picker and for rich text', async () => {
    const [{ publish, uploads }, picture] = [await illustrated(), newPicture()];
    const text = `# Tour\n\n![The bay & <harbour>](data:image/jpeg;base64,${picture.toString('base64')})`;
    expect(await publish(markdown(text), { dryRun: true })).toMatchObject({ action: 'created', live: true, codes: [] });
    expect(await uploads()).toEqual([]);
    const { id, codes } = await publish(markdown(text));
    await publish(markdown(text, 'copy.md'));
    expect([codes, await uploads()]).toEqual([[], ['The bay & <harbour>']]);

    const { heroPicture, introduction } = (await readLivePage(site, id))!.properties;
    expect(await download((heroPicture as { url: string }[])[0]!.url)).toEqual(picture);
    expect(await download(/src="([^"]+)"/.exec((introduction as { markup: string }).markup)![1]!)).toEqual(picture);
    expect(await publish(markdown(text))).toMatchObject({ action: 'unchanged', differences: [] });
  });

  test('a PDF’s drawing is rendered and uploaded, and keeps its size in rich text', async () => {
    const { publish, uploads } = await illustrated('pdf');
    const logo = [100, 125, 150].map((x) => `q 1 0 0 rg ${x} 500 m ${x + 40} 500 l ${x + 20} 540 l f Q`);
    const input = { name: 'tour.pdf', bytes: await tinyPdf([written('Tour', 40, 700, { size: 24 }), ...logo]) };
    const { id } = await publish(input, { name: 'Tour', live: false });
    expect(await uploads()).toHaveLength(1);
    expect(JSON.stringify(await readPage(site, id))).toContain('width=\\"125\\"');
    expect(await publish(input, { name: 'Tour', live: false })).toMatchObject({ action: 'unchanged' });
  });

  test('a saved file’s linked picture is fetched only on request', async () => {
    const { publish, uploads } = await illustrated();
    const { origin, requests } = await loopbackServer({ '/bay.jpg': newPicture() });
    const source = markdown(`# Tour\n\n![Bay](${origin}/bay.jpg)`);
    expect((await publish(source)).codes).toContain('picture-linked');
    expect([requests, await uploads()]).toEqual([[], []]);
    expect(await publish(source, { fetchPictures: true })).toMatchObject({ action: 'updated', codes: [] });
    expect(await uploads()).toEqual(['Bay']);
    expect((await publish(source)).action, 'the next run does not swap it for its link').toBe('unchanged');
  });

  test('text around a picture that is only linked is still updated', async () => {
    const { publish } = await illustrated();
    const source = (words: string) => markdown(`# Tour\n\n> ${words}\n\n![Bay](http://127.0.0.1:9/bay.jpg)`);
    const { id } = await publish(source('Old'));
    expect((await publish(source('New'))).action).toBe('updated');
    expect((await readPage(site, id)).values.introduction).toMatchObject({
      markup: expect.stringMatching(/bay\.jpg[^]*New/),
    });
  });

  test('a fetched page’s pictures are downloaded if they are pictures, and an outage costs the page none', async () => {
    const [{ publish, uploads }, picture] = [await illustrated(), newPicture()];
    let isDown = false;
    const { origin } = await loopbackServer({
      '/tour.md': '# Tour\n\n![Bay](bay.jpg)\n\n![Notes](notes.jpg)',
      '/bay.jpg': (_, response) => response.writeHead(isDown ? 503 : 200).end(picture),
      '/notes.jpg': 'Private notes',
    });
    const source = await openSource(`${origin}/tour.md`);
    const { id, problems } = await publish(source);
    expect(problems).toMatchObject([
      { severity: 'warning', message: expect.stringMatching(/"Notes" is not uploaded: it is not a JPEG/) },
    ]);
    expect([await uploads(), (await readPage(site, id)).values.region]).toEqual([['Bay'], `${origin}/tour.md`]);
    isDown = true;
    expect((await publish(source)).action).toBe('unchanged');
  });

  test('a media folder that is missing, or is a file, is refused before anything is made', async () => {
    const { publish } = await publishing(site, site.ids.articleBlueprint, {
      pageTitle: randomUUID(),
      original: '$sourceFile',
    });
    const [file] = (await readPage(site, (await publish()).id)).values.original as { mediaKey: string }[];
    for (const mediaFolderId of [randomUUID(), file!.mediaKey]) {
      expect(await publish({ file: 'new.md', mediaFolderId })).toMatchObject({
        action: 'failed',
        codes: ['media-folder-missing'],
      });
    }
  });
});

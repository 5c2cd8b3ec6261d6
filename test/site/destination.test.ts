import { randomUUID } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILT_IN } from '../../e2e/umbraco/seed/data-types';
import { documentType } from '../../e2e/umbraco/seed/document-type';
import { blockKey, typeId } from '../../e2e/umbraco/seed/ids';
import { updateDestination } from '../../src/main/studio/update-destination';
import { connect } from '../../src/main/umbraco/client';
import { makeDestination } from '../../src/main/umbraco/make-destination';
import { loadWorkflow } from '../../src/main/workspace/load-workflow';
import { describeWithSite } from '../support/site';
import { tempFolder } from '../support/temp-folder';
import { example } from '../support/tours';

function copyOfExample() {
  const folder = tempFolder();
  cpSync(example('walkingTourMarkdown'), folder, { recursive: true });
  return { folder, file: join(folder, 'destination/destination.json') };
}

describeWithSite('destinations from a real site', (site) => {
  test('the examples hold what the site gives', async () => {
    const fresh = await makeDestination(connect(site), site.ids.tourBlueprint);
    for (const alias of readdirSync(example('')).filter((name) => name.startsWith('walkingTour'))) {
      const { destination } = (await loadWorkflow(example(alias))).workflow;
      expect(destination).toMatchObject(await makeDestination(connect(site), destination.blueprintId!));
    }
    expect(fresh.tabOrder).toEqual(['Page properties', 'Tour details', 'Page content']);
    expect(fresh.groupOrder).toEqual({ 'Tour details': ['Facts', 'Downloads'] });
  });

  test('F4 every placed block is listed, in layout order through the grid’s areas', async () => {
    const { blockGrids } = await makeDestination(connect(site), site.ids.tourByDayBlueprint);
    expect(blockGrids![0]!.blocks.map(({ key, label, identifyBy }) => [key, label, identifyBy?.value])).toEqual([
      [blockKey('day'), 'Day', '[Day]'],
      [blockKey('included'), 'What’s included', 'What’s included'],
      [blockKey('goodToKnow'), 'Good to know', 'Good to know'],
      [blockKey('howToBook'), 'How to book', 'How to book'],
    ]);
  });

  test('F19 every editor is listed, with a dropdown’s options and the blueprint’s values', async () => {
    const { fields, groupOrder } = await makeDestination(connect(site), site.ids.editorsBlueprint);
    expect(fields.map(({ alias, type }) => `${alias}:${type}`).join(' ')).toBe(
      'pageTitle:text places:number price:number olderDate:date dateAndTime:date zonedDate:date grade:dropdown tags:tags featured:toggle related:unsupported',
    );
    expect(fields.find(({ alias }) => alias === 'grade')).toMatchObject({
      options: ['Easy', 'Moderate', 'Hard'],
      blueprintText: 'Easy',
    });
    expect(groupOrder).toBeNull();
  });

  test('a group outside any tab is a tab, and a property outside any group comes last', async () => {
    const client = connect(site);
    const alias = `loose${randomUUID().slice(0, 8)}`;
    const type = documentType({
      alias,
      name: alias,
      icon: 'icon-lab',
      layout: {
        Extra: [
          ['a', 'A', BUILT_IN.text],
          ['b', 'B', BUILT_IN.text],
        ],
      },
    });
    Object.assign(type.containers[0]!, { type: 'Group' });
    Object.assign(type.properties[0]!, { container: null });
    const id = randomUUID();
    await client.send('POST', '/document-type', type);
    await client.send('POST', '/document-blueprint', {
      id,
      documentType: { id: typeId(alias) },
      values: [],
      variants: [{ name: alias }],
    });
    expect((await makeDestination(client, id)).fields).toMatchObject([
      { alias: 'b', tab: 'Extra', group: null },
      { alias: 'a', tab: 'General', group: null },
    ]);
  });

  test('F20 a blueprint that has been deleted leaves destination.json as it was', async () => {
    const { folder, file } = copyOfExample();
    const text = readFileSync(file, 'utf8').replace(site.ids.tourBlueprint, randomUUID());
    writeFileSync(file, text);
    await expect(updateDestination(connect(site), folder)).rejects.toThrow('has no blueprint with the id');
    expect(readFileSync(file, 'utf8')).toBe(text);
  });

  test('refreshing an unchanged blueprint changes no byte, and keeps unknown fields', async () => {
    const { folder, file } = copyOfExample();
    const text = readFileSync(file, 'utf8').replace('"alias": "summary",', '"alias": "summary", "note": 1,');
    writeFileSync(file, text);
    const { revision } = await loadWorkflow(folder);
    expect((await updateDestination(connect(site), folder)).problems).toEqual([]);
    expect((await loadWorkflow(folder)).revision).toBe(revision);
  });

  test('changing the blueprint reports the mappings that lose their place, and keeps them', async () => {
    const { folder } = copyOfExample();
    const before = (await loadWorkflow(folder)).workflow;
    const { problems } = await updateDestination(connect(site), folder, { blueprintId: site.ids.tourByDayBlueprint });
    expect(problems).toMatchObject([{ code: 'block-orphaned', place: { blockKey: blockKey('itinerary') } }]);
    const { identity, map, studio } = (await loadWorkflow(folder)).workflow;
    expect([identity.BlueprintName, map, studio]).toEqual(['Walking Tour by day', before.map, null]);
  });

  test('a new folder becomes a valid workflow, and one begun by hand keeps its files and mode', async () => {
    const root = tempFolder({ 'begun/source/source.json': { sourceTypes: ['markdown'] } });
    for (const [name, SourceType, mode] of [
      ['new', 'web', 'studio'],
      ['begun', 'markdown', undefined],
    ] as const) {
      await updateDestination(connect(site), join(root, name), {
        blueprintId: site.ids.articleBlueprint,
        sourceType: 'web',
      });
      const { workflow, problems } = await loadWorkflow(join(root, name));
      expect(workflow.identity).toMatchObject({ Alias: name, SourceType, DocumentTypeAlias: 'article' });
      expect([workflow.studio?.mode, problems]).toEqual([mode, []]);
    }
  });
});

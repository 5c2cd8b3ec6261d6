import { describe, expect, test } from 'vitest';
import { openSource } from '../src/main/extract/open-source';
import { valuesOf as sourceValues } from '../src/main/studio/source-values';
import { parserWith } from './support/in-process-parser';
import { hasTestData, testData } from './support/test-data';
import { mapping, rule, when, workflowOf } from './support/workflows';

const paragraph = when('kindEquals', 'paragraph');
const underHotels = when('underHeading', [when('textEndsWith', 'Hotels')]);
const hotelName = [when('kindEquals', 'heading'), underHotels];
const properties = ['name', 'about'].map((alias) => ({ key: alias, alias, type: 'text' }));
const hotelBlock = (target: string) => ({ target, blockKey: 'hotel', repeat: true });

const sketch = workflowOf({
  mode: 'studio',
  rules: [
    rule('Title', [when('headingLevelEquals', 1)]),
    rule('Introduction', [paragraph, when('afterElement', [when('headingLevelEquals', 1)])], { take: 'first' }),
    rule('Picture', [when('kindEquals', 'image')], { take: 'first' }),
  ],
  groups: [
    {
      id: 'hotels',
      name: 'Hotels',
      rules: [
        rule('Name', hotelName, { part: 'title' }),
        rule('About', [paragraph, underHotels, when('rightAfterElement', [when('headingLevelEquals', 3)])]),
      ],
    },
  ],
  fields: { title: 'text', introduction: 'textArea', picture: 'mediaPicker' },
  destination: {
    blockGrids: [{ key: 'grid', alias: 'content', blocks: [{ key: 'hotel', contentTypeKey: 'hotel', properties }] }],
  },
  mappings: [
    ...['title', 'introduction', 'picture'].map((name) => mapping(`${name}.content`, name)),
    mapping('group:hotels.title', hotelBlock('name')),
    mapping('group:hotels.content', hotelBlock('about')),
  ],
});
const workflow = { ...sketch, source: { ...sketch.source, areaRules: { content: sketch.source.areaRules!.main! } } };

describe.skipIf(!hasTestData).each([false, true])(
  'one workflow with no drawn areas, ignoring tags: %s',
  (ignoresTags) => {
    test.each([
      [
        'London',
        /^London is the capital .* London Assembly\.$/,
        ['Buckingham', 'City', 'Kensington'],
        /^Budget .* Court\.$/,
        [959, 540],
      ],
      [
        'Dubai',
        /^Dubai is the largest .* metropolitan area\.$/,
        ['Creek', 'Deira', 'Lost City'],
        /^Luxurious .* aquarium\.$/,
        [546, 728],
      ],
      [
        'Las Vegas',
        /^Las Vegas, officially .* for Nevada\.$/,
        ['Volcano', 'Fountain', 'Canal'],
        /^An opulent .* accommodation\.$/,
        [1048, 589],
      ],
    ])('reads the %s brochure', async (city, introduction, hotels, lastAbout, [width, height]) => {
      const input = await openSource(testData('corpus', 'brochures', `${city.replace(' ', '_')}_Brochure.pdf`));
      const parser = parserWith({ ignoresTags });
      const { fields, repeats } = (await sourceValues(workflow, input, parser)).preview;
      const valuesOf = (alias: string) => fields.filter(({ target }) => target === alias).map(({ value }) => value);
      expect(valuesOf('title')).toEqual([city]);
      expect(valuesOf('introduction')).toEqual([expect.stringMatching(introduction)]);
      expect(valuesOf('name')).toEqual(hotels.map((name) => `The ${name} Hotel`));
      expect(valuesOf('about')).toEqual([expect.any(String), expect.any(String), expect.stringMatching(lastAbout)]);
      expect(repeats).toMatchObject([{ blockKey: 'hotel', count: 3 }]);
      expect(valuesOf('picture')).toMatchObject([{ media: 'picture', picture: { width, height } }]);
    });
  },
);

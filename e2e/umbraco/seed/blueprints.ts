import { AREAS } from './data-types';
import { blockKey, blueprintId, typeId } from './ids';

interface Placed {
  name: string;
  type: string;
  values: Record<string, unknown>;
  culture?: string;
  areas?: Placed[][];
}

const valuesOf = (values: Record<string, unknown>, culture: string | null = null) =>
  Object.entries(values).map(([alias, value]) => ({ alias, value, culture, segment: null }));

const flatten = (blocks: Placed[]): Placed[] =>
  blocks.flatMap((block) => [block, ...flatten(block.areas?.flat() ?? [])]);

const hasSettings = ({ type }: Placed) => type === 'dayBlock';
const listItem = (block: Placed) => ({
  contentKey: blockKey(block.name),
  ...(hasSettings(block) && { settingsKey: blockKey(`${block.name} settings`) }),
});

const gridItem = (block: Placed, columnSpan = 12): object => ({
  ...listItem(block),
  columnSpan,
  rowSpan: 1,
  areas: (block.areas ?? []).map((items, at) => ({
    key: AREAS[at]?.key,
    items: items.map((item) => gridItem(item, AREAS[at]?.columnSpan)),
  })),
});

function container(layout: object, blocks: Placed[]) {
  // Stored against the order of the layout, as on a site where editors have moved blocks about.
  const all = flatten(blocks).reverse();
  return {
    layout,
    contentData: all.map(({ name, type, values, culture }) => ({
      key: blockKey(name),
      contentTypeKey: typeId(type),
      values: valuesOf(values, culture),
    })),
    settingsData: all.filter(hasSettings).map(({ name }) => ({
      key: blockKey(`${name} settings`),
      contentTypeKey: typeId('daySettings'),
      values: valuesOf({ style: 'timeline' }),
    })),
    expose: all.map(({ name, culture = null }) => ({ contentKey: blockKey(name), culture, segment: null })),
  };
}

const grid = (...blocks: Placed[]) =>
  container({ 'Umbraco.BlockGrid': blocks.map((block) => gridItem(block)) }, blocks);
const list = (...blocks: Placed[]) => container({ 'Umbraco.BlockList': blocks.map(listItem) }, blocks);
const headed = (name: string, type: string, heading: string, rest = {}): Placed => ({
  name,
  type,
  values: { heading, ...rest },
});

const blueprint = (name: string, type: string, values: object[], culture: string | null = null) => ({
  id: blueprintId(name),
  documentType: { id: typeId(type) },
  values,
  variants: [{ name, culture, segment: null }],
});

export const HOW_TO_BOOK = '<p>A deposit of £100 holds your place until eight weeks before departure.</p>';

function tour(name: string, main: Placed) {
  const side = [
    headed('included', 'checklistBlock', 'What’s included'),
    headed('goodToKnow', 'textBlock', 'Good to know'),
  ];
  const pageContent = grid(
    { name: 'columns', type: 'columnsBlock', values: {}, areas: [[main], side] },
    headed('howToBook', 'textBlock', 'How to book', { text: { markup: HOW_TO_BOOK } }),
  );
  const stays = list(headed('stay', 'stayBlock', 'Where you stay'));
  return blueprint(name, 'walkingTour', valuesOf({ pageContent, stays }));
}

const mixedBlocks = list(
  headed('offer', 'offerBlock', '[Offer]'),
  headed('firstText', 'textBlock', 'First'),
  headed('secondText', 'textBlock', 'Second'),
);
const translatedBlocks = list({ ...headed('translated', 'translatedBlock', 'More'), culture: 'en-US' });

export const BLUEPRINTS = [
  tour('Walking Tour', headed('itinerary', 'itineraryBlock', 'Day by day')),
  tour('Walking Tour by day', headed('day', 'dayBlock', '[Day]')),
  blueprint('Article', 'article', []),
  blueprint('Every editor', 'everyEditor', valuesOf({ places: 12, grade: ['Easy'], blocks: mixedBlocks })),
  blueprint('Translated article', 'translatedArticle', valuesOf({ blocks: translatedBlocks }), 'en-US'),
];

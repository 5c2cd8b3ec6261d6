import { Type, type Static } from '@sinclair/typebox';
import { SOURCE_TYPES } from './identity-file';
import { AreaRules } from './rule';
import * as part from './schema-parts';
import { PageSelection, StrategySection } from './strategy-section';

const { choice, decimal, dictionary, flag, integer, list, maybe, record, strings, text } = part;

export const ContainerOverride = record({
  containerPath: text('The container, such as main/div.price-box.'),
  action: choice(['promoteToArea', 'makeSection'], 'Give it an area of its own, or start a section at it.'),
  label: maybe(text('The name of the promoted area.')),
});
export type ContainerOverride = Static<typeof ContainerOverride>;

const Globals = record(
  {
    columnDetection: maybe(
      record({
        enabled: flag('Leave out the left-hand column.', true),
        thresholdPercent: decimal('Where to cut when no gap shows, as a share of the page’s width.', 0.35),
      }),
    ),
    pageRange: maybe(
      record({
        start: integer('The first page.', 1),
        end: Type.Unsafe<string | number>({
          type: ['string', 'integer'],
          default: 'last',
          description: 'The last page, or "last".',
        }),
      }),
    ),
  },
  'Defaults for the strategy sections.',
);

export const SourceFile = record(
  {
    $schema: part.schemaLink,
    version: part.fileVersion,
    sourceTypes: list(choice(SOURCE_TYPES, 'A kind of document.'), 'Only the first counts.', ['pdf']),
    globals: maybe(Globals),
    pages: PageSelection,
    sections: list(StrategySection, 'Text found by a strategy, without areas or rules.'),
    sectionRules: maybe(dictionary(Type.Unknown(), 'From older versions of UpDoc: kept, never applied.')),
    areaRules: maybe(dictionary(AreaRules, 'Rules, by the slug of the area’s name.')),
    excludedAreas: maybe(strings('Slugs of the areas that the editor hides.')),
    containerOverrides: maybe(list(ContainerOverride, 'Web pages: containers that form an area or a section.')),
  },
  'source.json: which pages are read, and the rules that shape their text into sections.',
);
export type SourceFile = Static<typeof SourceFile>;

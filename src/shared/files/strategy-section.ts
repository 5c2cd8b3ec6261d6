import { Type, type Static } from '@sinclair/typebox';
import { choice, decimal, flag, integer, maybe, record, strings, text } from './schema-parts';

export const STRATEGIES = [
  'largestFont',
  'regex',
  'betweenPatterns',
  'firstHeading',
  'firstParagraph',
  'region',
  'afterLabel',
  'cssSelector',
  'xpath',
] as const;

export const PageSelection = Type.Unsafe<string | number[]>({
  type: ['string', 'array'],
  items: { type: 'integer' },
  default: 'all',
  description: '"all", or page numbers from 1.',
});

const Range = record({ min: maybe(decimal('The lower bound.')), max: maybe(decimal('The upper bound.')) });

export const StrategyParams = record({
  fontSizeThreshold: maybe(decimal('largestFont: the share of the largest size that counts. Default 0.85.')),
  pattern: maybe(text('regex: the pattern.')),
  flags: maybe(text('regex: i to ignore case.')),
  captureGroup: maybe(integer('regex: the group to take. Default 0, the whole match.')),
  startPattern: maybe(text('betweenPatterns: the pattern of the first line.')),
  stopPatterns: maybe(strings('betweenPatterns: what the line after the last one holds.')),
  includeStartLine: maybe(flag('betweenPatterns: keep the first line. Default true.')),
  headingLevel: maybe(choice(['h1', 'h2', 'h3', 'h4'], 'betweenPatterns in a PDF: what start lines become.')),
  level: maybe(integer('firstHeading: the heading’s level. Default 1.')),
  region: maybe(
    record(
      { x: maybe(Range), y: maybe(Range), unit: maybe(choice(['percent', 'points'], 'Default percent.')) },
      'region: measured from the bottom-left corner. A missing bound is the edge of the page.',
    ),
  ),
  label: maybe(text('afterLabel: the label, in any case.')),
  labelPattern: maybe(text('afterLabel: a pattern for the label.')),
  extractMode: maybe(choice(['sameLine', 'nextLine', 'untilBlank'], 'afterLabel: how much to take.')),
  selector: maybe(text('cssSelector: the selector.')),
  attribute: maybe(text('cssSelector: take this attribute, not the text.')),
  xpath: maybe(text('xpath: the expression.')),
});
export type StrategyParams = Static<typeof StrategyParams>;

export const StrategySection = record({
  key: text('The name by which mappings refer to the result.'),
  label: text('The name shown in lists.'),
  description: maybe(text('A note for authors.')),
  strategy: choice(STRATEGIES, 'How the text is found.'),
  outputFormat: choice(['text', 'markdown', 'html'], 'The form of the result.', 'text'),
  required: flag('Report it when nothing is found.'),
  pages: PageSelection,
  columnFilter: maybe(flag('PDF: leave out the left-hand column.')),
  occurrence: choice(['first', 'last', 'all'], 'Which match to take.', 'first'),
  strategyParams: maybe(StrategyParams),
});
export type StrategySection = Static<typeof StrategySection>;

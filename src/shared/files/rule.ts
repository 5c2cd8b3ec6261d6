import { Type, type Static } from '@sinclair/typebox';
import { choice, flag, integer, list, maybe, record, text } from './schema-parts';

const UPDOC_CONDITION_TYPES = [
  'textBeginsWith',
  'textEndsWith',
  'textContains',
  'textEquals',
  'textMatchesPattern',
  'fontSizeEquals',
  'fontSizeAbove',
  'fontSizeBelow',
  'fontSizeRange',
  'fontNameContains',
  'fontNameEquals',
  'colorEquals',
  'positionFirst',
  'positionLast',
  'htmlTagEquals',
  'cssClassContains',
  'htmlContainerPathContains',
  'containerIdEquals',
  'containerClassContains',
  'isBoldEquals',
  'segment',
  'textFollows',
  'textPrecedes',
  'number',
] as const;

/** Their value is a list of conditions, which describe another element of the area. */
const RELATIVE_CONDITION_TYPES = ['afterElement', 'rightAfterElement', 'beforeElement', 'underHeading'] as const;

export const STUDIO_CONDITION_TYPES = [
  'kindEquals',
  'headingLevelEquals',
  'headingNumberEquals',
  'isItalicEquals',
  'styleNameEquals',
  'pageEquals',
  ...RELATIVE_CONDITION_TYPES,
  'besideLabel',
  'underLabel',
  'textHoldsDate',
  'patternCapture',
  'date',
] as const;

export const CONDITION_TYPES = [...UPDOC_CONDITION_TYPES, ...STUDIO_CONDITION_TYPES] as const;
export type ConditionType = (typeof CONDITION_TYPES)[number];

const FORMATS = [
  'auto',
  'paragraph',
  'heading1',
  'heading2',
  'heading3',
  'heading4',
  'heading5',
  'heading6',
  'bulletListItem',
  'numberedListItem',
  'quote',
] as const;

const FIND_TYPES = ['textBeginsWith', 'textEndsWith', 'textContains', 'textMatchesPattern'] as const;

const SPLITS = ['none', 'rows', 'rowsAfterFirst', 'lines'] as const;

const TAKES = ['all', 'first', 'last', 'largest'] as const;

export const Condition = record({
  type: choice(CONDITION_TYPES, 'The test. Conditions after one of type segment describe a cut.'),
  value: Type.Optional(
    Type.Unknown({ description: 'Text, a number, true or false, a list of texts or of conditions, or {min, max}.' }),
  ),
  sortOrder: maybe(integer('Its place in UpDoc’s editor. Evaluation follows the order of the list.')),
});
export type Condition = Static<typeof Condition>;

export const Replacement = record({
  findType: choice(FIND_TYPES, 'Once at either end, everywhere, or in studio mode by pattern.', 'textBeginsWith'),
  find: text('The text to find, in any case.'),
  replaceType: choice(['replaceWith', 'replaceAll'], 'Has no effect.', 'replaceWith'),
  replace: text('What takes its place.'),
});
export type Replacement = Static<typeof Replacement>;

const SegmentEdge = record({
  anchor: choice(['start', 'end', 'afterMarker', 'beforeMarker', 'number'], 'Where the edge is.'),
  marker: maybe(text('The text that the edge hangs on.')),
});

export const Rule = record({
  id: maybe(text('A GUID. Mappings follow it when the rule is renamed.')),
  role: text('The rule’s name.'),
  part: maybe(choice(['title', 'content', 'description', 'summary'], 'The part of a section that it fills.')),
  action: maybe(text('The older spelling of part.')),
  format: maybe(choice(FORMATS, 'What the matched text becomes.')),
  exclude: flag('Drop what it matches.'),
  conditions: list(Condition, 'All must hold.'),
  exceptions: maybe(list(Condition, 'Any one of them blocks the rule.')),
  textReplacements: maybe(list(Replacement, 'Applied in order, after the cut.')),
  take: maybe(choice(TAKES, 'Studio mode: which of its matches in an area the rule takes. Default all.')),
  split: maybe(choice(SPLITS, 'Studio mode: take each row of a table, or each line of a text, as a match of its own.')),
  segment: maybe(record({ from: maybe(SegmentEdge), to: maybe(SegmentEdge) }, 'The older form of a cut.')),
});
export type Rule = Static<typeof Rule>;

export const RuleGroup = record({
  id: maybe(text('A GUID, shared by all the sections that the group gives.')),
  name: text('The group’s name.'),
  rules: list(Rule, 'Each title starts a section; the other parts fill it.'),
});
export type RuleGroup = Static<typeof RuleGroup>;

export const AreaRules = record({
  groups: list(RuleGroup, 'Tried first, in order.'),
  rules: list(Rule, 'Each gives one section from all that it matches.'),
});
export type AreaRules = Static<typeof AreaRules>;

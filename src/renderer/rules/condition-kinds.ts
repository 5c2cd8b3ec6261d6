import type { SourceElement } from '../../shared/element';
import type { SourceType } from '../../shared/files/identity-file';
import { STUDIO_CONDITION_TYPES, type Condition, type ConditionType } from '../../shared/files/rule';
import type { Mode } from '../../shared/files/studio-file';
import type { Option } from '../ui/Select';

export type ValueKind =
  'none' | 'text' | 'texts' | 'patterns' | 'number' | 'range' | 'colour' | 'flag' | 'kind' | 'conditions';

export interface Reader {
  mode: Mode;
  sourceType: SourceType;
}

interface ConditionKind {
  label: string;
  group: 'Text' | 'Look' | 'Structure' | 'Place' | 'Cut';
  value: ValueKind;
  isOffered?(reader: Reader): boolean;
  /** The value that would hold for this element. */
  from?(element: SourceElement): unknown;
}

const inWeb = ({ sourceType }: Reader): boolean => sourceType === 'web';
const size = ({ fontSize }: SourceElement): number => Math.round(fontSize * 10) / 10;
const font = ({ fontName }: SourceElement): string => fontName.replace(/^[A-Z]{6}\+/i, '');
const lastStep = ({ htmlContainerPath }: SourceElement, mark: string): string =>
  htmlContainerPath
    .split('/')
    .findLast((step) => step.includes(mark))
    ?.split(mark)[1] ?? '';

const CONDITION_KINDS: Record<Exclude<ConditionType, 'segment'>, ConditionKind> = {
  textBeginsWith: { label: 'Text begins with', group: 'Text', value: 'texts' },
  textEndsWith: { label: 'Text ends with', group: 'Text', value: 'texts' },
  textContains: { label: 'Text contains', group: 'Text', value: 'texts' },
  textEquals: { label: 'Text is', group: 'Text', value: 'texts', from: ({ text }) => text },
  textMatchesPattern: { label: 'Text matches the pattern', group: 'Text', value: 'patterns' },
  textHoldsDate: { label: 'Text holds a date', group: 'Text', value: 'none' },
  fontSizeRange: {
    label: 'Font size is between',
    group: 'Look',
    value: 'range',
    from: (one) => ({ min: Math.round(size(one)) - 1, max: Math.round(size(one)) + 1 }),
  },
  fontSizeEquals: { label: 'Font size is', group: 'Look', value: 'number', from: size },
  fontSizeAbove: {
    label: 'Font size is above',
    group: 'Look',
    value: 'number',
    from: (one) => Math.round(size(one)) - 1,
  },
  fontSizeBelow: {
    label: 'Font size is below',
    group: 'Look',
    value: 'number',
    from: (one) => Math.round(size(one)) + 1,
  },
  fontNameContains: { label: 'Font name contains', group: 'Look', value: 'text', from: font },
  fontNameEquals: { label: 'Font name is', group: 'Look', value: 'text', from: font },
  colorEquals: { label: 'Colour is', group: 'Look', value: 'colour', from: ({ color }) => color },
  isBoldEquals: {
    label: 'Bold',
    group: 'Look',
    value: 'flag',
    isOffered: ({ mode, sourceType }) => mode === 'studio' || sourceType === 'web' || sourceType === 'doc',
  },
  isItalicEquals: { label: 'Italic', group: 'Look', value: 'flag' },
  kindEquals: { label: 'Kind is', group: 'Structure', value: 'kind', from: ({ body }) => body?.kind },
  headingLevelEquals: {
    label: 'Heading level is',
    group: 'Structure',
    value: 'number',
    from: ({ body }) => (body?.kind === 'heading' ? body.level : 1),
  },
  headingNumberEquals: { label: 'Heading number is (-1 is the last)', group: 'Place', value: 'number' },
  styleNameEquals: {
    label: 'Style name is',
    group: 'Structure',
    value: 'texts',
    isOffered: ({ sourceType }) => sourceType === 'doc' || sourceType === 'markdown',
    from: ({ styleName }) => styleName,
  },
  htmlTagEquals: {
    label: 'HTML tag is',
    group: 'Structure',
    value: 'text',
    isOffered: inWeb,
    from: ({ htmlTag }) => htmlTag,
  },
  cssClassContains: {
    label: 'CSS class contains',
    group: 'Structure',
    value: 'text',
    isOffered: inWeb,
    from: ({ cssClasses }) => cssClasses.split(' ')[0],
  },
  containerIdEquals: {
    label: 'Container id is',
    group: 'Structure',
    value: 'text',
    isOffered: inWeb,
    from: (one) => lastStep(one, '#'),
  },
  containerClassContains: {
    label: 'Container class contains',
    group: 'Structure',
    value: 'text',
    isOffered: inWeb,
    from: (one) => lastStep(one, '.'),
  },
  htmlContainerPathContains: {
    label: 'Container path contains',
    group: 'Structure',
    value: 'text',
    isOffered: inWeb,
    from: (one) => one.htmlContainerPath.split('/').at(-1),
  },
  positionFirst: { label: 'Is first in the area', group: 'Place', value: 'none' },
  positionLast: { label: 'Is last in the area', group: 'Place', value: 'none' },
  pageEquals: {
    label: 'Page is',
    group: 'Place',
    value: 'number',
    isOffered: ({ sourceType }) => sourceType === 'pdf',
    from: ({ page }) => page,
  },
  besideLabel: { label: 'Is beside the label', group: 'Place', value: 'texts' },
  underLabel: { label: 'Is under the label', group: 'Place', value: 'texts' },
  underHeading: { label: 'Is under a heading', group: 'Place', value: 'conditions' },
  afterElement: { label: 'Comes after an element', group: 'Place', value: 'conditions' },
  rightAfterElement: { label: 'Comes right after an element', group: 'Place', value: 'conditions' },
  beforeElement: { label: 'Comes before an element', group: 'Place', value: 'conditions' },
  textFollows: { label: 'Start after', group: 'Cut', value: 'texts' },
  textPrecedes: { label: 'End before', group: 'Cut', value: 'texts' },
  number: { label: 'End after the first number', group: 'Cut', value: 'none' },
  date: { label: 'Keep the first date', group: 'Cut', value: 'none' },
  patternCapture: { label: 'Keep the match of the pattern', group: 'Cut', value: 'patterns' },
};

export const ELEMENT_KINDS: Record<string, string> = {
  paragraph: 'Paragraph',
  heading: 'Heading',
  listItem: 'List item',
  table: 'Table',
  image: 'Picture',
  caption: 'Caption',
  quote: 'Quotation',
  code: 'Code',
};

export const kindOf = (type: string): ConditionKind | undefined =>
  Object.hasOwn(CONDITION_KINDS, type) ? CONDITION_KINDS[type as keyof typeof CONDITION_KINDS] : undefined;

/** A section pattern is tested on one element by itself, so it has no neighbours and no position. */
export type ConditionUse = 'tests' | 'cuts' | 'pattern';

export const conditionOptions = (reader: Reader, use: ConditionUse): Option[] =>
  Object.entries(CONDITION_KINDS)
    .filter(([type]) => reader.mode === 'studio' || !STUDIO_CONDITION_TYPES.some((one) => one === type))
    .filter(([, { group, isOffered }]) => (group === 'Cut') === (use === 'cuts') && (isOffered?.(reader) ?? true))
    .filter(([, { group }]) => use !== 'pattern' || group !== 'Place')
    .map(([value, { label, group }]) => ({ value, label, group: use === 'cuts' ? undefined : group }));

const STARTS: Record<ValueKind, unknown> = {
  none: undefined,
  text: '',
  texts: '',
  patterns: '',
  number: 1,
  range: { min: 10, max: 14 },
  colour: '#000000',
  // Always written out, since a missing value means "not".
  flag: 'true',
  kind: 'heading',
  conditions: [{ type: 'textEquals', value: '' }],
};

/** A condition of this type. It keeps the value of the one it replaces if that fits, else takes the element's. */
export function newCondition(type: string, element?: SourceElement, previous?: Condition): Condition {
  const kind = kindOf(type);
  const keeps =
    previous?.value && kind?.group === kindOf(previous.type)?.group && kind?.value === kindOf(previous.type)?.value;
  const isTransferable = kind && ['texts', 'conditions'].includes(kind.value);
  const value =
    keeps && isTransferable ? previous.value : ((element && kind?.from?.(element)) ?? STARTS[kind?.value ?? 'none']);
  return value === undefined ? { type } : { type, value };
}

import {
  conditionsValue,
  flagValue,
  numberValue,
  rangeValue,
  textValue,
  textValues,
} from '../../shared/condition-values';
import type { SourceElement } from '../../shared/element';
import type { SourceType } from '../../shared/files/identity-file';
import type { Condition, ConditionType } from '../../shared/files/rule';
import { sameText } from '../../shared/slug';
import { DATE_PATTERN } from '../patterns/date-pattern';
import { compilePattern } from '../patterns/dotnet-pattern';

export interface ConditionContext {
  /** The element's position among the `count` of its area. */
  index: number;
  count: number;
  sourceType?: SourceType;
  /** Studio mode: for each element of the area, whether a condition about its neighbours holds. */
  relate?: (condition: Condition) => boolean[];
}

type Test = (element: SourceElement, condition: Condition, context?: ConditionContext) => boolean;

const SIZE_TOLERANCE = 0.5;
/** What PDFium makes of DeviceCMYK black, which UpDoc reads as #000000. */
const PRESS_BLACK = '#231F20';

export const withoutSubset = (fontName: string): string => fontName.replace(/^[A-Z]{6}\+/i, '');

const includes = (text: string, value: unknown): boolean => text.toLowerCase().includes(textValue(value).toLowerCase());

const anyText =
  (passes: (text: string, value: string) => boolean): Test =>
  ({ text }, { value }) =>
    textValues(value).some((one) => passes(text.toLowerCase(), one.toLowerCase()));

const stepsAfter = (mark: string, { htmlContainerPath }: SourceElement): string[] =>
  htmlContainerPath
    .split('/')
    .filter((step) => step.includes(mark))
    .map((step) => step.slice(step.indexOf(mark) + 1));

/** PDFium rounds each channel where UpDoc truncates it. */
function isNearColour(a: string, b: string): boolean {
  if (![a, b].every((colour) => /^#[\da-f]{6}$/i.test(colour))) return false;
  const channel = (colour: string, at: number): number => parseInt(colour.slice(at, at + 2), 16);
  return [1, 3, 5].every((at) => Math.abs(channel(a, at) - channel(b, at)) <= 1);
}

const colorEquals: Test = ({ color }, condition, context) => {
  const value = textValue(condition.value);
  if (sameText(color, value)) return true;
  // Section patterns come without a context, and only PDFs have them.
  if (context && context.sourceType !== 'pdf') return false;
  return isNearColour(color, value) || (value === '#000000' && isNearColour(color, PRESS_BLACK));
};

/** PDFium reports some fonts without the subset prefix that UpDoc saw, and stored in its rules. */
function fontValue({ fontName, body }: SourceElement, value: unknown): [name: string, wanted: string] {
  const wanted = textValue(value);
  const ignoresSubset = body !== undefined || fontName === withoutSubset(fontName);
  return ignoresSubset ? [withoutSubset(fontName), withoutSubset(wanted) || wanted] : [fontName, wanted];
}

const relative: Test = (_, condition, context) => context?.relate?.(condition)[context.index] ?? false;
const always: Test = () => true;

const TESTS: Record<ConditionType, Test> = {
  textBeginsWith: anyText((text, value) => text.startsWith(value)),
  textEndsWith: anyText((text, value) => text.endsWith(value)),
  textContains: anyText((text, value) => text.includes(value)),
  textEquals: anyText((text, value) => text === value),
  textMatchesPattern: ({ text }, { value }) => textValues(value).some((one) => compilePattern(one, 'i').test(text)),
  fontSizeEquals: ({ fontSize }, { value }) => Math.abs(fontSize - numberValue(value)) <= SIZE_TOLERANCE,
  fontSizeAbove: ({ fontSize }, { value }) => fontSize > numberValue(value),
  fontSizeBelow: ({ fontSize }, { value }) => fontSize < numberValue(value),
  fontSizeRange: ({ fontSize }, { value }) => {
    const range = rangeValue(value);
    return range !== null && range.min <= fontSize && fontSize <= range.max;
  },
  fontNameContains: (element, { value }) => includes(...fontValue(element, value)),
  fontNameEquals: (element, { value }) => sameText(...fontValue(element, value)),
  colorEquals,
  positionFirst: (_, __, context) => context?.index === 0,
  positionLast: (_, __, context) => context !== undefined && context.index === context.count - 1,
  htmlTagEquals: ({ htmlTag }, { value }) => sameText(htmlTag, textValue(value)),
  cssClassContains: ({ cssClasses }, { value }) => includes(cssClasses, value),
  htmlContainerPathContains: ({ htmlContainerPath }, { value }) => includes(htmlContainerPath, value),
  containerIdEquals: (element, { value }) => stepsAfter('#', element).some((id) => sameText(id, textValue(value))),
  containerClassContains: (element, { value }) => stepsAfter('.', element).some((name) => includes(name, value)),
  isBoldEquals: ({ isBold = false }, { value }) => isBold === flagValue(value),
  segment: always,
  textFollows: always,
  textPrecedes: always,
  number: always,
  // Only elements read in studio mode have a body. In updoc mode these are false, as on a site with UpDoc.
  kindEquals: ({ body }, { value }) => textValues(value).some((kind) => sameText(kind, body?.kind)),
  headingLevelEquals: ({ body }, { value }) => body?.kind === 'heading' && body.level === numberValue(value),
  isItalicEquals: ({ body, isItalic = false }, { value }) => body !== undefined && isItalic === flagValue(value),
  styleNameEquals: ({ styleName }, { value }) => textValues(value).some((name) => sameText(name, styleName)),
  pageEquals: ({ body, page }, { value }) => body !== undefined && page === numberValue(value),
  headingNumberEquals: relative,
  afterElement: relative,
  rightAfterElement: relative,
  beforeElement: relative,
  underHeading: relative,
  besideLabel: relative,
  underLabel: relative,
  textHoldsDate: ({ body, text }) => body !== undefined && compilePattern(DATE_PATTERN, 'i').test(text),
  patternCapture: always,
  date: always,
};

export function testCondition(condition: Condition, element: SourceElement, context?: ConditionContext): boolean {
  return Object.hasOwn(TESTS, condition.type) && TESTS[condition.type as ConditionType](element, condition, context);
}

/** The regular expressions in some conditions, those that describe a neighbour included. */
export function patternsIn(conditions: Condition[]): string[] {
  return conditions.flatMap(({ type, value }) =>
    type === 'textMatchesPattern' || type === 'patternCapture' ? textValues(value) : patternsIn(conditionsValue(value)),
  );
}

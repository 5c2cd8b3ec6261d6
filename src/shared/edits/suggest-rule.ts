import type { SourceElement } from '../element';
import type { SourceType } from '../files/identity-file';
import type { Condition, Rule } from '../files/rule';
import type { Mode } from '../files/studio-file';
import { tenths } from '../tenths';

/** The next document's title is often set a little larger or smaller, to fit. */
const SIZE_SLACK = 0.12;
const LONGEST_LABEL = 29;

const when = (type: string, value?: unknown): Condition[] => [{ type, ...(value !== undefined && { value }) }];

/** As wide as the slack allows, but stopping halfway to any other size in the area. */
function sizeRange(size: number, elements: SourceElement[]): { min: number; max: number } {
  const others = elements.map(({ fontSize }) => fontSize).filter((other) => other > 0 && Math.abs(other - size) > 0.3);
  const halfways = (side: number[]): number[] => side.map((other) => (other + size) / 2);
  return {
    min: tenths(Math.max(size * (1 - SIZE_SLACK), ...halfways([...new Set(others)].filter((other) => other < size)))),
    max: tenths(Math.min(size * (1 + SIZE_SLACK), ...halfways([...new Set(others)].filter((other) => other > size)))),
  };
}

function sizeConditions({ fontSize }: SourceElement, elements: SourceElement[], mode: Mode): Condition[] {
  if (fontSize <= 0) return [];
  return mode === 'studio'
    ? when('fontSizeRange', sizeRange(fontSize, elements))
    : when('fontSizeEquals', tenths(fontSize));
}

const colourConditions = ({ color }: SourceElement): Condition[] =>
  color && color !== '#000000' ? when('colorEquals', color) : [];

function containerConditions({ htmlContainerPath }: SourceElement): Condition[] {
  const steps = htmlContainerPath.split('/').filter(Boolean);
  const after = (mark: string): string | undefined => steps.findLast((step) => step.includes(mark))?.split(mark)[1];
  const [id, name, last] = [after('#'), after('.'), steps.at(-1)];
  if (id) return when('containerIdEquals', id);
  if (name) return when('containerClassContains', name);
  return last ? when('htmlContainerPathContains', last) : [];
}

function webConditions(element: SourceElement, size: Condition[]): Condition[] {
  const [firstClass] = element.cssClasses.split(/\s+/).filter(Boolean);
  return [
    ...(element.htmlTag ? when('htmlTagEquals', element.htmlTag) : []),
    ...size,
    ...(firstClass ? when('cssClassContains', firstClass) : []),
    ...colourConditions(element),
    ...containerConditions(element),
    ...(element.isBold ? when('isBoldEquals', 'true') : []),
  ];
}

function printConditions(
  element: SourceElement,
  elements: SourceElement[],
  size: Condition[],
  isAlone: boolean,
): Condition[] {
  const font = element.fontName.replace(/^[A-Z]{6}\+/i, '');
  const colon = element.text.indexOf(':');
  const position = element === elements[0] ? 'positionFirst' : element === elements.at(-1) && 'positionLast';
  return [
    ...size,
    ...(font ? when('fontNameContains', font) : []),
    ...colourConditions(element),
    ...(isAlone && colon >= 1 && colon <= LONGEST_LABEL
      ? when('textBeginsWith', element.text.slice(0, colon + 1))
      : []),
    ...(isAlone && position ? when(position) : []),
  ];
}

interface Setting {
  /** All the elements of the area. */
  elements: SourceElement[];
  sourceType: SourceType;
  mode: Mode;
}

function conditionsFor(element: SourceElement, { elements, sourceType, mode }: Setting, isAlone: boolean): Condition[] {
  const kind = element.body?.kind;
  if (kind === 'image' || kind === 'table') return when('kindEquals', kind);
  const size = sizeConditions(element, elements, mode);
  return sourceType === 'web' ? webConditions(element, size) : printConditions(element, elements, size, isAlone);
}

/** A rule for an element. For several, it tests only what they have in common. */
export function suggestRule([first, ...others]: [SourceElement, ...SourceElement[]], setting: Setting): Partial<Rule> {
  const isAlone = others.length === 0;
  const theirs = others.map((other) => new Set(conditionsFor(other, setting, false).map((one) => JSON.stringify(one))));
  const conditions = conditionsFor(first, setting, isAlone).filter((one) =>
    theirs.every((set) => set.has(JSON.stringify(one))),
  );
  if (first.body?.kind === 'image') return { role: 'Picture', conditions, ...(isAlone && { take: 'largest' }) };
  const words = first.text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return { role: words.slice(0, 3).join('-').slice(0, 40), conditions };
}

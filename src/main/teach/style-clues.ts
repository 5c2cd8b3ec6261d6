import type { SourceType } from '../../shared/files/identity-file';
import { withoutSubset } from '../shape/conditions';
import { condition, type Clue } from './clue';
import type { Item } from './family';
import { kindOf, levelOf } from './traits';
import { unique } from './words';

const round = (size: number): number => Math.round(size * 2) / 2;

/** Names with figures in them are often made afresh for each page. */
const nameCost = (name: string): number => (/\d/.test(name) ? 2 : 0);

function sizeClues(items: Item[], cost: number): Clue[] {
  const sizes = items.map(({ element }) => element.fontSize);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  if (least === 0) return [];
  const others = unique(items.flatMap(({ area }) => area)).map(({ element }) => element.fontSize);
  const below = Math.max(0, ...others.filter((size) => size < least * 0.93));
  const above = Math.min(...others.filter((size) => size > most * 1.07));
  const range = (margin: number): object => ({ min: round(least * (1 - margin)), max: round(most * (1 + margin)) });
  // A bound midway to the next size is the safer the wider the gap.
  const gapCost = (ratio: number): number => cost + (ratio > 1.3 ? 0 : 0.9);
  return [
    { condition: condition('fontSizeRange', range(0.2)), cost },
    { condition: condition('fontSizeRange', range(0.1)), cost: cost + 0.7 },
    { condition: condition('fontSizeRange', range(0.03)), cost: cost + 1.6 },
    ...(below > 0
      ? [{ condition: condition('fontSizeAbove', round(Math.sqrt(below * least))), cost: gapCost(least / below) }]
      : []),
    ...(above < Infinity
      ? [{ condition: condition('fontSizeBelow', round(Math.sqrt(above * most))), cost: gapCost(above / most) }]
      : []),
  ];
}

function markupClues({ element }: Item): Clue[] {
  const steps = element.htmlContainerPath.split('/').slice(-4);
  const named = (type: string, names: string[], cost: number): Clue[] =>
    names.filter(Boolean).map((name, at) => ({
      condition: condition(type, name),
      cost: cost + nameCost(name) + at * 0.05,
      isSpecific: true,
    }));
  const inSteps = (mark: string): string[] => steps.map((step) => step.split(mark)[1] ?? '').reverse();
  return [
    ...(element.htmlTag ? [{ condition: condition('htmlTagEquals', element.htmlTag), cost: 0.55 }] : []),
    ...named('cssClassContains', element.cssClasses.split(' ').slice(0, 4), 0.5),
    ...named('containerClassContains', inSteps('.'), 0.6),
    ...named('containerIdEquals', inSteps('#'), 0.55),
    ...steps
      .filter((step) => /^(article|main|header|aside|figure|blockquote|dl|ol|ul)$/.test(step))
      .map((step) => ({ condition: condition('htmlContainerPathContains', step), cost: 1.1 })),
    ...(element.styleName
      ? [
          {
            condition: condition('styleNameEquals', element.styleName),
            cost: 0.5,
            isSpecific: !/^(normal|list|body)/i.test(element.styleName),
          },
        ]
      : []),
  ];
}

/** How some items look. The search drops the clues that do not hold for them all. */
export function styleClues(items: Item[], sourceType: SourceType): Clue[] {
  const [first] = items;
  if (!first) return [];
  const { isBold = false, isItalic = false, color, fontName, page } = first.element;
  const kinds = unique(items.map(kindOf));
  const level = levelOf(first);
  // A PDF's levels are inferred, and shift when a document lacks one of them.
  const levelCost = level === 1 ? 0.35 : sourceType === 'pdf' ? 0.9 : 0.45;
  const [family] = withoutSubset(fontName).split(/[-,]/);
  return [
    { condition: condition('kindEquals', kinds.length === 1 ? kinds[0] : kinds), cost: 0.4 },
    ...(level < Infinity
      ? [{ condition: condition('headingLevelEquals', level), cost: levelCost, isSpecific: level === 1 }]
      : []),
    ...markupClues(first),
    { condition: condition('isBoldEquals', String(isBold)), cost: isBold ? 0.8 : 1 },
    { condition: condition('isItalicEquals', String(isItalic)), cost: isItalic ? 0.8 : 1.1 },
    { condition: condition('colorEquals', color), cost: 1 },
    ...(family ? [{ condition: condition('fontNameContains', family), cost: 2.2 }] : []),
    ...sizeClues(items, sourceType === 'pdf' ? 1.1 : 1.5),
    { condition: condition('positionFirst'), cost: 1.8 },
    { condition: condition('positionLast'), cost: 2.2 },
    { condition: condition('pageEquals', page), cost: page === 1 ? 2.2 : 3 },
  ];
}

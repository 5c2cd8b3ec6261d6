import type { DetectedArea, SourceElement } from '../../../shared/element';
import { headingThreshold } from '../../../shared/typography';
import { withinPatternTime } from '../../patterns/time-limit';
import { testCondition } from '../conditions';
import { detectedArea, type AreaLook } from './detected-area';

/** Headings are what the area's section pattern matches or, if it has none, those that the reader found, or its larger text. */
export function pdfArea(look: AreaLook, elements: SourceElement[]): DetectedArea {
  if (!look.sectionPattern) {
    const threshold = headingThreshold(elements);
    return detectedArea(look, elements, {
      isHeading: ({ body, fontSize }) => (body ? body.kind === 'heading' : fontSize > threshold),
    });
  }
  const { conditions } = look.sectionPattern;
  const isHeading = (element: SourceElement): boolean =>
    conditions.length > 0 && conditions.every((condition) => testCondition(condition, element));
  return withinPatternTime(`The section pattern of “${look.name}”`, () => detectedArea(look, elements, { isHeading }));
}

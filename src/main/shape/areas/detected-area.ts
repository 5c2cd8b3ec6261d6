import type { DetectedArea, DetectedSection, SourceElement } from '../../../shared/element';

export type AreaLook = Omit<DetectedArea, 'sections' | 'totalElements'>;

/** The one area of a source that is not divided, so that its rules always have the key `content`. */
export const CONTENT_AREA = { name: 'Content', color: '#A5D6A7' };

interface Divisions {
  isHeading: (element: SourceElement) => boolean;
  /** Starts a section that has no heading. */
  isBreak?: (previous: SourceElement, next: SourceElement) => boolean;
}

/** Each heading starts a section; the elements before the first form one without a heading. */
export function detectedArea(look: AreaLook, elements: SourceElement[], divisions: Divisions): DetectedArea {
  const sections: DetectedSection[] = [];
  elements.forEach((element, index) => {
    const previous = elements[index - 1];
    if (divisions.isHeading(element)) sections.push({ heading: element, children: [] });
    else if (!previous || divisions.isBreak?.(previous, element)) sections.push({ heading: null, children: [element] });
    else sections.at(-1)?.children.push(element);
  });
  return { ...look, sections, totalElements: elements.length };
}

import type { BlockBody } from './content';
import type { Condition } from './files/rule';
import { flatMap } from './flatten';

/** PDF points from the page's bottom-left corner, y upward: `top` is the upper edge. All zero outside PDF. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** One piece of something that is not a single rectangle on a single page. */
export interface Fragment {
  page: number;
  box: Box;
}

/** What rules select: a paragraph or a line, or in `studio` mode also a table or a picture. */
export interface SourceElement {
  id: string;
  page: number;
  text: string;
  fontSize: number;
  fontName: string;
  color: string;
  boundingBox: Box;
  htmlTag: string;
  htmlContainerPath: string;
  cssClasses: string;
  htmlArea?: string;
  isBold?: boolean;
  /** `studio` mode: the element's structure. Where it has runs, they spell `text` exactly. */
  body?: BlockBody;
  isItalic?: boolean;
  styleName?: string;
  /** `studio` mode, PDF: a box for each line. `page` and `boundingBox` cover those on the first page. */
  fragments?: Fragment[];
}

export interface DetectedSection {
  heading: SourceElement | null;
  children: SourceElement[];
}

export interface DetectedArea {
  name: string | null;
  color: string;
  boundingBox: Box;
  page: number;
  sections: DetectedSection[];
  totalElements: number;
  /** Set when the area spans pages: its box on each. It is listed on the first. */
  fragments?: Fragment[];
  sectionPattern?: { conditions: Condition[] } | null;
}

/** The input of the rules, in the shape of area-detection.json. */
export interface AreaDetection {
  totalPages: number;
  pages: { page: number; areas: DetectedArea[] }[];
  diagnostics: { totalPathsFound: number; pathsAfterFiltering: number; areasDetected: number; elementsInAreas: number };
}

export const elementsOfArea = (area: DetectedArea): SourceElement[] =>
  flatMap(area.sections, ({ heading, children }) => (heading ? [heading, ...children] : children));

export const areasOf = (detection: AreaDetection): DetectedArea[] => flatMap(detection.pages, (page) => page.areas);

import type { BlockBody } from './content';
import type { Box } from './element';
import type { SourceType } from './files/identity-file';

export interface ExtractedElement {
  id: string;
  page: number;
  text: string;
  metadata: {
    fontSize: number;
    fontName: string;
    position: { x: number; y: number };
    boundingBox: Box;
    color: string;
    htmlArea: string;
    htmlTag: string;
    htmlContainerPath: string;
    cssClasses: string;
    isBold?: true;
    isItalic?: true;
    styleName?: string;
  };
  /** `studio` mode: the element's structure. */
  body?: BlockBody;
}

/** A node of a web page that holds elements. */
export interface Container {
  tag: string;
  id?: string;
  /** The whole attribute. */
  className?: string;
  /** The last step of `path`. */
  cssSelector: string;
  path: string;
  /** 1 for a child of the body. */
  depth: number;
  /** The elements at or under the path, which look-alike siblings share. */
  elementCount: number;
  area?: string;
  children?: Container[];
}

/** The elements of whole pages, in the shape of sample-extraction.json. */
export interface SampleExtraction {
  version: string;
  sourceType: SourceType;
  source: { fileName: string; mediaKey: string; extractedDate: string; totalPages: number; extractedPages?: number[] };
  elements: ExtractedElement[];
  containers?: Container[];
}

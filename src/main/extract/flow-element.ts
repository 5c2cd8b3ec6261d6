import type { Box, SourceElement } from '../../shared/element';
import { BLACK } from './measures';

const HEADING_SIZES = [24, 20, 16, 14, 12];
const SMALLEST_HEADING_SIZE = 10;

export const emptyBox = (): Box => ({ left: 0, top: 0, width: 0, height: 0 });

/** An element of a source that has no pages or coordinates. */
export function flowElement(id: string, text: string, details: Partial<SourceElement> = {}): SourceElement {
  const plain: SourceElement = {
    id,
    page: 1,
    text,
    boundingBox: emptyBox(),
    fontSize: 0,
    fontName: '',
    color: BLACK,
    htmlTag: '',
    htmlContainerPath: '',
    cssClasses: '',
  };
  return Object.assign(plain, details);
}

/** Markdown and Word headings get a made-up font, so that font rules can select them. */
export const headingFont = (level: number): Pick<SourceElement, 'fontSize' | 'fontName'> => ({
  fontSize: HEADING_SIZES[level - 1] ?? SMALLEST_HEADING_SIZE,
  fontName: `heading-${level}`,
});

/** Undefined for anything but a heading of a web page, Markdown or Word. */
export function headingLevelOf({ htmlTag, fontName, body }: SourceElement): number | undefined {
  if (body) return body.kind === 'heading' ? body.level : undefined;
  const level = (/^h([1-6])$/.exec(htmlTag) ?? /^heading-(\d+)$/.exec(fontName))?.[1];
  return level === undefined ? undefined : Number(level);
}

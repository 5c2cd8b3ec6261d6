import type { Block } from '../../../shared/content';
import { paragraph } from './strategy';

/** What the strategies read, whatever the type of source. */
export interface Line {
  text: string;
  /** Only compared with that of other lines of the same source. */
  size: number;
  /** A blank line, or a gap that amounts to one, comes before it. */
  followsGap: boolean;
  elementIds: string[];
  isMarkup?: boolean;
  headingLevel?: number;
  /** Web and Word: the line as a heading, a list item or a paragraph. */
  block?: Block;
}

export const isBlank = (line: Line): boolean => line.text.trim() === '';

/** Some text that was taken from these lines. */
export const takenFrom = (lines: Line[], text: string): Block =>
  paragraph(text, [...new Set(lines.flatMap((line) => line.elementIds))], lines[0]?.isMarkup);

/** Whole lines, as they stand in the source. */
export function verbatim(lines: Line[]): Block[] {
  if (lines.some((line) => line.block)) return lines.map((line) => line.block ?? takenFrom([line], line.text));
  return [
    takenFrom(
      lines,
      lines
        .map((line) => line.text)
        .join('\n')
        .trim(),
    ),
  ];
}

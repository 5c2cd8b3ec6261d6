import { unionOf, type Rect } from '../geometry';
import { NO_TAG, type PlacedPicture, type Tag } from '../page/studio-page';
import type { Frame, Line } from './line';

/** Its box is in its frame, and covers the column in which it starts. */
interface Placed extends Rect {
  frame: Frame;
  /** It stands beside the main text, and is read after it. */
  isInPanel?: boolean;
}

export interface TextPart extends Placed {
  kind: 'text';
  lines: Line[];
  /** The lines that the author broke before. */
  breaks: Set<Line>;
  /** Its last line reaches the margin, so it may run on elsewhere. */
  isOpen: boolean;
  isCaption?: boolean;
  /** It is in the small print under a column. */
  isNote?: boolean;
  /** One of several lines in one style, such as a bold address, so it does not stand out. */
  isCrowded?: boolean;
}

export interface Cell {
  paragraphs: TextPart[];
  isHeader?: boolean;
  colSpan: number;
  rowSpan: number;
}

export interface TablePart extends Placed {
  kind: 'table';
  rows: Cell[][];
  lines: Line[];
}

export interface PicturePart extends Placed {
  kind: 'picture';
  picture: PlacedPicture;
}

export type WrittenPart = TextPart | TablePart;
export type Part = WrittenPart | PicturePart;

export const firstLine = (part: WrittenPart): Line => part.lines[0] as Line;
export const lastLine = (part: WrittenPart): Line => part.lines.at(-1) as Line;

export function tagOf(line: Line): Tag | undefined {
  const tag = line.style.tag === NO_TAG ? undefined : line.frame.page.tags[line.style.tag];
  return tag?.isLoose ? undefined : tag;
}

/** With every mark in place, so that all have one shape. */
export function textPart(lines: Line[], breaks: Set<Line>, isOpen: boolean): TextPart {
  const { left, bottom, right, top } = unionOf(lines);
  const { frame } = lines[0] as Line;
  // prettier-ignore
  return {
    left, bottom, right, top, frame, kind: 'text', lines, breaks, isOpen,
    isInPanel: undefined, isCaption: undefined, isNote: undefined, isCrowded: undefined,
  };
}

export function tablePart(rows: Cell[][], lines: Line[]): TablePart {
  return { kind: 'table', ...unionOf(lines), frame: (lines[0] as Line).frame, rows, lines };
}

import { groupBy } from '../group-by';
import { rotation, transformRect, type Rect } from './geometry';

/** Its edges are measured with the page turned until the word is upright. `bottom` is the baseline. */
export interface Word extends Rect {
  text: string;
  /** Degrees anticlockwise from upright, on the page as it is displayed. */
  angle: number;
  fontName: string;
  fontSize: number;
  color: string;
}

/** A filled shape that is large enough to be the background of some text. */
export interface Panel extends Rect {
  /** Null for a pattern or a gradient. */
  color: string | null;
}

/** Coordinates are points from the bottom-left corner of the page as it is displayed: cropped, then rotated. */
export interface PdfPage {
  number: number;
  width: number;
  height: number;
  words: Word[];
  /** In drawing order. */
  panels: Panel[];
  pathCount: number;
  /** Pictures and no text. */
  isScan: boolean;
}

export const pageRect = ({ width, height }: PdfPage): Rect => ({ left: 0, bottom: 0, right: width, top: height });

/** Where something that was measured upright lies on the displayed page. */
export const onPage = (rect: Rect, angle: number): Rect => (angle === 0 ? rect : transformRect(rect, rotation(angle)));

/** Text in different directions never shares a line. The direction with most words comes first. */
export function byDirection<T extends Word>(words: readonly T[]): T[][] {
  const angle = words[0]?.angle;
  if (angle !== undefined && words.every((word) => word.angle === angle)) return [words.slice()];
  return [...groupBy(words, (word) => word.angle).values()].sort((a, b) => b.length - a.length);
}

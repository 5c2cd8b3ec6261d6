import { wordsOutside } from '../drawings/phrases';
import { combine, rotation, transformRect, type Matrix, type Rect } from '../geometry';
import { changed, type PlacedPicture, type StudioPage, type StyledWord } from '../page/studio-page';
import { byDirection } from '../pdf-page';
import { findLines } from './find-lines';
import type { Frame, Line } from './line';
import { startsRightToLeft } from './spoken-order';

const MIRROR: Matrix = [-1, 0, 0, 1, 0, 0];

export interface FramedLines {
  frame: Frame;
  lines: Line[];
}

function frameOf(page: StudioPage, pictures: PlacedPicture[], angle: number, isMirrored: boolean): Frame {
  const toFrame = isMirrored ? combine(rotation(-angle), MIRROR) : rotation(-angle);
  const moved = <T extends Rect>(rects: T[], move: (rect: T) => T): T[] =>
    angle === 0 && !isMirrored ? rects : angle % 90 === 0 ? rects.map(move) : [];
  const inFrame = (rect: Rect): Rect => transformRect(rect, toFrame);
  return {
    page,
    isMirrored,
    toPage: isMirrored ? combine(MIRROR, rotation(angle)) : rotation(angle),
    rules: moved(page.rules, inFrame),
    boxes: moved(page.boxes, inFrame),
    dots: moved(page.dots, inFrame),
    pictures: moved(pictures, (picture) => ({ ...picture, ...inFrame(picture) })),
  };
}

const readsFromRight = (words: StyledWord[]): boolean =>
  words.reduce((lean, word) => lean + (startsRightToLeft(word) ? 1.5 : -1) * word.text.length, 0) > 0;

/** The lines of some of a page's words, for each direction of text. The main direction is first, and has the pictures. */
export function framedLines(page: StudioPage, words: StyledWord[], pictures: PlacedPicture[]): FramedLines[] {
  const directions = byDirection(wordsOutside(pictures, words)).map((upright) => ({
    angle: (upright[0] as StyledWord).angle,
    upright,
  }));
  if ((directions[0]?.angle ?? 1) % 90 !== 0) directions.unshift({ angle: 0, upright: [] });
  return directions.map(({ angle, upright }, index) => {
    const frame = frameOf(page, index === 0 ? pictures : [], angle, readsFromRight(upright));
    const framed = frame.isMirrored
      ? upright.map((word) => changed(word, { left: -word.right, right: -word.left }))
      : upright;
    return { frame, lines: findLines(frame, framed) };
  });
}

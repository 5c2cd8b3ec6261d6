import type { SourceElement } from '../../../shared/element';
import { flatMap } from '../../../shared/flatten';
import { startsWithBullet } from '../../../shared/typography';
import { flowElement } from '../flow-element';
import { roundToTenth } from '../measures';
import { toBox, unionOf } from './geometry';
import { byDirection, onPage, type Word } from './pdf-page';
import { columnBoundaries } from './updoc-columns';
import { linesOf, textOfWords, type Line } from './updoc-lines';

/** Part of a line, in the style of its first word. */
interface Piece extends Word {
  y: number;
  column: number;
}

const MAX_GAP_IN_PIECE = 40;
const MAX_SIZE_DIFFERENCE = 0.5;
const MAX_INDENT = 10;

function piecesOf({ y, words }: Line, boundaries: number[]): Piece[] {
  const isSplit = (before: Word, after: Word): boolean =>
    after.left - before.right > MAX_GAP_IN_PIECE || boundaries.some((x) => x > before.right && x < after.left);
  const runs: [Word, ...Word[]][] = [];
  words.forEach((word, index) => {
    const previous = words[index - 1];
    if (previous && !isSplit(previous, word)) runs.at(-1)?.push(word);
    else runs.push([word]);
  });
  return runs.map((run) => {
    const column = boundaries.filter((x) => x <= run[0].left).length;
    const { angle, fontName, fontSize, color } = run[0];
    const { left, bottom, right, top } = unionOf(run);
    return { text: textOfWords(run), left, bottom, right, top, angle, fontName, fontSize, color, y, column };
  });
}

/** Vertical distance is not tested, so separate paragraphs in one style become one element. */
const continues = (first: Piece, next: Piece): boolean =>
  !startsWithBullet(next.text) &&
  Math.abs(next.fontSize - first.fontSize) <= MAX_SIZE_DIFFERENCE &&
  next.fontName === first.fontName &&
  next.color === first.color &&
  Math.abs(next.left - first.left) <= MAX_INDENT;

function mergedPieces(words: Word[]): Piece[] {
  const boundaries = columnBoundaries(words);
  const pieces = flatMap(linesOf(words), (line) => piecesOf(line, boundaries));
  const merged: Piece[] = [];
  for (const piece of pieces.sort((a, b) => a.column - b.column || b.y - a.y)) {
    const open = merged.at(-1);
    if (open && continues(open, piece)) {
      open.text += ` ${piece.text}`;
      open.right = Math.max(open.right, piece.right);
      open.bottom = Math.min(open.bottom, piece.bottom);
    } else {
      merged.push(piece);
    }
  }
  return merged.sort((a, b) => b.y - a.y);
}

export type MakeElements = (page: number, words: readonly Word[]) => SourceElement[];

/** Turns sets of words into elements, numbered on from one call to the next. */
export function elementMaker(): MakeElements {
  let count = 0;
  return (page, words) =>
    flatMap(byDirection(words), mergedPieces).map((piece) => {
      const { text, fontName, color } = piece;
      const [fontSize, boundingBox] = [roundToTenth(piece.fontSize), toBox(onPage(piece, piece.angle))];
      return flowElement(`p${page}-e${++count}`, text, { page, fontSize, fontName, color, boundingBox });
    });
}

import { flatMap } from '../../../../shared/flatten';
import type { StyledWord } from '../page/studio-page';
import { copyOfPiece, type Piece } from './pieces';

// In ems.
const MIN_GAP = 0.42;
const MAX_DISTANCE = 4.2;
/** In points. */
const TOLERANCE = 0.15;
const MIN_USES = 2;

/** The pieces that start after a gap in their own row, and not in another column, which is drawn later. */
const tabbedIn = (rows: Piece[][]): Piece[] =>
  flatMap(rows, (row) => row.filter((piece, at) => at > 0 && piece.first - 1 === row[at - 1]?.last));

function partedAt(piece: Piece, at: number): Piece[] {
  const head = copyOfPiece(piece);
  const tail = copyOfPiece(piece);
  tail.words = head.words.splice(at);
  head.right = (head.words.at(-1) as StyledWord).right;
  head.last = piece.first + at - 1;
  tail.left = (tail.words[0] as StyledWord).left;
  tail.first = piece.first + at;
  tail.isTabbed = true;
  return [head, tail];
}

/** The widest entry of a column leaves a gap hardly wider than a space, but the rows round it show the stop. */
export function withTabStops(rows: Piece[][]): Piece[][] {
  const tabbed = tabbedIn(rows);
  if (tabbed.length < MIN_USES) return rows;
  function isAtStop({ left, bottom, fontSize }: StyledWord): boolean {
    const uses = tabbed.filter((piece) => Math.abs(piece.left - left) < TOLERANCE);
    return (
      uses.length >= MIN_USES && uses.some(({ baseline }) => Math.abs(baseline - bottom) < MAX_DISTANCE * fontSize)
    );
  }
  function parted(piece: Piece): Piece[] | Piece {
    const { words, size } = piece;
    for (let at = 1; at < words.length; at++) {
      const word = words[at] as StyledWord;
      const gap = word.left - (words[at - 1] as StyledWord).right;
      if (gap <= MIN_GAP * size || word.isMonospaced) continue;
      // Justification widens the next gap too.
      if ((words[at + 1]?.left ?? 0) - word.right < 0.9 * gap && isAtStop(word)) return partedAt(piece, at);
    }
    return piece;
  }
  return rows.map((row) => flatMap(row, parted));
}

import { overlapX, type Rect } from '../geometry';
import type { StyledWord } from '../page/studio-page';
import { isNumbering } from './item-numbers';
import { withDrawnLeaders } from './leaders';
import { lineOf, type Frame, type Line } from './line';
import { isBullet } from './markers';
import {
  absorb,
  copyOfPiece,
  isRuledOff,
  MAX_OVERLAP,
  MAX_PLAIN_GAP,
  piecesOf,
  sharesBaseline,
  uprightRules,
  type Piece,
} from './pieces';
import { withTabStops } from './tab-stops';

// In ems.
const MAX_CERTAIN_GAP = 0.4;
const MAX_GAP_AFTER_BULLET = 4;
const MAX_GAP_AFTER_NUMBER = 2.6;
const MAX_LOOSE_GAP = 1.6;
const MAX_JUSTIFIED_GAP = 6;
const MAX_TAB = 3.5;
const MIN_CHANNEL = 0.6;
const MAX_ROW_DISTANCE = 2.8;
const SECTION_NUMBER = /^[1-9A-Z]\d?(?:\.[1-9]\d?)*\.[1-9]\.?$/;
const LEADER = /(?:[.·…_] ?){4}$/;

function rowsOf(pieces: Piece[]): Piece[][] {
  const rows: Piece[][] = [];
  let largest: Piece | undefined;
  for (const piece of pieces.sort((a, b) => b.baseline - a.baseline)) {
    if (largest && largest.baseline - piece.baseline <= 0.35 * Math.min(largest.size, piece.size))
      rows.at(-1)?.push(piece);
    else rows.push([(largest = piece)]);
  }
  for (const row of rows) row.sort((a, b) => a.left - b.left);
  return rows;
}

/** How many rows, going one way from this one, have text on both sides of the same gap; or the piece that spans it. */
function followGap(
  rows: Piece[][],
  at: number,
  step: number,
  before: Piece,
  after: Piece,
): { rows: number; bridge?: Piece } {
  let [left, right, baseline, count] = [before.right, after.left, before.baseline, 0];
  for (let row = rows[(at += step)]; row && count < 2; row = rows[(at += step)]) {
    const near = row.filter((piece) => piece.right > before.left && piece.left < after.right);
    if (Math.abs((row[0]?.baseline ?? 0) - baseline) > MAX_ROW_DISTANCE * before.size) break;
    if (near.length === 0) continue;
    for (const piece of near) {
      if (piece.right <= left || piece.left >= right) continue;
      if (piece.left - left > right - piece.right) right = piece.left;
      else left = piece.right;
      if (right - left < MIN_CHANNEL * before.size) return { rows: count, bridge: count === 0 ? piece : undefined };
    }
    if (near.some((piece) => piece.right <= left) && near.some((piece) => piece.left >= right)) count++;
    baseline = row[0]?.baseline ?? 0;
  }
  return { rows: count };
}

/** Justification widens every gap of a line alike, so the line falls into single words, evenly spaced. */
function isStretched(row: Piece[], at: number): boolean {
  const gapAt = (index: number): number => {
    const [before, after] = [row[index - 1], row[index]];
    const isPair = before && after && after.first === before.last + 1 && before.words.length + after.words.length <= 3;
    return isPair ? after.left - before.right : NaN;
  };
  const isEven = [at - 1, at + 1].some((other) => Math.abs(gapAt(other) - gapAt(at)) < 0.1 * gapAt(at));
  return isEven && row.slice(Math.max(0, at - 2), at + 2).some(({ words }) => /^\p{Ll}{2}/u.test(words[0]?.text ?? ''));
}

/** Punctuation and words in another font are sometimes drawn later, into gaps that were left for them. */
const fitsBetween = (line: Piece, other: Piece): boolean =>
  other.words.every((word) => line.words.every((placed) => overlapX(word, placed) < MAX_OVERLAP * other.size));

const endsInLeader = (words: StyledWord[]): boolean =>
  LEADER.test(
    words
      .slice(-5)
      .map((word) => word.text)
      .join(''),
  );

/** The number of a list item, section or note. A bare number in the size of plain text is a table's cell. */
function numbersWhatFollows({ text, isBold, fontSize }: StyledWord, after: Piece): boolean {
  if (!/^[^\d]/.test(after.words[0]?.text ?? '')) return false;
  const isTitle =
    (isBold && after.words.every((word) => word.isBold)) ||
    after.words.some((_, at) => at > 3 && endsInLeader(after.words.slice(0, at)));
  return (
    isNumbering(text) ||
    SECTION_NUMBER.test(text) ||
    ((isTitle || fontSize < 0.85 * after.size) && /^\d{1,2}$/.test(text))
  );
}

function continuesLine(rows: Piece[][], rowAt: number, at: number, line: Piece, rules: Rect[]): boolean {
  const row = rows[rowAt] ?? [];
  const before = row[at - 1] as Piece;
  const after = row[at] as Piece;
  const gap = (after.left - line.right) / Math.max(before.size, after.size);
  if (!sharesBaseline(line, after.baseline, after.size) || isRuledOff(rules, line, after.left)) return false;
  if (gap < -MAX_OVERLAP) return fitsBetween(line, after);
  const last = before.words.at(-1) as StyledWord;
  const next = after.words[0] as StyledWord;
  const isDrawnNext = after.first === before.last + 1 || before.first === after.last + 1;
  if (line.words.length === 1 && isBullet(last, next)) return gap < MAX_GAP_AFTER_BULLET;
  if (last.tag !== next.tag) return gap <= 0.15;
  if (line.words.length === 1 && gap < MAX_GAP_AFTER_NUMBER && numbersWhatFollows(last, after)) return true;
  if (after.isTabbed) return false;
  if (gap <= MAX_CERTAIN_GAP) return true;
  if (!isDrawnNext && gap > MAX_PLAIN_GAP) return false;
  if (endsInLeader(before.words)) return true;
  if (gap > MAX_JUSTIFIED_GAP) return false;
  if (isStretched(row, at)) return true;
  const sides = [-1, 1].map((step) => followGap(rows, rowAt, step, before, after));
  const channel = sides.reduce((sum, side) => sum + side.rows, 0);
  if (gap <= MAX_LOOSE_GAP) return channel < (gap > 1.1 ? 1 : 2);
  const isFlush = (piece: Piece | undefined): boolean =>
    piece !== undefined && Math.abs(piece.left - line.left) < 1 && Math.abs(piece.right - after.right) < 1;
  return channel === 0 && sides.some(({ bridge }) => bridge && (gap <= MAX_TAB || isFlush(bridge)));
}

const byMiddle = (a: StyledWord, b: StyledWord): number => a.left + a.right - b.left - b.right;

/** They are nearly always drawn so, and looking is much quicker than sorting. */
function fromTheLeft(words: StyledWord[]): StyledWord[] {
  for (let at = 1; at < words.length; at++)
    if (byMiddle(words[at] as StyledWord, words[at - 1] as StyledWord) < 0) return words.sort(byMiddle);
  return words;
}

/** Parts a row of words where a white channel runs down between them, and not where justification spread them. */
export function findLines(frame: Frame, words: StyledWord[]): Line[] {
  const rules = uprightRules(frame.rules);
  const rows = withTabStops(rowsOf(piecesOf(withDrawnLeaders(words, frame), rules)));
  const joined: Piece[] = [];
  rows.forEach((row, rowAt) => {
    let open: Piece | undefined;
    row.forEach((piece, at) => {
      if (open && continuesLine(rows, rowAt, at, open, rules)) absorb(open, piece);
      // A piece that may grow is copied, since other rows still look at it.
      else joined.push((open = at + 1 < row.length ? copyOfPiece(piece) : piece));
    });
  });
  return joined.sort((a, b) => a.first - b.first).map((piece) => lineOf(frame, fromTheLeft(piece.words), piece.first));
}

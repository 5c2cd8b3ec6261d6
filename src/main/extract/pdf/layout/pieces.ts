import { heightOf, widthOf, type Rect } from '../geometry';
import { ASCENT } from '../page/read-words';
import { changed, type StyledWord } from '../page/studio-page';

/** Words that the file draws one after another, close together on one baseline. */
export interface Piece {
  words: StyledWord[];
  left: number;
  right: number;
  baseline: number;
  size: number;
  /** The places of its first and last words in the drawing order. */
  first: number;
  last: number;
  /** It starts at a tab stop of the rows round it. */
  isTabbed: boolean;
}

// In ems.
export const MAX_PLAIN_GAP = 0.7;
export const MAX_OVERLAP = 0.5;
const MAX_BASELINE_STEP = 0.3;
const MAX_SCRIPT_STEP = 0.6;
const MIN_RULED_GAP = 0.15;
const DROP_CAP_RATIO = 2;

/** With a list of words of its own. */
export function copyOfPiece({ words, left, right, baseline, size, first, last, isTabbed }: Piece): Piece {
  return { words: words.slice(), left, right, baseline, size, first, last, isTabbed };
}

export function sharesBaseline(a: Piece, baseline: number, size: number): boolean {
  const small = Math.min(a.size, size);
  const large = Math.max(a.size, size);
  return (
    Math.abs(a.baseline - baseline) <=
    (small < 0.9 * large ? Math.min(MAX_SCRIPT_STEP * large, 0.9 * small) : MAX_BASELINE_STEP * large)
  );
}

export const uprightRules = (rules: Rect[]): Rect[] => rules.filter((rule) => heightOf(rule) > widthOf(rule));

export function isRuledOff(rules: Rect[], { right, baseline, size }: Piece, left: number): boolean {
  if (left - right <= MIN_RULED_GAP * size) return false;
  for (const rule of rules)
    if (rule.right > right && rule.left < left && rule.bottom < baseline && rule.top > baseline + size / 2) return true;
  return false;
}

/** Text that follows a superscript sets the size of its line. An outsize symbol does not. */
const setsSize = (piece: Piece, { fontSize, text }: StyledWord): boolean =>
  fontSize > piece.size && /[\p{L}\p{N}]/u.test(text);

export function absorb(piece: Piece, other: Piece): void {
  if (other.words.some((word) => setsSize(piece, word))) {
    piece.baseline = other.baseline;
    piece.size = other.size;
  }
  for (const word of other.words) piece.words.push(word);
  piece.left = Math.min(piece.left, other.left);
  piece.right = Math.max(piece.right, other.right);
  piece.first = Math.min(piece.first, other.first);
  piece.last = Math.max(piece.last, other.last);
}

/** A drop capital is put on the line that it starts, in the size of that line. */
function undropped(word: StyledWord, next: StyledWord | undefined): StyledWord {
  if (!next || word.fontSize < DROP_CAP_RATIO * next.fontSize || !/^[“"‘]?\p{Lu}$/u.test(word.text)) return word;
  const gap = (next.left - word.right) / next.fontSize;
  const isBeside = gap > -1 && gap < 1.5 && next.bottom > word.bottom + next.fontSize / 2 && next.bottom < word.top;
  if (!isBeside) return word;
  const right = next.followsSpace && /^[AI]$/.test(word.text) && gap > 0.6 ? next.left - next.fontSize / 3 : next.left;
  return changed(next, { text: word.text, left: word.left, right, top: next.bottom + ASCENT * next.fontSize });
}

export function piecesOf(words: StyledWord[], rules: Rect[]): Piece[] {
  const pieces: Piece[] = [];
  let open: Piece | undefined;
  for (let at = 0; at < words.length; at++) {
    const written = words[at] as StyledWord;
    const word = undropped(written, words[at + 1]);
    const { left, right, bottom: baseline, fontSize: size } = word;
    if (open && sharesBaseline(open, baseline, size)) {
      const em = Math.min(open.size, size);
      // Right-to-left words may be drawn from either end.
      const gap = Math.max(left - open.right, open.left - right);
      const maxGap = word.tag === open.words.at(-1)?.tag ? MAX_PLAIN_GAP : MIN_RULED_GAP;
      const isScript = size < 0.9 * open.size && left > open.left;
      if (gap <= maxGap * em && (gap >= -MAX_OVERLAP * open.size || isScript) && !isRuledOff(rules, open, left)) {
        if (setsSize(open, word)) {
          open.baseline = baseline;
          open.size = size;
        }
        open.words.push(word);
        open.left = Math.min(open.left, left);
        open.right = Math.max(open.right, right);
        open.last = at;
        continue;
      }
    }
    const isDropped = word !== written;
    pieces.push((open = { words: [word], left, right, baseline, size, first: at, last: at, isTabbed: false }));
    if (isDropped) words[at + 1] = changed(words[at + 1] as StyledWord, { followsSpace: false });
  }
  return pieces;
}

import { flatMap } from '../../../shared/flatten';
import { groupBy } from '../group-by';
import { isSpace, type Letter } from './letters';
import type { Word } from './pdf-page';

// These thresholds give the words of PdfPig, which UpDoc reads with.
const ROW_TOLERANCE = 0.5;
const MAX_STEP_LEFT = 1;
const MAX_SIZE_CHANGE = 0.1;
const GAP_PER_GLYPH_HEIGHT = 0.16;
const GAP_PER_ADVANCE_AT_FONT_CHANGE = 0.1;

function endsWord(previous: Letter, next: Letter): boolean {
  const gap = next.x - previous.advanceEnd;
  const changesFont = next.style.fontName !== previous.style.fontName;
  return (
    next.x < previous.x - MAX_STEP_LEFT ||
    Math.abs(next.style.rawFontSize - previous.style.rawFontSize) > MAX_SIZE_CHANGE ||
    gap > GAP_PER_GLYPH_HEIGHT * Math.max(previous.glyphHeight, next.glyphHeight) ||
    (changesFont && gap > GAP_PER_ADVANCE_AT_FONT_CHANGE * (next.advanceEnd - next.x))
  );
}

function startWord({ text, x, baseline, advanceEnd, glyphTop, style }: Letter): Word {
  const { angle, fontName, fontSize, color } = style;
  const top = Math.max(glyphTop, baseline);
  return { text, left: x, bottom: baseline, right: advanceEnd, top, angle, fontName, fontSize, color };
}

function extendWord(word: Word, letter: Letter): void {
  word.text += letter.text;
  word.right = Math.max(word.right, letter.advanceEnd);
  word.bottom = Math.min(word.bottom, letter.baseline);
  word.top = Math.max(word.top, letter.glyphTop);
}

function inRows(letters: Letter[]): Letter[][] {
  const rows: Letter[][] = [];
  let rowBaseline = Infinity;
  for (const letter of letters.sort((a, b) => b.baseline - a.baseline || a.x - b.x)) {
    if (letter.baseline < rowBaseline - ROW_TOLERANCE) {
      rows.push([]);
      rowBaseline = letter.baseline;
    }
    rows.at(-1)?.push(letter);
  }
  return rows;
}

function wordsOfRow(row: Letter[]): Word[] {
  // Turning slanted text upright leaves its baselines slightly uneven, which would shuffle the letters.
  if ((row[0]?.style.angle ?? 0) % 90 !== 0) row.sort((a, b) => a.x - b.x);
  const words: Word[] = [];
  let previous: Letter | undefined;
  for (const letter of row) {
    if (isSpace(letter)) {
      previous = undefined;
      continue;
    }
    const open = words.at(-1);
    if (open && previous && !endsWord(previous, letter)) extendWord(open, letter);
    else words.push(startWord(letter));
    previous = letter;
  }
  return words;
}

export function wordsOf(letters: readonly Letter[]): Word[] {
  const directions = [...groupBy(letters, (letter) => letter.style.angle).values()];
  return flatMap(flatMap(directions, inRows), wordsOfRow);
}

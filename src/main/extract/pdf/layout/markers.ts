import { BULLETS } from '../../../../shared/typography';
import { centreY, heightOf, holdsCentre, widthOf } from '../geometry';
import type { StyledWord } from '../page/studio-page';
import { ItemNumbers, signOf, startsWithNumber } from './item-numbers';
import type { Line, Marker } from './line';

/** With the private-use characters that symbol fonts are mapped to. */
const BULLET = new RegExp(`^[${BULLETS}◦‣⁃∙⦁⚫▶▷◾◼█❖♦✓✔✗✘☐☑➢➣➤➔➜★\\uE000-\\uF8FF]`);
/** These also start lines by chance, so they count only in company. */
const DASHES = '-–—*·›»→';
const SYMBOL_FONT = /wingding|webding|dingbat|awesome/i;

// In ems.
const MAX_DOT_SIZE = 0.9;
const MAX_DOT_DISTANCE = 2.2;
const MIN_TAB = 0.45;

const isDash = ({ text }: StyledWord): boolean => text.length === 1 && DASHES.includes(text);

function isCertainBullet({ text, fontName, isMonospaced }: StyledWord, next: StyledWord): boolean {
  if (text.length !== 1) return false;
  // Word's second level is the letter o in Courier.
  return BULLET.test(text) || SYMBOL_FONT.test(fontName) || (text === 'o' && isMonospaced && !next.isMonospaced);
}

/** A tick that is followed by another, or by a dash, is a cell of a table. */
export const isBullet = (word: StyledWord, next: StyledWord): boolean =>
  (isCertainBullet(word, next) && !isCertainBullet(next, word) && !isDash(next)) ||
  (isDash(word) && /\p{L}/u.test(next.text));

function drawnMarker(line: Line, lines: Line[]): Marker | undefined {
  const { left, baseline, size } = line;
  const dot = line.frame.dots.find(
    (one) =>
      one.right < left &&
      left - one.right < MAX_DOT_DISTANCE * size &&
      Math.abs(centreY(one) - baseline - 0.3 * size) < 0.3 * size &&
      Math.max(widthOf(one), heightOf(one)) <= MAX_DOT_SIZE * size,
  );
  return dot && /\p{L}.|\p{Lo}|\d\d/u.test(line.text) && !lines.some((other) => holdsCentre(other, dot))
    ? { text: '', left: dot.left, wordCount: 0 }
    : undefined;
}

/** Gives each line that starts a list item its `marker`. */
export function markItems(lines: Line[]): void {
  const mayBeNumbered = new Set(lines.filter(startsWithNumber));
  const numbered = new ItemNumbers([...mayBeNumbered]);
  const dashed = lines.filter(({ words }) => words.length > 1 && isDash(words[0] as StyledWord));

  function markerOf(line: Line): Marker | undefined {
    const { 0: first, 1: second } = line.words as [StyledWord, StyledWord?];
    const { text, left } = first;
    if (second && isCertainBullet(first, second)) return { text, left, wordCount: 1 };
    if (text.length > 1 && BULLET.test(text) && /^.[\p{L}\p{N}]/u.test(text))
      return { text: text.charAt(0), left, wordCount: 0 };
    const isSure =
      line.frame.page.tags[first.tag]?.role === 'item' ||
      (second !== undefined &&
        second.left - first.right > MIN_TAB * line.size &&
        Math.abs(second.left - first.right - gapAfter(line, 1)) > 1);
    if (second && isDash(first) && !first.isMonospaced) {
      const hasCompany = dashed.some(
        (other) => other !== line && other.words[0]?.text === text && Math.abs(other.left - left) < 1,
      );
      if (isSure || hasCompany) return { text, left, wordCount: 1 };
    }
    if (!mayBeNumbered.has(line)) return drawnMarker(line, lines);
    const sign = signOf(line);
    const count = numbered.of(line, isSure && sign === text);
    return count ? { text: sign, ...count, left, wordCount: Number(sign === text) } : drawnMarker(line, lines);
  }

  for (const line of lines) line.marker = markerOf(line);
}

/** Justification widens this as much as the gap before it; a tab does not. */
function gapAfter({ words }: Line, at: number): number {
  return (words[at + 1]?.left ?? 0) - (words[at]?.right ?? 0);
}

/** Where the text of an item starts. */
export const textLeftOf = (line: Line): number => line.words[line.marker?.wordCount ?? 0]?.left ?? line.left;

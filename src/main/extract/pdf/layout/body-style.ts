import type { StyledWord } from '../page/studio-page';
import { hasSameLook, type Line } from './line';

/** Words in the styles of the running text, the commonest first. */
export type BodyStyles = [main: StyledWord, ...others: StyledWord[]];

/** A plain style with this much of the text is body text too, as where small print outweighs the description. */
const MIN_SHARE = 0.12;
const MIN_LETTERS = 250;

/** A PDF with no text at all was refused when it was read, so there is always a line. */
export function bodyStylesOf(lines: Line[]): BodyStyles {
  const counts = new Map<number, { style: StyledWord; letters: number; lead: number }>();
  let total = 0;
  for (const { style, size, text } of lines) {
    const key = Math.round(size * 4) * 4 + Number(style.isBold) * 2 + Number(style.isMonospaced);
    const count = counts.get(key) ?? { style, letters: 0, lead: 0 };
    // A running majority vote, so that an italic or coloured line of this size does not stand for the rest.
    count.lead += hasSameLook(style, count.style) ? text.length : -text.length;
    if (count.lead < 0) [count.style, count.lead] = [style, -count.lead];
    // Bold text and listings are the body only where there is little else.
    count.letters += text.length / (style.isBold || style.isMonospaced ? 4 : 1);
    total += text.length;
    counts.set(key, count);
  }
  return [...counts.values()]
    .sort((a, b) => b.letters - a.letters || a.style.fontSize - b.style.fontSize)
    .filter(
      ({ style, letters }, at) =>
        at === 0 || (letters > Math.max(MIN_LETTERS, MIN_SHARE * total) && !style.isBold && !style.isMonospaced),
    )
    .map(({ style }) => style) as BodyStyles;
}

/** The body text that a line of this size would have to stand out from. */
export const bodyFor = (bodies: BodyStyles, size: number): StyledWord =>
  bodies.reduce((best, body) => (body.fontSize > best.fontSize && body.fontSize < size + 0.5 ? body : best));

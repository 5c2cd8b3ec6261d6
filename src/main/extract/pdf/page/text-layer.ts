import { areaOf, type Rect } from '../geometry';
import type { Draft } from './read-words';

/** Beside a scan's text layer, a page may show a stamp or a page number. */
const MAX_VISIBLE_SHARE = 0.2;
const MIN_PICTURED_SHARE = 0.4;
const SIZE_NOISE = 0.25;

/** The page is a scan, and its invisible text is what text recognition read in it. */
export function isTextLayer(drafts: Draft[], page: Rect, pictures: Rect[]): boolean {
  const pictured = pictures.reduce((sum, picture) => sum + areaOf(picture), 0) / areaOf(page);
  if (drafts.length === 0 || pictured < MIN_PICTURED_SHARE) return false;
  return drafts.filter(({ style }) => !style.isInvisible).length <= MAX_VISIBLE_SHARE * drafts.length;
}

/** Text recognition guesses a size for each line, and the differences would read as changes of style. */
export function withEvenSizes(drafts: Draft[]): Draft[] {
  const sizes = drafts.map(({ style }) => style.fontSize).sort((a, b) => a - b);
  const fontSize = sizes[Math.floor(sizes.length / 2)] ?? 0;
  return drafts.map((draft) =>
    Math.abs(draft.style.fontSize - fontSize) <= SIZE_NOISE * fontSize
      ? { ...draft, style: { ...draft.style, fontSize } }
      : draft,
  );
}

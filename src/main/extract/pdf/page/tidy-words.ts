import { holdsPoint, type Rect } from '../geometry';
import { WORD_GAP, type Draft } from './read-words';

// In ems.
const MAX_TRACKING = 0.6;
const MIN_SPACED_LETTERS = 3;
/** A gap this much wider than the usual one between spaced-out letters is between words. */
const WORD_GAP_OVER_TRACKING = 0.18;

/** `painted` is all that the page draws besides text. */
export function visibleOnly(drafts: Draft[], painted: () => Rect[]): Draft[] {
  const visible = drafts.filter(({ style }) => !style.isInvisible);
  const isWhite = ({ style }: Draft): boolean => style.color === '#FFFFFF' && style.angle === 0;
  // A gradient fill is reported as white too, and is never used for small print.
  const isSmallWhite = (draft: Draft): boolean => isWhite(draft) && draft.style.fontSize < 16;
  if (!visible.some(isSmallWhite)) return visible;
  const grounds = painted();
  const hasGround = ({ left, right, baseline }: Draft): boolean =>
    grounds.some((ground) => holdsPoint(ground, (left + right) / 2, baseline + 1));
  return visible.filter((draft) => !isSmallWhite(draft) || hasGround(draft));
}

const gapBefore = (draft: Draft, previous: Draft): number => (draft.left - previous.right) / draft.style.fontSize;

function isSpacedAfter(previous: Draft | undefined, draft: Draft): boolean {
  if (!previous || draft.text.length > 2 || previous.text.length > 2 || draft.letters || draft.style.glyphs)
    return false;
  return (
    previous.baseline === draft.baseline &&
    previous.style.fontName === draft.style.fontName &&
    previous.style.fontSize === draft.style.fontSize &&
    draft.left > previous.right &&
    gapBefore(draft, previous) < 2 * MAX_TRACKING
  );
}

function closeUp(run: Draft[]): Draft[] {
  const letters = run.filter(({ text }) => /^\p{LC}$/u.test(text)).length;
  if (letters < MIN_SPACED_LETTERS || letters < run.length / 2) return run;
  const gaps = run.map((draft, at) => gapBefore(draft, run[at - 1] ?? draft));
  const tracking = gaps.slice(1).sort((a, b) => a - b)[Math.floor((gaps.length - 1) / 3)] ?? 0;
  // Three lone letters may well be three words, unless they are capitals.
  const isWord = run.length > MIN_SPACED_LETTERS + 1 || run.every(({ text }) => text === text.toUpperCase());
  if (!isWord || tracking > MAX_TRACKING || tracking < WORD_GAP / 2) return run;
  const words: Draft[] = [];
  run.forEach((draft, at) => {
    const open = words.at(-1);
    if (!open || draft.space === 'written' || (gaps[at] ?? 0) > tracking + WORD_GAP_OVER_TRACKING) words.push(draft);
    else Object.assign(open, { text: open.text + draft.text, right: draft.right + tracking * draft.style.fontSize });
  });
  return words;
}

/** Makes words of letters that are s p a c e d out. */
export function withoutTracking(drafts: Draft[]): Draft[] {
  const words: Draft[] = [];
  for (let start = 0, end = 1; start < drafts.length; start = end++) {
    while (end < drafts.length && isSpacedAfter(drafts[end - 1], drafts[end] as Draft)) end++;
    if (end - start === 1) words.push(drafts[start] as Draft);
    else for (const word of closeUp(drafts.slice(start, end))) words.push(word);
  }
  return words;
}

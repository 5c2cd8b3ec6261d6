import type { Draft } from './read-words';
import { NO_TAG } from './studio-page';

/** In ems. */
const MAX_SHADOW_OFFSET = 0.15;
/** In points. */
const STRIP_WIDTH = 2;
const STRIPS = 512;
/** How many earlier words of a strip are compared with a word. */
const MAX_COMPARED = 256;

const stripOf = (x: number): number => Math.floor(x / STRIP_WIDTH) & (STRIPS - 1);

/** A page's words, filed by where they start in upright strips that repeat across the page. */
class PlacedDrafts {
  readonly all: Draft[] = [];
  // Places in `all`: of each strip's last word, and of the word before each in its strip.
  private readonly last = new Int32Array(STRIPS).fill(-1);
  private readonly before: number[] = [];

  add(draft: Draft): void {
    const strip = stripOf(draft.left);
    this.before.push(this.last[strip] as number);
    this.last[strip] = this.all.push(draft) - 1;
  }

  /** The latest that has the same text in nearly the same place. */
  under({ text, left, right, baseline, style }: Draft): Draft | undefined {
    const offset = MAX_SHADOW_OFFSET * style.fontSize;
    const shift = Math.min(offset, (right - left) / 2, STRIPS / 2);
    let found = -1;
    for (let step = -shift; step < shift + STRIP_WIDTH; step += STRIP_WIDTH) {
      let at = this.last[stripOf(left + Math.min(step, shift))] as number;
      for (let count = 0; at > found && count < MAX_COMPARED; count++, at = this.before[at] as number) {
        const other = this.all[at] as Draft;
        const isNear = Math.abs(other.baseline - baseline) <= offset && Math.abs(other.left - left) <= shift;
        if (isNear && other.text === text && other.style.angle === style.angle) found = at;
      }
    }
    return found < 0 ? undefined : this.all[found];
  }
}

/** Text drawn twice, for a shadow or for boldness, is read once and in the style that lies on top. */
export function withoutOverprints(drafts: Draft[]): Draft[] {
  const placed = new PlacedDrafts();
  for (const draft of drafts) {
    const under = placed.under(draft);
    if (under) under.style = draft.style.tag === NO_TAG ? { ...draft.style, tag: under.style.tag } : draft.style;
    else placed.add(draft);
  }
  return placed.all;
}

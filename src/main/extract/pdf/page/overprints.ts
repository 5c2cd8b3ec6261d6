import type { Draft } from './read-words';
import { NO_TAG } from './studio-page';

/** In ems. */
const MAX_SHADOW_OFFSET = 0.15;
// In points.
const CELL_SIDE = 12;
const MAX_OFFSET = 64;
/** Across and down, after which the cells repeat. */
const CELLS = 32;
/** How many earlier words of a cell are compared with a word. */
const MAX_COMPARED = 256;

const stepOf = (place: number): number => Math.floor(place / CELL_SIDE);

const cellAt = (column: number, row: number): number => (column & (CELLS - 1)) * CELLS + (row & (CELLS - 1));

/** A page's words, filed by the cell in which they start. */
class PlacedDrafts {
  readonly all: Draft[] = [];
  // Places in `all`: of each cell's last word, and of the word before each in its cell.
  private readonly last = new Int32Array(CELLS * CELLS).fill(-1);
  private readonly before: Int32Array;

  constructor(most: number) {
    this.before = new Int32Array(most);
  }

  add(draft: Draft): void {
    const cell = cellAt(stepOf(draft.left), stepOf(draft.baseline));
    this.before[this.all.length] = this.last[cell] as number;
    this.last[cell] = this.all.push(draft) - 1;
  }

  /** The latest that has the same text in nearly the same place. */
  under({ text, left, right, baseline, style }: Draft): Draft | undefined {
    const rise = Math.min(MAX_SHADOW_OFFSET * style.fontSize, MAX_OFFSET);
    const shift = Math.min(rise, (right - left) / 2);
    const column = stepOf(left - shift);
    const row = stepOf(baseline - rise);
    let found = -1;
    for (let across = stepOf(left + shift) - column; across >= 0; across--) {
      for (let up = stepOf(baseline + rise) - row; up >= 0; up--) {
        let at = this.last[cellAt(column + across, row + up)] as number;
        for (let count = 0; at > found && count < MAX_COMPARED; count++, at = this.before[at] as number) {
          const other = this.all[at] as Draft;
          const isNear = Math.abs(other.baseline - baseline) <= rise && Math.abs(other.left - left) <= shift;
          if (isNear && other.text === text && other.style.angle === style.angle) found = at;
        }
      }
    }
    return found < 0 ? undefined : this.all[found];
  }
}

/** Text drawn twice, for a shadow or for boldness, is read once and in the style that lies on top. */
export function withoutOverprints(drafts: Draft[]): Draft[] {
  const placed = new PlacedDrafts(drafts.length);
  for (const draft of drafts) {
    const under = placed.under(draft);
    if (under) under.style = draft.style.tag === NO_TAG ? { ...draft.style, tag: under.style.tag } : draft.style;
    else placed.add(draft);
  }
  return placed.all;
}

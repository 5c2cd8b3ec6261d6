import type { Line } from './line';
import { textLeftOf } from './markers';
import { tagOf } from './parts';

// In ems.
const MIN_STEP = 0.6;
const MAX_STEP = 6;

const kindOf = ({ marker }: Line): string => marker?.text.replace(/\w+(?=[.)])/, marker.numbering ?? '1') ?? '';

/** Follows the indents of a list's items, given the first line of each in turn. */
export class ListDepths {
  /** The latest item at each depth. */
  private open: Line[] = [];

  /** Text that is not indented under an item ends the list. */
  pass(line: Line | undefined): void {
    const [outer] = this.open;
    if (!line || !outer || line.frame !== outer.frame || line.left < textLeftOf(outer) - 1) this.open = [];
  }

  /** The line is further text of the tagged item before it, or of one that began on the page before. */
  isWithinItem(line: Line): boolean {
    const item = this.open.at(-1);
    return (
      item !== undefined && (item.frame === line.frame ? item.style.tag === line.style.tag : item.marker !== undefined)
    );
  }

  next(line: Line): number {
    const tag = tagOf(line);
    const byLayout = this.depthByIndent(line);
    const peer = this.open[byLayout];
    // Word tags each level as a list of its own, so tags count only where they nest what is not indented.
    const isNested = peer !== undefined && tag?.role === 'item' && tag.level > (tagOf(peer)?.level ?? Infinity);
    const depth = byLayout + Number(isNested);
    this.open = [...this.open.slice(0, depth), line];
    return depth;
  }

  private depthByIndent(line: Line): number {
    const previous = this.open.at(-1);
    if (!previous) return 0;
    const stepFrom = (other: Line): number => (textLeftOf(line) - textLeftOf(other)) / line.size;
    const isElsewhere =
      line.frame !== previous.frame ||
      line.baseline > previous.baseline - line.size / 2 ||
      Math.abs(stepFrom(previous)) > 2 * MAX_STEP;
    const level = this.open.findLastIndex(
      (other) =>
        Math.abs(stepFrom(other)) < MIN_STEP ||
        Math.abs((line.marker?.left ?? 0) - (other.marker?.left ?? Infinity)) < 1,
    );
    if (level >= 0) return level;
    if (isElsewhere)
      return Math.max(
        0,
        this.open.findIndex((other) => kindOf(other) === kindOf(line)),
      );
    return this.open.filter((other) => stepFrom(other) > 0).length;
  }
}

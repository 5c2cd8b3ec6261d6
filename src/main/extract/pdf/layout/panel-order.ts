import { flat, flatMap } from '../../../../shared/flatten';
import { isNote } from './footnotes';
import { MAX_LEVEL, type LevelOf } from './heading-levels';
import { firstLine, type Part, type WrittenPart } from './parts';
import { inReadingOrder } from './reading-order';
import { sidePanelsOf } from './side-panels';

/** The tags put it between two parts of the main text, as they do a date that stands under a letterhead. */
function isTaggedAmong(part: WrittenPart, all: WrittenPart[], panel: WrittenPart[]): boolean {
  const { tag } = firstLine(part).style;
  const isMain = (place: number): boolean =>
    all.some((other) => !panel.includes(other) && other.lines.some(({ style }) => style.tag === place));
  return tag > 0 && panel.length > 1 && isMain(tag - 1) && isMain(tag + 1);
}

/** A page's main text in reading order, then its notes, and then its side panels, which are marked. */
export function withPanelsLast(parts: WrittenPart[]): WrittenPart[] {
  const panels = sidePanelsOf(parts).map((panel) => panel.filter((part) => !isTaggedAmong(part, parts, panel)));
  for (const part of flat(panels)) part.isInPanel = true;
  const main = inReadingOrder(parts.filter((part) => !part.isInPanel));
  return [...main.filter((part) => !isNote(part)), ...main.filter(isNote), ...flatMap(panels, inReadingOrder)];
}

/** The pictures and captions that were set among a panel's text belong to it. */
export function markPanelFigures(parts: Part[]): void {
  const first = parts.findIndex((part) => part.isInPanel);
  if (first >= 0) for (const part of parts.slice(first)) part.isInPanel = true;
}

interface HeldPanel {
  page: number;
  parts: Part[];
  /** That of its highest heading. A lower heading would be taken for one of the panel's own. */
  level: number;
}

/**
 * Holds each panel back while the main text runs on, until a heading as high as the panel's own. On the next page
 * that heading must open the page or be as high as any before it; after that, a long document's panel waits no longer.
 */
export function withPanelsHeldBack(parts: Part[], levelOf: LevelOf): Part[] {
  if (!parts.some((part) => part.isInPanel)) return parts;
  const ordered: Part[] = [];
  const highestOn = new Map<number, number>();
  const held: HeldPanel[] = [];
  let lastPageWithText = 0;
  for (const part of parts) {
    const page = part.frame.page.number;
    const level = part.kind === 'text' ? levelOf(part) : undefined;
    if (part.isInPanel) {
      if (held.at(-1)?.page !== page) held.push({ page, parts: [], level: MAX_LEVEL });
      const panel = held.at(-1) as HeldPanel;
      panel.parts.push(part);
      panel.level = Math.min(panel.level, level ?? MAX_LEVEL);
      continue;
    }
    if (level !== undefined) {
      const endsWait = (panel: HeldPanel): boolean =>
        page > panel.page &&
        level <= panel.level &&
        (page > lastPageWithText || page > panel.page + 1 || level <= (highestOn.get(panel.page) ?? MAX_LEVEL));
      // Lesser headings over this one, such as a kicker, stay with it.
      const place =
        page > lastPageWithText ? ordered.findLastIndex(({ frame }) => frame.page.number < page) + 1 : ordered.length;
      const released: Part[] = [];
      while (held[0] && endsWait(held[0])) released.push(...(held.shift() as HeldPanel).parts);
      ordered.splice(place, 0, ...released);
      highestOn.set(page, Math.min(level, highestOn.get(page) ?? MAX_LEVEL));
    }
    if (part.kind === 'table' || (part.kind === 'text' && !part.isCaption && level === undefined))
      lastPageWithText = page;
    ordered.push(part);
  }
  return ordered.concat(flatMap(held, (panel) => panel.parts));
}

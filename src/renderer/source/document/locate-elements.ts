import type { SourceElement } from '../../../shared/element';

const SIGNIFICANT = /[\p{L}\p{N}]/gu;
/** Enough to tell one paragraph's start or end from another's. */
const EDGE_LENGTH = 16;

/** Readers add and drop spaces, bullets and marks, so only letters and digits are compared. */
const significant = (text: string): string => text.match(SIGNIFICANT)?.join('') ?? '';

/** Where `wanted` lies in `all`, at or after `from` if it can be found there. */
function findSpan(all: string, wanted: string, from: number): [start: number, end: number] | null {
  // A list item's number is in its text, and not in the page's.
  for (const after of [from, 0]) {
    for (const text of [wanted, wanted.replace(/^\d+/, '')]) {
      const start = text === '' ? -1 : all.indexOf(text, after);
      if (start >= 0) return [start, start + text.length];
    }
  }
  const start = wanted.length > EDGE_LENGTH ? all.indexOf(wanted.slice(0, EDGE_LENGTH), from) : -1;
  if (start < 0) return null;
  const end = all.indexOf(wanted.slice(-EDGE_LENGTH), start);
  return [start, end >= 0 && end - start < 2 * wanted.length ? end + EDGE_LENGTH : start + EDGE_LENGTH];
}

const numberIn = (id: string): number => Number(/\d+$/.exec(id)?.[0] ?? 0);

/** By element id, its text or picture in a rendered page. One that the page does not show is left out. */
export function locateElements(page: Document, elements: SourceElement[]): Map<string, Range> {
  const places: { node: Text; offset: number }[] = [];
  const walker = page.createTreeWalker(page.body, NodeFilter.SHOW_TEXT);
  let all = '';
  for (let node = walker.nextNode() as Text | null; node; node = walker.nextNode() as Text | null) {
    for (const { 0: letter, index } of node.data.matchAll(SIGNIFICANT)) {
      all += letter;
      for (let unit = 0; unit < letter.length; unit++) places.push({ node, offset: index + unit });
    }
  }

  const pictures = [...page.images];
  const ranges = new Map<string, Range>();
  let from = 0;
  for (const { id, text, body } of elements.toSorted((a, b) => numberIn(a.id) - numberIn(b.id))) {
    const range = page.createRange();
    if (body?.kind === 'image') {
      const at = pictures.findIndex(({ alt }) => alt === body.picture.alt);
      const [picture] = at < 0 ? [] : pictures.splice(at, 1);
      if (picture) range.selectNode(picture);
    } else {
      const span = findSpan(all, significant(text.replace(/\]\([^)]*\)/g, '')), from);
      const [first, last] = span ? [places[span[0]], places[span[1] - 1]] : [];
      if (!span || !first || !last) continue;
      from = Math.max(from, span[1]);
      range.setStart(
        first.node,
        first.offset -
          (/[^\p{L}\p{N}\s]*$/u.exec(first.node.data.slice(Math.max(0, first.offset - 4), first.offset))?.[0].length ??
            0),
      );
      range.setEnd(
        last.node,
        last.offset + 1 + (/^[^\p{L}\p{N}\s]*/u.exec(last.node.data.slice(last.offset + 1))?.[0].length ?? 0),
      );
    }
    if (!range.collapsed) ranges.set(id, range);
  }
  return ranges;
}

import type { Element } from 'domhandler';
import { childElements, descendants, tagSet, textContent } from './dom';

export const UNREAD_TAGS = tagSet(
  'script style template svg iframe object canvas video audio select textarea input datalist head title rt rp annotation',
);

/** These hold text, and so are no step of a container's path. */
export const TEXT_TAGS = tagSet('h1 h2 h3 h4 h5 h6 p li td th dt dd pre figcaption caption summary legend');

const BLOCK_TAGS = tagSet(
  'address article aside blockquote center details dialog div dl fieldset figure footer form header hgroup hr main menu nav ol section table tbody tfoot thead tr ul',
);

/** `display` is the element's own and `outer` its parent's. Within running text, an icon's flex box breaks nothing. */
export function startsBlock({ name }: Element, display = '', outer = '', isInText = false): boolean {
  if (TEXT_TAGS.has(name)) return true;
  if (BLOCK_TAGS.has(name)) return name !== 'div' || display !== 'inline';
  return (
    !isInText &&
    name !== 'img' &&
    name !== 'br' &&
    (/^(block|flex|grid|table|list-item)/.test(display) || /^(flex|grid)$/.test(outer))
  );
}

export const isHeading = ({ name }: Element): boolean => /^h[1-6]$/.test(name);

/** What stands in running text but is not part of it: hidden words, and a heading's link to itself. */
export function isAside(inline: Element, display: string | undefined, holder: Element): boolean {
  if (display === 'none')
    return TEXT_TAGS.has(holder.name) && textContent(inline).trim() !== textContent(holder).trim();
  return (
    isHeading(holder) && Boolean(inline.attribs.href?.startsWith('#')) && /^\s*[#¶§🔗]\s*$/u.test(textContent(inline))
  );
}

export function rowsOf(table: Element): Element[][] {
  const rows = childElements(table).flatMap((child) => (child.name === 'tr' ? [child] : childElements(child)));
  return rows
    .filter(({ name }) => name === 'tr')
    .map((row) => childElements(row).filter(({ name }) => name === 'td' || name === 'th'));
}

/** Older pages and e-mails lay themselves out with tables, whose cells are then read as ordinary blocks. */
export function isDataTable(table: Element): boolean {
  const rows = rowsOf(table);
  if (/^(presentation|none)$/.test(table.attribs.role ?? '') || rows.every(({ length }) => length < 2)) return false;
  const hasHeaders = rows.flat().some(({ name }) => name === 'th');
  return hasHeaders || !descendants(table).some((inner) => inner.name === 'table' || isHeading(inner));
}

const MOST_SPANNED = 1000;

export function spansOf({ attribs }: Element): { colSpan?: number; rowSpan?: number } {
  const [colSpan = 1, rowSpan = 1] = [attribs.colspan, attribs.rowspan].map((span) =>
    Math.min(MOST_SPANNED, parseInt(span ?? '') || 1),
  );
  return { ...(colSpan > 1 && { colSpan }), ...(rowSpan > 1 && { rowSpan }) };
}

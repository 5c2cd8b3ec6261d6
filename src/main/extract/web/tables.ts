import type { Element } from 'domhandler';
import { MOST_SPANNED } from '../limits';
import { childElements, descendants, isHeading } from './dom';

/** The head is shown first and the foot last, wherever they are written. */
export function rowsOf(table: Element): Element[][] {
  const placeOf = ({ name }: Element): number => Number(name === 'tfoot') - Number(name === 'thead');
  const groups = childElements(table).sort((a, b) => placeOf(a) - placeOf(b));
  const rows = groups.flatMap((child) => (child.name === 'tr' ? [child] : childElements(child)));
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

export function spansOf({ attribs }: Element): { colSpan?: number; rowSpan?: number } {
  const [colSpan = 1, rowSpan = 1] = [attribs.colspan, attribs.rowspan].map((span) =>
    Math.min(MOST_SPANNED, parseInt(span ?? '') || 1),
  );
  return { ...(colSpan > 1 && { colSpan }), ...(rowSpan > 1 && { rowSpan }) };
}

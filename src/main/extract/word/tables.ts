import type { Element } from '@xmldom/xmldom';
import type { BlockBody, TableCell } from '../../../shared/content';
import { MOST_SPANNED } from '../limits';
import { cellRuns } from '../styled-runs';
import type { WordStyles } from './styles';
import { attributeOf, childAt, childrenOf, switchAt, valueAt } from './xml';

/** Rows and cells may be wrapped in content controls. */
const inside = (parent: Element, name: string): Element[] =>
  childrenOf(parent).flatMap((child) =>
    child.localName === name
      ? [child]
      : /^(sdt|sdtContent|customXml)$/.test(child.localName ?? '')
        ? inside(child, name)
        : [],
  );

const rowsIn = (table: Element): Element[] => inside(table, 'tr').filter((row) => !childAt(row, 'trPr', 'del'));

export const cellsOf = (table: Element): Element[][] => rowsIn(table).map((row) => inside(row, 'tc'));

const spanAt = (element: Element, ...names: string[]): number =>
  Math.min(MOST_SPANNED, Number(valueAt(element, ...names)) || 0);

const LOOK_BITS = { firstRow: 0x20, firstColumn: 0x80 };

/** Word marks nearly every table as having a header, so the mark counts only where the table's style shows it. */
function isSetApart(table: Element, styles: WordStyles, edge: keyof typeof LOOK_BITS): boolean {
  const look = childAt(table, 'tblPr', 'tblLook');
  const mark = attributeOf(look, edge);
  const isMarked = mark
    ? /^(1|true|on)$/.test(mark)
    : (parseInt(attributeOf(look, 'val') ?? '', 16) & LOOK_BITS[edge]) > 0;
  const parts = styles.chain(valueAt(table, 'tblPr', 'tblStyle')).flatMap((style) => childrenOf(style, 'tblStylePr'));
  return (
    isMarked &&
    parts.some(
      (part) =>
        attributeOf(part, 'type') === edge.replace('Column', 'Col') &&
        childrenOf(part).some(({ firstChild }) => firstChild),
    )
  );
}

function headRowsOf(table: Element, styles: WordStyles, [first = [], second]: TableCell[][]): number {
  const isBold = (row: TableCell[]): boolean =>
    row.flatMap(({ runs }) => runs).every(({ bold, text }) => bold || text.trim() === '');
  if (!second) return 0;
  const repeated = rowsIn(table).findIndex((row) => !switchAt(row, 'trPr', 'tblHeader'));
  const isHeader = repeated !== 0 || isSetApart(table, styles, 'firstRow') || (isBold(first) && !isBold(second));
  const isTiered = first.some(({ rowSpan }) => rowSpan) && isBold(second);
  return isHeader || (isBold(first) && isTiered) ? Math.max(repeated, ...first.map(({ rowSpan = 1 }) => rowSpan)) : 0;
}

export function tableOf(table: Element, styles: WordStyles, contentOf: (cell: Element) => BlockBody[]): BlockBody {
  const above: (TableCell | undefined)[] = [];
  const hasRowHeaders = isSetApart(table, styles, 'firstColumn');
  const rows = rowsIn(table).map((row) => {
    // A row may start some columns in.
    let column = Math.max(0, spanAt(row, 'trPr', 'gridBefore'));
    const skipped = Array.from({ length: column }, (): TableCell => ({ runs: [] }));
    const cells = inside(row, 'tc').flatMap((node): TableCell[] => {
      const colSpan = Math.max(1, spanAt(node, 'tcPr', 'gridSpan'));
      const [at, merge] = [column, childAt(node, 'tcPr', 'vMerge')];
      const opener = merge && attributeOf(merge, 'val') !== 'restart' ? above[at] : undefined;
      column += colSpan;
      if (opener) {
        opener.rowSpan = (opener.rowSpan ?? 1) + 1;
        return [];
      }
      const marks = { ...(hasRowHeaders && at === 0 && { header: true }), ...(colSpan > 1 && { colSpan }) };
      return [(above[at] = { runs: cellRuns(contentOf(node)), ...marks })];
    });
    return [...skipped, ...cells];
  });
  for (const cell of rows.slice(0, headRowsOf(table, styles, rows)).flat()) cell.header = true;
  return { kind: 'table', rows };
}

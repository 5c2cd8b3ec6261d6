import type { Element, Node } from '@xmldom/xmldom';
import type { BlockBody, TableCell } from '../../../shared/content';
import { cellRuns } from '../styled-runs';
import { attributeOf, childAt, childrenOf, switchAt, valueAt } from './xml';

/** The nearest first. */
export function ancestorsOf(node: Node): Element[] {
  const ancestors: Element[] = [];
  for (let parent = node.parentNode; parent; parent = parent.parentNode) ancestors.push(parent as Element);
  return ancestors;
}

/** Rows and cells may be wrapped in content controls. */
const inside = (parent: Element, name: string): Element[] =>
  childrenOf(parent).flatMap((child) =>
    child.localName === name
      ? [child]
      : /^(sdt|sdtContent|customXml)$/.test(child.localName ?? '')
        ? inside(child, name)
        : [],
  );

export const cellsOf = (table: Element): Element[][] =>
  inside(table, 'tr')
    .filter((row) => !childAt(row, 'trPr', 'del'))
    .map((row) => inside(row, 'tc'));

/** Word marks nearly every table as having a header row, so the mark counts only where the table's style shows it. */
function hasHeaderRow(table: Element, [first = [], second = []]: TableCell[][]): boolean {
  const isBold = (row: TableCell[]): boolean =>
    row.flatMap(({ runs }) => runs).every(({ bold, text }) => bold || text.trim() === '');
  const style = valueAt(table, 'tblPr', 'tblStyle') ?? '';
  const isStyled =
    /^(Grid|List|Plain|Light|Medium|Dark|Colorful)/.test(style) &&
    /^(1|true)$/.test(attributeOf(childAt(table, 'tblPr', 'tblLook'), 'firstRow') ?? '');
  return (
    second.length > 0 &&
    (switchAt(inside(table, 'tr')[0], 'trPr', 'tblHeader') ||
      (isStyled && first.length > 2) ||
      (isBold(first) && !isBold(second)))
  );
}

export function tableOf(table: Element, contentOf: (cell: Element) => BlockBody[]): BlockBody {
  const above: (TableCell | undefined)[] = [];
  const rows = cellsOf(table).map((cells) => {
    let column = 0;
    return cells.flatMap((node): TableCell[] => {
      const colSpan = Math.min(1000, Number(valueAt(node, 'tcPr', 'gridSpan')) || 1);
      const [at, merge] = [column, childAt(node, 'tcPr', 'vMerge')];
      const opener = merge && attributeOf(merge, 'val') !== 'restart' ? above[at] : undefined;
      column += colSpan;
      if (!opener) return [(above[at] = { runs: cellRuns(contentOf(node)), ...(colSpan > 1 && { colSpan }) })];
      opener.rowSpan = (opener.rowSpan ?? 1) + 1;
      return [];
    });
  });
  if (hasHeaderRow(table, rows)) for (const cell of rows[0] ?? []) cell.header = true;
  return { kind: 'table', rows };
}

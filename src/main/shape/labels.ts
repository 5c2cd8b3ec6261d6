import { textValues } from '../../shared/condition-values';
import { textOfRuns, type Run, type TableCell } from '../../shared/content';
import type { Box, SourceElement } from '../../shared/element';
import type { Condition } from '../../shared/files/rule';
import { isEmptyContent, sliceRuns, trimRuns } from '../content/runs';
import { literalPattern } from '../patterns/dotnet-pattern';

const bare = (text: string): string =>
  text
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^ |[\s:.]+$/g, '');

const isLabel = ({ value }: Condition, text: string): boolean =>
  textValues(value).some((label) => bare(label) === bare(text));

/** Each cell at every row and column that it spans. */
function gridOf(rows: TableCell[][]): TableCell[][] {
  const grid: TableCell[][] = rows.map(() => []);
  rows.forEach((row, top) => {
    for (const cell of row) {
      let left = 0;
      while (grid[top]?.[left]) left++;
      for (const line of grid.slice(top, top + (cell.rowSpan ?? 1))) {
        for (let across = 0; across < (cell.colSpan ?? 1); across++) line[left + across] = cell;
      }
    }
  });
  return grid;
}

function cellValue(condition: Condition, rows: TableCell[][]): Run[] | null {
  const grid = gridOf(rows);
  for (const [top, row] of grid.entries()) {
    const left = row.findIndex((cell) => cell && isLabel(condition, textOfRuns(cell.runs)));
    if (left < 0) continue;
    const line = condition.type === 'besideLabel' ? row.slice(left) : grid.slice(top).map((cells) => cells[left]);
    const next = line.find((cell) => cell && cell !== row[left]);
    if (next && !isEmptyContent([{ kind: 'paragraph', runs: next.runs }])) return next.runs;
  }
  return null;
}

/** "Price: £9" holds its own value, on any of its lines; so does a label with its value on the next line. */
function inlineValue(condition: Condition, runs: Run[]): Run[] | null {
  const labels = textValues(condition.value).map((label) => literalPattern(bare(label)));
  const gap = condition.type === 'besideLabel' ? '[ \\t]*[:\\t][ \\t]*' : '[ \\t:]*\\n';
  const match =
    labels.length > 0 && new RegExp(`^[ \\t]*(?:${labels.join('|')})${gap}(\\S.*)`, 'im').exec(textOfRuns(runs));
  if (!match) return null;
  const end = match.index + match[0].length;
  return trimRuns(sliceRuns(runs, end - (match[1]?.length ?? 0), end));
}

/** The value that an element holds together with its label, as a table does. */
export function valueWithin(condition: Condition, { body }: SourceElement): Run[] | null {
  if (!body || body.kind === 'image') return null;
  if (body.kind !== 'table') return inlineValue(condition, body.runs);
  const inOneCell = body.rows.flat().map((cell) => inlineValue(condition, cell.runs));
  return cellValue(condition, body.rows) ?? inOneCell.find((runs) => runs !== null) ?? null;
}

/** How far `box` is from a label in the wanted direction, or Infinity if it is not in line with it. */
function distance(type: string, label: Box, box: Box): number {
  const [isInLine, gap] =
    type === 'besideLabel'
      ? [box.top > label.top - label.height && box.top - box.height < label.top, box.left - label.left - label.width]
      : [box.left < label.left + label.width && box.left + box.width > label.left, label.top - label.height - box.top];
  return isInLine && gap > -2 ? gap : Infinity;
}

function neighbourOf(type: string, label: SourceElement, elements: SourceElement[]): SourceElement | undefined {
  // Only a PDF has positions. Elsewhere a value follows its label.
  if (label.boundingBox.width === 0) return elements[elements.indexOf(label) + 1];
  return elements
    .filter((element) => element !== label && element.page === label.page)
    .map((element) => ({ element, gap: distance(type, label.boundingBox, element.boundingBox) }))
    .filter(({ gap }) => gap !== Infinity)
    .sort((a, b) => a.gap - b.gap)[0]?.element;
}

/** For each element, whether it is or holds the value beside or under the label. */
export function labelledElements(condition: Condition, elements: SourceElement[]): boolean[] {
  const labels = elements.filter(({ text }) => isLabel(condition, text));
  const neighbours = new Set(labels.map((label) => neighbourOf(condition.type, label, elements)));
  return elements.map((element) => neighbours.has(element) || valueWithin(condition, element) !== null);
}

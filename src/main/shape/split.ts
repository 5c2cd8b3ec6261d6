import { textOfRuns, type Block } from '../../shared/content';
import type { Rule } from '../../shared/files/rule';
import { sliceRuns, trimRuns } from '../content/runs';

/** A table as one line a row, with a tab between cells. Anything else stays as it is. */
export function rowsOf(block: Block): Block[] {
  if (block.kind !== 'table') return [block];
  return block.rows.map((row) => ({
    kind: 'paragraph',
    runs: row.flatMap(({ runs, colSpan = 1 }, at) => [
      ...runs,
      { text: '\t'.repeat(at < row.length - 1 ? colSpan : 0) },
    ]),
    elementIds: block.elementIds,
  }));
}

export function splitLine(line: Block, split: Rule['split']): Block[] {
  if (line.kind === 'table' && split === 'rowsAfterFirst') return rowsOf(line).slice(1);
  if (line.kind === 'table' && split === 'rows') {
    return rowsOf({ ...line, rows: line.rows.filter((row) => !row.every(({ header }) => header)) });
  }
  if (split !== 'lines' || !('runs' in line)) return [line];
  return [...textOfRuns(line.runs).matchAll(/\S[^\n]*/g)].map(({ index, 0: text }) => ({
    ...line,
    runs: trimRuns(sliceRuns(line.runs, index, index + text.length)),
  }));
}

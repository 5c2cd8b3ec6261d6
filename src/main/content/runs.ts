import { textOfRuns, type BlockBody, type Run } from '../../shared/content';

export function sliceRuns<T extends Run>(runs: readonly T[], start: number, end = Infinity): T[] {
  const sliced: T[] = [];
  let at = 0;
  for (const run of runs) {
    const text = run.text.slice(Math.max(0, start - at), Math.max(0, end - at));
    if (text) sliced.push({ ...run, text });
    at += run.text.length;
  }
  return sliced;
}

export function trimRuns<T extends Run>(runs: readonly T[]): T[] {
  const text = textOfRuns(runs);
  return sliceRuns(runs, text.length - text.trimStart().length, text.trimEnd().length);
}

export function withoutPrefix(runs: Run[], prefix: RegExp): Run[] {
  return sliceRuns(runs, prefix.exec(textOfRuns(runs))?.[0].length ?? 0);
}

/** Replaces every match of a global pattern. `replace` is also given the run in which the match starts. */
export function replaceInRuns<T extends Run>(
  runs: readonly T[],
  pattern: RegExp,
  replace: (match: RegExpMatchArray, first: T | undefined) => T,
): T[] {
  const result: T[] = [];
  let from = 0;
  for (const match of textOfRuns(runs).matchAll(pattern)) {
    const [first] = sliceRuns(runs, match.index, match.index + 1);
    result.push(...sliceRuns(runs, from, match.index), replace(match, first));
    from = match.index + match[0].length;
  }
  return [...result, ...sliceRuns(runs, from)].filter((run) => run.text !== '');
}

/** Changes the runs of a block, or of each cell of a table. */
export function mapRuns<T extends BlockBody>(block: T, change: (runs: Run[]) => Run[]): T {
  if (block.kind === 'image') return block;
  if (block.kind !== 'table') return { ...block, runs: change(block.runs) };
  return { ...block, rows: block.rows.map((row) => row.map((cell) => ({ ...cell, runs: change(cell.runs) }))) };
}

export function runsOf(block: BlockBody): Run[] {
  if (block.kind === 'image') return [];
  if (block.kind !== 'table') return block.runs;
  const runs: Run[] = [];
  for (const row of block.rows) for (const cell of row) for (const run of cell.runs) runs.push(run);
  return runs;
}

export const isEmptyContent = (blocks: readonly BlockBody[]): boolean =>
  blocks.every((block) => block.kind !== 'image' && runsOf(block).every(({ text }) => text.trim() === ''));

export const hasMarkup = (blocks: readonly BlockBody[]): boolean =>
  blocks.some((block) => runsOf(block).some((run) => run.markup));

import { textOfRuns, type BlockBody, type Run } from '../../shared/content';

/** Adds the part of a run that lies between two places in its text. A whole run is shared, as none is ever changed. */
function addPart<T extends Run>(runs: T[], run: T, start: number, end: number): void {
  const text = run.text.slice(Math.max(0, start), Math.max(0, end));
  if (text) runs.push(text.length === run.text.length ? run : { ...run, text });
}

export function sliceRuns<T extends Run>(runs: readonly T[], start: number, end = Infinity): T[] {
  const sliced: T[] = [];
  let at = 0;
  for (const run of runs) {
    addPart(sliced, run, start - at, end - at);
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
  // The first run that is not yet wholly passed, and where it starts.
  let place = 0;
  let at = 0;
  function copyUpTo(end: number): void {
    for (let run = runs[place]; run; run = runs[++place]) {
      addPart(result, run, from - at, end - at);
      if (at + run.text.length > end) return;
      at += run.text.length;
    }
  }
  for (const match of textOfRuns(runs).matchAll(pattern)) {
    copyUpTo(match.index);
    const replacement = replace(match, runs[place]);
    if (replacement.text) result.push(replacement);
    from = match.index + match[0].length;
  }
  copyUpTo(Infinity);
  return result;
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

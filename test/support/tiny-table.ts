import { lines, studioElements } from './studio-pdf';

/** Cells 100 points apart. One that is a list has several lines. */
export const row = (y: number, cells: (string | string[])[], style = {}) =>
  cells.flatMap((cell, at) => (cell ? lines([cell].flat(), 45 + at * 100, y, style) : []));

export const level = (y: number, from = 40, to = 340) => `${from} ${y} m ${to} ${y} l S`;

export const upright = (x: number, from: number, to: number) => `${x} ${from} m ${x} ${to} l S`;

/** Each row as its cells between bars. `^` marks a header cell, and `>2` or `v2` the columns or rows that a cell spans. */
export async function tableRows(...pages: Parameters<typeof studioElements>) {
  return (await studioElements(...pages)).flatMap(({ body, text }) => {
    if (body?.kind !== 'table') return [`not a table: ${text}`];
    return body.rows.map((cells) =>
      cells
        .map(({ header, runs, colSpan, rowSpan }) =>
          [header && '^', ...runs.map((run) => run.text), colSpan && ` >${colSpan}`, rowSpan && ` v${rowSpan}`]
            .filter(Boolean)
            .join(''),
        )
        .join('|'),
    );
  });
}

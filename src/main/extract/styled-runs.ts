import { textOfRuns, type BlockBody, type Run } from '../../shared/content';
import type { SourceElement } from '../../shared/element';
import { markOf } from '../../shared/numerals';
import { replaceInRuns, runsOf, sliceRuns, trimRuns } from '../content/runs';
import { textOfBlock } from '../content/to-text';
import { flowElement } from './flow-element';

type Look = Pick<SourceElement, 'fontSize' | 'fontName' | 'color'>;

/** A run as a reader finds it, with the look that only its whole element will keep. */
export type StyledRun = Run & { look?: Look };

const MOST_OF_IT = 0.8;

const weightOf = (runs: Run[]): number => textOfRuns(runs).replace(/\s/g, '').length;

/** One space between words, none around a line break, and no characters that only guide wrapping. */
export function tidyRuns(runs: StyledRun[]): StyledRun[] {
  const visible = runs.map((run) => ({ ...run, text: run.text.replace(/[\u00AD\u200B\uFEFF]/g, '') }));
  const shortest = (gap: string): string => gap.replace(/[^\n]/g, '').slice(0, 2) || (gap.includes('\t') ? '\t' : ' ');
  return trimRuns(replaceInRuns(visible, /[ \t\n\u00A0]{2,}/g, ([gap], first) => ({ ...first, text: shortest(gap) })));
}

/** Code keeps its spaces, the first line's indent too. */
export function codeRuns(runs: StyledRun[]): StyledRun[] {
  const text = textOfRuns(runs);
  return sliceRuns(runs, text.lastIndexOf('\n', text.length - text.trimStart().length) + 1, text.trimEnd().length);
}

function commonestLook(runs: StyledRun[]): Look | undefined {
  const weights = new Map<string, { look: Look; weight: number }>();
  for (const run of runs) {
    const key = JSON.stringify(run.look);
    if (run.look) weights.set(key, { look: run.look, weight: (weights.get(key)?.weight ?? 0) + weightOf([run]) });
  }
  return [...weights.values()].sort((a, b) => b.weight - a.weight)[0]?.look;
}

/** Without their looks and unset styles, and joined where that leaves neighbours alike. */
function plainRuns(runs: StyledRun[], without: (keyof Run)[] = []): Run[] {
  const joined: Run[] = [];
  let lastStyle = '';
  for (const { text, ...rest } of runs) {
    const entries = Object.entries(rest).filter(
      ([key, value]) => value && key !== 'look' && !without.includes(key as keyof Run),
    );
    const style = JSON.stringify(entries.sort());
    const last = joined.at(-1);
    if (last && style === lastStyle) last.text += text;
    else joined.push({ text, ...Object.fromEntries(entries) });
    lastStyle = style;
  }
  return joined;
}

/** An element with the look of most of its text. A heading's or header cell's own weight is not emphasis. */
export function structuredElement(id: string, body: BlockBody, details: Partial<SourceElement> = {}): SourceElement {
  const runs: StyledRun[] = runsOf(body);
  const isMostly = (style: 'bold' | 'italic'): boolean =>
    weightOf(runs.filter((run) => run[style])) >= Math.max(1, MOST_OF_IT * weightOf(runs));
  const [isBold, isItalic] = [isMostly('bold'), isMostly('italic')];
  const implied = (['bold', 'italic'] as const).filter((style) => body.kind === 'heading' && isMostly(style));
  let plain = body;
  if ('runs' in body) plain = { ...body, runs: plainRuns(body.runs, implied) };
  if (body.kind === 'table') {
    plain = {
      ...body,
      rows: body.rows.map((row) =>
        row.map((cell) => ({ ...cell, runs: plainRuns(cell.runs, cell.header ? ['bold'] : []) })),
      ),
    };
  }
  return flowElement(id, textOfBlock(plain), {
    ...commonestLook(runs),
    ...(isBold && { isBold }),
    ...(isItalic && { isItalic }),
    ...details,
    body: plain,
  });
}

/** Several blocks as the lines of one table cell. */
export function cellRuns(bodies: BlockBody[]): StyledRun[] {
  const lines = bodies.flatMap((body): StyledRun[][] => {
    if (body.kind === 'image') return [];
    if (body.kind === 'table') return body.rows.map((row) => row.flatMap(({ runs }) => [...runs, { text: ' ' }]));
    const mark = body.kind !== 'listItem' ? [] : [{ text: `${markOf(body)} ` }];
    return [[...mark, ...body.runs]];
  });
  return tidyRuns(
    lines.flatMap((line) => [...line, { text: '\n' }]).map((run) => ({ ...run, text: run.text.replaceAll('\t', ' ') })),
  );
}

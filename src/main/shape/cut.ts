import { splitConditions } from '../../shared/area-rules';
import { textValues } from '../../shared/condition-values';
import { textOfRuns, type Run } from '../../shared/content';
import type { Condition, Rule } from '../../shared/files/rule';
import type { Mode } from '../../shared/files/studio-file';
import { sliceRuns, trimRuns } from '../content/runs';
import { DATE_PATTERN } from '../patterns/date-pattern';
import { compilePattern, literalPattern } from '../patterns/dotnet-pattern';

interface Edge {
  /** Tried in order. With none, the edge is the text's own. */
  patterns: RegExp[];
  side: 'before' | 'after';
}

const OPEN: Edge = { patterns: [], side: 'before' };
const NUMBER_END: Record<Mode, Edge> = {
  updoc: { patterns: [/\p{Nd}[\p{Nd},]*/u], side: 'after' },
  studio: { patterns: [/\p{Nd}+(?:[.,'’]\p{Nd}+|[ \u00A0\u202F]\p{Nd}{3}(?!\p{Nd}))*/u], side: 'after' },
};

const markerEdge = (value: unknown, side: Edge['side']): Edge => ({
  patterns: textValues(value).map((marker) => new RegExp(literalPattern(marker), 'iu')),
  side,
});

function markerEdges(cuts: Condition[], mode: Mode): [Edge, Edge] {
  const start = cuts.findLast(({ type }) => type === 'textFollows');
  const end = cuts.findLast(({ type }) => type === 'textPrecedes' || type === 'number');
  return [
    markerEdge(start?.value, 'after'),
    end?.type === 'number' ? NUMBER_END[mode] : markerEdge(end?.value, 'before'),
  ];
}

function objectEdges({ from, to }: NonNullable<Rule['segment']>, mode: Mode): [Edge, Edge] {
  const edge = (given: typeof from): Edge => {
    if (given?.anchor === 'afterMarker') return markerEdge(given.marker, 'after');
    return given?.anchor === 'beforeMarker' ? markerEdge(given.marker, 'before') : OPEN;
  };
  return [edge(from), to?.anchor === 'number' ? NUMBER_END[mode] : edge(to)];
}

function locate({ patterns, side }: Edge, text: string, whenOpen: number): number | null {
  if (patterns.length === 0) return whenOpen;
  const match = patterns.map((pattern) => pattern.exec(text)).find((found) => found !== null);
  return match ? match.index + (side === 'after' ? match[0].length : 0) : null;
}

/** The first group of the first pattern that matches, or its whole match. */
export function captureRuns<T extends Run>(runs: T[], patterns: string[]): T[] {
  const text = textOfRuns(runs);
  for (const source of patterns) {
    const indices = compilePattern(source, 'id').exec(text)?.indices;
    const span = indices?.[1] ?? indices?.[0];
    if (span) return sliceRuns(runs, ...span);
  }
  return [];
}

/** The piece of some text that a rule cuts out, which is empty when a marker is missing. */
export function cutRuns(runs: Run[], rule: Rule, mode: Mode): Run[] {
  const { cuts } = splitConditions(rule);
  const edges = cuts ? markerEdges(cuts, mode) : rule.segment && objectEdges(rule.segment, mode);
  if (!edges) return runs;

  const text = textOfRuns(runs);
  const start = locate(edges[0], text, 0);
  const length = start === null ? null : locate(edges[1], text.slice(start), text.length);
  if (start === null || length === null) return [];
  const piece = sliceRuns(runs, start, start + length);
  const pattern = mode === 'studio' && cuts?.findLast(({ type }) => type === 'patternCapture' || type === 'date');
  return trimRuns(
    pattern ? captureRuns(piece, pattern.type === 'date' ? [DATE_PATTERN] : textValues(pattern.value)) : piece,
  );
}

import type { Block } from '../../../shared/content';
import type { StrategyParams } from '../../../shared/files/strategy-section';
import { BULLETS } from '../../../shared/typography';
import { compilePattern, literalPattern } from '../../patterns/dotnet-pattern';
import { verbatim, type Line } from './line';
import { linesToSearch } from './source-lines';
import { needed, paragraph, type Find } from './strategy';

type LineTest = (line: Line) => boolean;

const ANY_BULLET = new RegExp(`[${BULLETS}]`);
const DEFAULT_HEADING_LEVEL = 2;

/** Within a range the stop is tested first, and the line that stops one range may start the next. */
function rangesOf(lines: Line[], isStart: LineTest, isStop: LineTest): Line[][] {
  const ranges: Line[][] = [];
  let open: Line[] | undefined;
  for (const line of lines) {
    if (open && isStop(line)) open = undefined;
    if (!open && isStart(line)) ranges.push((open = []));
    open?.push(line);
  }
  return ranges;
}

function paragraphOrList(lines: string[]): Block[] {
  const text = lines.join(' ');
  const items = text
    .split(ANY_BULLET)
    .map((piece) => piece.trim())
    .filter(Boolean);
  if (items.length < 2) return text ? [paragraph(text)] : [];
  return items.map((item, index) => ({
    kind: 'listItem',
    depth: 0,
    runs: [{ text: item }],
    elementIds: [],
    ...(index > 0 && { joinedBy: '\n' }),
  }));
}

/** A PDF has no structure of its own here: every start line is a heading, and all up to the next is one paragraph. */
function pdfBlocks(range: Line[], isStart: LineTest, { includeStartLine, headingLevel }: StrategyParams): Block[] {
  const level = Number(/^h([1-4])$/i.exec(headingLevel ?? '')?.[1] ?? DEFAULT_HEADING_LEVEL);
  return rangesOf(range, isStart, isStart).flatMap((lines) => {
    const [text = '', ...rest] = lines.map((line) => line.text);
    const heading: Block = { kind: 'heading', level, runs: [{ text }], elementIds: [] };
    return [...(includeStartLine === false ? [] : [heading]), ...paragraphOrList(rest)];
  });
}

export const betweenPatterns: Find = (search) => {
  const { params } = search;
  const isPdf = search.parsed.type === 'pdf';
  const start = compilePattern(needed(params.startPattern, 'a startPattern'), 'i');
  const stops = (params.stopPatterns ?? [])
    .filter(Boolean)
    .map((stop) => compilePattern(isPdf ? literalPattern(stop) : stop, 'i'));
  const isStart: LineTest = (line) => start.test(line.text);
  const ranges = rangesOf(linesToSearch(search), isStart, (line) => stops.some((stop) => stop.test(line.text)));
  if (isPdf) return ranges.map((range) => pdfBlocks(range, isStart, params));
  return ranges.map((range) => verbatim(params.includeStartLine === false ? range.slice(1) : range));
};

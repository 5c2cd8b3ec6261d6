import { compilePattern } from '../../patterns/dotnet-pattern';
import { isBlank, takenFrom, type Line } from './line';
import { elementLines, linesToSearch } from './source-lines';
import { needed, type Find } from './strategy';

const DEFAULT_SIZE_THRESHOLD = 0.85;

export const largestFont: Find = (search) => {
  const { parsed, params } = search;
  // Markdown's sizes belong to its elements, not to its raw lines.
  const lines = parsed.type === 'markdown' ? elementLines(parsed) : linesToSearch(search);
  const largest = lines.reduce((most, line) => Math.max(most, line.size), 0);
  const isLarge = (line: Line | undefined): boolean =>
    line !== undefined && largest > 0 && line.size >= largest * (params.fontSizeThreshold ?? DEFAULT_SIZE_THRESHOLD);
  const runs: Line[][] = [];
  lines.forEach((line, index) => {
    if (isLarge(line) && !isLarge(lines[index - 1])) runs.push([]);
    if (isLarge(line)) runs.at(-1)?.push(line);
  });
  return runs.map((run) => [takenFrom(run, run.map((line) => line.text).join(' '))]);
};

export const regex: Find = (search) => {
  const { pattern, flags, captureGroup } = search.params;
  const compiled = compilePattern(needed(pattern, 'a pattern'), flags?.includes('i') ? 'gi' : 'g');
  const group = captureGroup ?? 0;
  return linesToSearch(search).flatMap((line) =>
    [...line.text.matchAll(compiled)].map((match) => {
      const text = group >= 0 && group < match.length ? (match[group] ?? '') : match[0];
      return [takenFrom([line], search.parsed.type === 'pdf' ? text : text.trim())];
    }),
  );
};

export const firstHeading: Find = (search) =>
  linesToSearch(search)
    .filter((line) => line.headingLevel === (search.params.level ?? 1))
    .map((line) => [takenFrom([line], (line.isMarkup ? line.text.replace(/^#+/, '') : line.text).trim())]);

export const firstParagraph: Find = (search) => {
  const isHeading = (line: Line | undefined): boolean =>
    line?.isMarkup ? line.text.startsWith('#') : line?.headingLevel !== undefined;
  return linesToSearch(search)
    .filter((line) => !isBlank(line))
    .filter((line, index, lines) => !isHeading(line) && isHeading(lines[index - 1]))
    .map((line) => [takenFrom([line], line.text.trim())]);
};

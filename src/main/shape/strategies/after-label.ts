import type { Block } from '../../../shared/content';
import { Failure } from '../../../shared/problem';
import { compilePattern, literalPattern } from '../../patterns/dotnet-pattern';
import { isBlank, takenFrom, verbatim, type Line } from './line';
import { linesToSearch } from './source-lines';
import { needed, type Find } from './strategy';

/** `rest` is what follows the label on the line at `index`. */
type Take = (rest: Line, lines: Line[], index: number) => Block[];

/** In `**Price:** £9` the marks that close the label are no part of the value. */
const CLOSING_MARKS = /^[*_]+(?=\s|$)/;

function nextText(lines: Line[], after: number): number {
  let index = after + 1;
  while (lines[index]?.text.trim() === '') index++;
  return index;
}

function paragraphFrom(lines: Line[], start: number): Line[] {
  const continues = (line: Line | undefined): boolean => line !== undefined && !isBlank(line) && !line.followsGap;
  let end = start + 1;
  while (continues(lines[end])) end++;
  return lines.slice(start, end);
}

const MODES = new Map<string, Take>([
  ['sameLine', (rest) => [takenFrom([rest], rest.text)]],
  [
    'nextLine',
    (_, lines, index) => {
      const next = lines[nextText(lines, index)];
      return next ? [takenFrom([next], next.text.trim())] : [];
    },
  ],
  [
    'untilBlank',
    // A label on a line of its own is often set apart from its text.
    (rest, lines, index) =>
      verbatim(
        isBlank(rest) ? paragraphFrom(lines, nextText(lines, index)) : paragraphFrom(lines, index).with(0, rest),
      ),
  ],
]);

export const afterLabel: Find = (search) => {
  const { label, labelPattern, extractMode } = search.params;
  const pattern = compilePattern(labelPattern || literalPattern(needed(label, 'a label or a labelPattern')), 'i');
  const take = MODES.get(extractMode || 'sameLine');
  if (!take) {
    throw new Failure(
      'strategy-parameter-invalid',
      `Its extractMode “${extractMode}” is not one of ${[...MODES.keys()].join(', ')}.`,
    );
  }
  return linesToSearch(search).flatMap((line, index, lines) => {
    const match = pattern.exec(line.text);
    if (!match) return [];
    const rest = line.text.slice(match.index + match[0].length);
    const text = (line.isMarkup ? rest.replace(CLOSING_MARKS, '') : rest).trim();
    return [take({ ...line, text, block: undefined }, lines, index)];
  });
};

import { textOfRuns } from '../../shared/content';
import { literalPattern } from '../patterns/dotnet-pattern';
import { captureRuns } from '../shape/cut';
import { condition, driftOf } from './clue';
import { anyOf, matchOf, patternCut, type Cut, type Piece } from './cut';
import { markerCuts } from './marker-cuts';
import { numberPattern, shapesOf } from './shapes';
import { isSameText, stemOf, unique } from './words';

/** A value of a known form, alone or by the sign or word beside it: the number after "£", or before "days". */
function shapeCuts(pieces: Piece[]): Cut[] {
  const number = numberPattern(
    pieces.some((piece) => /\d\s\d|\d,\d\d$/.test(piece.value) || /^\s?(€|kr|zł|Kč)/.test(piece.after)),
  );
  const value = pieces[0]?.value ?? '';
  const beside = (side: 'before' | 'after', source: string): string[] => {
    const found = pieces.map((piece) => matchOf(source)(piece[side]));
    return found.every((one) => one !== undefined)
      ? unique(found.map((word) => (side === 'after' ? word.replace(/(?<=\p{L}{3})s$/u, '') : stemOf(word))))
      : [];
  };
  const [signs, words, units] = [
    beside('before', '([\\p{Sc}#№]) ?$'),
    beside('before', '(\\p{L}{2,})[^\\p{L}\\p{N}]{0,4}$'),
    beside('after', '^[ \\u00A0-]?(\\p{L}+|[%°\\p{Sc}])'),
  ];
  const shapes = [...shapesOf(value, number), ...(/^\d/.test(value) ? [{ pattern: number, cost: 1.9 }] : [])];
  return shapes.flatMap(({ pattern, cost }) => {
    const near = Math.min(cost, 0.8);
    return [
      patternCut(`(${pattern})`, cost),
      ...(pattern === number ? [patternCut(`(${pattern})\\D*$`, cost + 0.2)] : []),
      ...(signs.length > 0
        ? [
            patternCut(
              `${signs.every((sign) => /\p{Sc}/u.test(sign)) ? '\\p{Sc}' : anyOf(signs)} ?(${pattern})`,
              near - 0.1,
            ),
          ]
        : []),
      ...(units.length > 0 ? [patternCut(`(${pattern})\\W?${anyOf(units)}`, near, driftOf(units), units)] : []),
      ...(words.length > 0
        ? [patternCut(`${anyOf(words)}\\p{L}*\\W{0,4}(${pattern})`, near + 0.2, driftOf(words), words)]
        : []),
    ];
  });
}

/** The third of the pieces in "a · b · c", or a cell by the head of its row. */
function countedCuts([piece]: Piece[]): Cut[] {
  const line = piece?.before.split('\n').at(-1) ?? '';
  const mark = /([·•|\t,;/–—]) *$/.exec(line)?.[1] ?? /^ *([·•|\t,;/–—])/.exec(piece?.after ?? '')?.[1];
  if (!mark) return [];
  const [separator, other] = mark === '\t' ? ['\\t', '[^\\t\\n]'] : [literalPattern(mark), `[^${mark}\\n]`];
  const cells = line.split(mark);
  const skip = (count: number): string => (count > 0 ? `(?:${other}*${separator}){${count}}` : '');
  const byRow =
    mark === '\t' && cells.length > 1
      ? [
          patternCut(
            `(?m)^${literalPattern(cells[0] ?? '')}\\t${skip(cells.length - 2)}(${other}*)`,
            1,
            0,
            cells.slice(0, 1),
          ),
        ]
      : [];
  const lineNumber = (piece?.before.split('\n').length ?? 1) - 1;
  const lines = lineNumber > 0 ? `(?:.*\\n){${lineNumber}}` : '';
  const leadWords = /^\s*((?:\p{L}+\s+){1,2})$/u
    .exec(cells.at(-1) ?? '')?.[1]
    ?.trim()
    .split(/\s+/).length;
  const lead = leadWords ? `\\s*(?:\\p{L}+\\s+){${leadWords}}` : '';
  return [
    ...byRow,
    {
      ...patternCut(`^${lines}${skip(cells.length - 1)}${lead}(${other}+)`, lines || lead ? 2.2 : 1.5),
      guard: { condition: condition('textContains', mark), cost: 0 },
    },
  ];
}

const captured = (pattern: string, text: string): string => textOfRuns(captureRuns([{ text }], [pattern])).trim();

/** The ways to cut each piece's value out of its text, the likeliest first. */
export function cutsFor(pieces: Piece[], otherLeads: string[] = []): Cut[] {
  if (pieces.every(({ before, after }) => (before + after).trim() === ''))
    return [{ conditions: [], pattern: null, cost: 0 }];
  return [
    ...shapeCuts(pieces),
    ...markerCuts(pieces, []),
    ...(otherLeads.length > 0 ? markerCuts(pieces, otherLeads) : []),
    ...countedCuts(pieces),
  ]
    .filter(({ pattern }) =>
      pieces.every(({ before, value, after }) => isSameText(captured(pattern ?? '', before + value + after), value)),
    )
    .sort((a, b) => a.cost - b.cost);
}

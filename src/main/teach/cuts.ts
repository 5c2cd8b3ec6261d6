import { textOfRuns } from '../../shared/content';
import type { Condition } from '../../shared/files/rule';
import { captureRuns } from '../shape/cut';
import { literalPattern } from '../patterns/dotnet-pattern';
import { DATE_PATTERN } from '../patterns/date-pattern';
import { condition, driftOf, HOLDS_DATE, oneOrMany, type Clue } from './clue';
import { numberPattern, shapesOf } from './shapes';
import { isSameText, stemOf, unique } from './words';

/** A value with the text on either side of it. */
export interface Piece {
  before: string;
  value: string;
  after: string;
}

/** A way to cut a value out of its text, as a rule's conditions and as the one pattern that a mapping needs. */
export interface Cut {
  conditions: Condition[];
  pattern: string | null;
  /** Selects only text that the cut can work on. */
  guard?: Clue;
  cost: number;
  drift?: number;
  isWorded?: boolean;
}

type Edge = [cost: number, markerOf: (side: string) => string | undefined];

const SYMBOL = '[^\\p{L}\\p{N}\\s]';
const matchOf =
  (source: string) =>
  (text: string): string | undefined =>
    new RegExp(source, 'u').exec(text)?.[1];

const STARTS: Edge[] = [
  [0.7, matchOf(`(${SYMBOL}|\\t|\\n) *$`)],
  [0.8, matchOf(`(\\p{L}{2,}[ ]?${SYMBOL}?)\\s*$`)],
  [1, matchOf(`(\\p{L}+ \\p{L}+[ ]?${SYMBOL}?)\\s*$`)],
];
const ENDS: Edge[] = [
  [0.3, matchOf(`^( ?${SYMBOL}|\\t|\\n)`)],
  [0.6, matchOf('^( ?\\p{L}+)')],
  [0.8, matchOf(`^(${SYMBOL}? \\p{L}+)`)],
];

function markersOf(edges: Edge[], sides: string[]): { markers: string[]; cost: number }[] {
  if (sides.every((side) => side.trim() === '')) return [{ markers: [], cost: 0 }];
  return edges.flatMap(([cost, markerOf]) => {
    const markers = sides.filter((side) => side.trim() !== '').map(markerOf);
    return markers.every((marker) => marker !== undefined) ? [{ markers: unique(markers), cost }] : [];
  });
}

const hasWords = (markers: string[]): boolean => /\p{L}/u.test(markers.join(''));

const anyOf = (markers: string[]): string =>
  markers.length === 1 ? literalPattern(markers[0] as string) : `(?:${markers.map(literalPattern).join('|')})`;

/** `markers` are the texts that the pattern leans on. */
function patternCut(pattern: string, cost: number, drift = 0, markers: string[] = []): Cut {
  if (pattern === `(${DATE_PATTERN})`)
    return { conditions: [condition('date')], pattern, guard: { ...HOLDS_DATE, cost: 0 }, cost };
  const guard = {
    condition: condition('textMatchesPattern', pattern),
    cost: 0,
    isSpecific: markers.length === 0 || hasWords(markers),
  };
  return {
    conditions: [condition('patternCapture', pattern)],
    pattern,
    guard,
    cost,
    drift,
    isWorded: hasWords(markers),
  };
}

function markerCuts(pieces: Piece[], otherLeads: string[]): Cut[] {
  const starts = markersOf(STARTS, [...pieces.map(({ before }) => before), ...otherLeads]);
  const ends = markersOf(
    ENDS,
    pieces.map(({ after }) => after),
  );
  const endsAlways = pieces.every(({ after }) => after.trim() !== '');
  return starts.flatMap((start) =>
    ends.flatMap((end) => {
      const [from, to] = [start.markers, end.markers];
      const [cost, drift] = [start.cost + end.cost + 0.3, driftOf(unique([...from.slice(1), ...to.slice(1), '']))];
      const opening =
        from.length > 0
          ? `${/^[a-z]/i.test(from.join('')) ? '\\b' : ''}${anyOf(from.map((marker) => marker.replace(/ +$/, '')))}${from.every((marker) => /\p{L} $/u.test(marker)) ? '\\s+' : '\\s*'}`
          : '^';
      const openEnded = `(?s)${opening}(.+?)${to.length > 0 ? `(?:${anyOf(to)}|$)` : '$'}`;
      // Where something follows the value here, the next document may end with the value.
      if (to.length > 0 && (!endsAlways || from.length > 0))
        return [patternCut(openEnded, cost, drift, [...from, ...to])];
      const conditions = [
        ...(from.length > 0 ? [condition('textFollows', oneOrMany(from))] : []),
        ...(to.length > 0 ? [condition('textPrecedes', oneOrMany(to))] : []),
      ];
      const guard = {
        condition: condition('textContains', oneOrMany(from.length > 0 ? from : to)),
        cost: 0,
        isSpecific: hasWords([...from, ...to]),
      };
      return [{ conditions, pattern: openEnded, guard, cost, drift, isWorded: guard.isSpecific }];
    }),
  );
}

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

import { condition, driftOf, oneOrMany } from './clue';
import { anyOf, hasWords, matchOf, patternCut, type Cut, type Piece } from './cut';
import { unique } from './words';

type Edge = [cost: number, markerOf: (side: string) => string | undefined];

const SYMBOL = '[^\\p{L}\\p{N}\\s]';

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

/** A value by the signs or words that stand before and after it. */
export function markerCuts(pieces: Piece[], otherLeads: string[]): Cut[] {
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

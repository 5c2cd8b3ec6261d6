import type { Condition } from '../../shared/files/rule';
import { DATE_PATTERN } from '../patterns/date-pattern';
import { literalPattern } from '../patterns/dotnet-pattern';
import { condition, HOLDS_DATE, type Clue } from './clue';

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

export const matchOf =
  (source: string) =>
  (text: string): string | undefined =>
    new RegExp(source, 'u').exec(text)?.[1];

export const hasWords = (markers: string[]): boolean => /\p{L}/u.test(markers.join(''));

export const anyOf = (markers: string[]): string =>
  markers.length === 1 ? literalPattern(markers[0] as string) : `(?:${markers.map(literalPattern).join('|')})`;

/** `markers` are the texts that the pattern leans on. */
export function patternCut(pattern: string, cost: number, drift = 0, markers: string[] = []): Cut {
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

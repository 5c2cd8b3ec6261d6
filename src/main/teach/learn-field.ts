import type { Rule } from '../../shared/files/rule';
import type { Classroom } from './classroom';
import type { Item } from './family';
import { fallbackFor } from './learn-fallback';
import { bestOf, candidatesFor, type Candidate } from './learn-rule';
import { isWhole, textOf, type Occurrence } from './locate';
import { pieceOf, readingsFor } from './readings';
import { headingsOver, isProse, kindOf, styleDistance } from './traits';
import { spellingLikeness } from './words';

export interface LearnedField {
  ruleKey: string;
  rule: Rule;
  fallback?: Rule;
}

interface FieldTask {
  /** For each sample that has an answer, the places where it stands. */
  places: Occurrence[][];
  counters: Item[];
  /** Whether a picture among the text would show in the field. */
  showsPictures: boolean;
}

const MOST_PLACES = 4;

/** A value is more likely meant where it stands alone or after a label than where running text mentions it. */
function obscurity([mark]: Occurrence): number {
  if (isWhole(mark)) return 0;
  const { before, after } = pieceOf(mark);
  if (/[:\t]\s*\p{Sc}?$/u.test(before)) return 0.1;
  const isInWord = /[\p{L}\p{N}][-./]$/u.test(before) || /^[-./][\p{L}\p{N}]/u.test(after);
  return 0.4 + (isProse(mark.item) && kindOf(mark.item) !== 'table' ? 1.2 : 0) + (isInWord ? 1.5 : 0);
}

function unlikeness([a]: Occurrence, [b]: Occurrence): number {
  const [mine, theirs] = [pieceOf(a), pieceOf(b)];
  const surroundings = [
    [mine.before.slice(-16), theirs.before.slice(-16)],
    [mine.after.slice(0, 10), theirs.after.slice(0, 10)],
    [headingsOver(a.item)[0]?.text ?? '', headingsOver(b.item)[0]?.text ?? ''],
  ] as const;
  const apart = surroundings.reduce(
    (sum, [one, other]) => sum + (one === other ? 0 : 1 - spellingLikeness(one, other)),
    0,
  );
  return (
    styleDistance(a.item, b.item) +
    apart / 2 +
    (isWhole(a) === isWhole(b) ? 0 : 2) +
    (a.item.ruleKey === b.item.ruleKey ? 0 : 9)
  );
}

/** The best rule that gives every answer, if there is one. */
export function learnField(
  room: Classroom,
  { places: [firsts = [], ...rest], counters, showsPictures }: FieldTask,
): LearnedField | undefined {
  const leads = firsts.toSorted((a, b) => obscurity(a) - obscurity(b)).slice(0, MOST_PLACES);
  const plainest = leads[0] ? obscurity(leads[0]) : 0;
  const candidates = (isWordless: boolean): Candidate[] =>
    leads
      .filter((lead) => obscurity(lead) < plainest + 1.5)
      .flatMap((lead) => {
        const occurrences = [
          lead,
          ...rest.flatMap((places) => places.toSorted((a, b) => unlikeness(lead, a) - unlikeness(lead, b)).slice(0, 1)),
        ];
        const answers = occurrences.map((marks) => ({
          items: marks.map(({ item }) => item),
          texts: marks.map(textOf),
        }));
        const isHarmless = (item: Item): boolean => !showsPictures && kindOf(item) === 'image';
        const found = candidatesFor(room, {
          answers,
          readings: readingsFor(room, occurrences),
          counters,
          isHarmless,
          isWordless,
        });
        return found.map((candidate) => ({ ...candidate, cost: candidate.cost + obscurity(lead) }));
      });
  const wordless = candidates(true);
  const best = bestOf([...candidates(false), ...wordless]);
  return best && { ...best, fallback: best.isWorded ? fallbackFor(room, best, wordless) : undefined };
}

import { textOfRuns } from '../../shared/content';
import { withDefaults } from '../../shared/files/normalise';
import { Rule, type Replacement } from '../../shared/files/rule';
import { valueWithin } from '../shape/labels';
import type { Classroom } from './classroom';
import { condition, type Clue } from './clue';
import type { Cut, Piece } from './cut';
import { cutsFor } from './find-cuts';
import { isWhole, textOf, type Mark, type Occurrence } from './locate';
import { labelClue } from './text-clues';
import { inlineLabel, styleDistance } from './traits';
import { unique } from './words';

/** How a value is read from the elements that hold it. */
export interface Reading {
  /** Conditions that the rule must have for the reading to work. */
  guards: Clue[];
  cut: Cut;
  replacements?: Replacement[];
}

export const UNCUT: Reading = { guards: [], cut: { conditions: [], pattern: null, cost: 0 } };

const MOST_CUTS = 4;

export const pieceOf = (mark: Mark): Piece => ({
  before: mark.item.text.slice(0, mark.start),
  value: textOf(mark),
  after: mark.item.text.slice(mark.end),
});

function labelOf(mark: Mark, type: string): string | undefined {
  const lines = pieceOf(mark).before.split('\n');
  const cells = (lines.at(-1) ?? '').split('\t');
  if (type === 'underLabel') return lines.at(-2)?.split('\t')[cells.length - 1];
  return inlineLabel(cells.at(-1) ?? '') ?? cells.at(-2);
}

function labelledReadings(room: Classroom, marks: Mark[], type: string): Reading[] {
  const captions = marks.map((mark) => ({ item: mark.item, text: labelOf(mark, type) ?? '' }));
  if (captions.some(({ text }) => !/\p{L}/u.test(text) || text.length > 60)) return [];
  const guard = labelClue(room, type, captions);
  const pieces = marks.flatMap((mark): Piece[] => {
    const held = textOfRuns(valueWithin(guard.condition, mark.item.element) ?? []);
    const from = mark.item.text.lastIndexOf(held, mark.start);
    if (held === '' || from < 0 || from + held.length < mark.end) return [];
    return [{ before: held.slice(0, mark.start - from), value: textOf(mark), after: held.slice(mark.end - from) }];
  });
  if (pieces.length < marks.length) return [];
  const cost = guard.cost + (type === 'underLabel' ? 0.2 : 0);
  // The label has done the choosing, so the cut is a small matter.
  return cutsFor(pieces)
    .slice(0, 2)
    .map((cut) => ({ guards: [{ ...guard, cost }], cut: { ...cut, cost: cut.cost / 4 } }));
}

/** Where a value follows a word such as "By", the words that open the same line in several other samples. */
function otherLeads({ family }: Classroom, marks: Mark[]): string[] {
  const [{ item }] = marks as Occurrence;
  if (!marks.every((mark) => /^(\p{L}+ ){1,3}$/u.test(pieceOf(mark).before))) return [];
  const lines = family.samples.map((sample) =>
    family.itemsOf(sample).filter((other) => styleDistance(item, other) === 0),
  );
  const texts = lines.flatMap((alike) => (alike.length === 1 ? alike.map(({ text }) => text) : []));
  const leads = texts.flatMap((text) => {
    const openings = [3, 2, 1].flatMap((count) => new RegExp(`^(\\p{L}+ ){${count}}`, 'u').exec(text)?.[0] ?? []);
    const countOf = (opening: string): number => texts.filter((other) => other.startsWith(opening)).length;
    return (
      openings.find((opening) => countOf(opening) > 1 && countOf(opening) === countOf(openings.at(-1) ?? '')) ?? []
    );
  });
  return unique(leads).filter((lead) => !marks.some((mark) => pieceOf(mark).before === lead));
}

/** `occurrences` holds the value's place in each sample that has an answer. */
export function readingsFor(room: Classroom, occurrences: Occurrence[]): Reading[] {
  if (occurrences.flat().every(isWhole)) return [UNCUT];
  const marks = occurrences.map(([first]) => first);
  if (occurrences.some(({ length }) => length > 1)) {
    const leads = unique(marks.map((mark) => pieceOf(mark).before.trim()).filter(Boolean));
    const replacements = leads.map((find) => ({
      findType: 'textBeginsWith',
      find,
      replaceType: 'replaceWith',
      replace: '',
    }));
    return [{ ...UNCUT, cut: { ...UNCUT.cut, cost: 1 }, replacements }];
  }
  const labelled = ['besideLabel', 'underLabel'].flatMap((type) => labelledReadings(room, marks, type));
  const plain = cutsFor(marks.map(pieceOf), otherLeads(room, marks)).map((cut) => ({
    guards: cut.guard ? [cut.guard] : [],
    cut,
  }));
  return [
    ...labelled,
    ...[true, false].flatMap((isWorded) =>
      plain.filter(({ cut }) => Boolean(cut.isWorded) === isWorded).slice(0, MOST_CUTS),
    ),
  ];
}

export function ruleOf(clues: Clue[], { cut, replacements }: Reading, take = 'all'): Rule {
  const tests = clues.filter(({ isException }) => !isException).map((clue) => clue.condition);
  const exceptions = clues.filter(({ isException }) => isException).map((clue) => clue.condition);
  return withDefaults(Rule, {
    conditions: [...tests, ...(cut.conditions.length > 0 ? [condition('segment'), ...cut.conditions] : [])],
    ...(exceptions.length > 0 && { exceptions }),
    ...(replacements && { textReplacements: replacements }),
    ...(take !== 'all' && { take }),
  });
}

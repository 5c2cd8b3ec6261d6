import { splitConditions } from '../../shared/area-rules';
import type { ValueTransform } from '../../shared/files/map-file';
import type { Rule } from '../../shared/files/rule';
import { PART_NAMES, type PartName } from '../../shared/section';
import type { Classroom } from './classroom';
import { condition, type Clue } from './clue';
import type { Piece } from './cut';
import type { Item } from './family';
import { cutsFor } from './find-cuts';
import { bestOf, candidatesFor, type Candidate, type RuleTask } from './learn-rule';
import { isWhole, textOf, type Mark } from './locate';
import { pieceOf, UNCUT } from './readings';
import type { PropertyPlaces } from './repeat-places';
import { isProse, kindOf } from './traits';
import { unique } from './words';

/** One property of the block, with its places in each sample that has an answer. */
export interface RepeatedProperty {
  alias: string;
  /** Names the rule. */
  label: string;
  places: PropertyPlaces[];
  /** Whether a picture among the text would show in the property. */
  showsPictures: boolean;
}

export interface LearnedGroup {
  ruleKey: string;
  rules: Rule[];
  /** The properties that could be learned. */
  sources: { alias: string; part: PartName; transforms: ValueTransform[] }[];
}

const marksOf = ({ places }: RepeatedProperty): Mark[] => places.flatMap(({ occurrences }) => occurrences.flat());
const itemsOf = (properties: RepeatedProperty[]): Item[] =>
  unique(properties.flatMap(({ places }) => places.flatMap(({ items }) => items)));
const firstIndex = (properties: RepeatedProperty[]): number =>
  Math.min(...properties.map(({ places }) => places[0]?.items[0]?.index ?? Infinity));

/** Properties that are cut from the same elements share a part. The one that comes first is the title. */
function shareParts(properties: RepeatedProperty[]): RepeatedProperty[][] {
  const parts: RepeatedProperty[][] = [];
  for (const property of properties) {
    const shared = parts.find((part) => itemsOf(part).some((item) => itemsOf([property]).includes(item)));
    if (shared) shared.push(property);
    else parts.push([property]);
  }
  const [title = [], ...rest] = parts.sort((a, b) => firstIndex(a) - firstIndex(b));
  const length = (part: RepeatedProperty[]): number => itemsOf(part).reduce((sum, { text }) => sum + text.length, 0);
  const [content = [], description = [], ...others] = rest.sort((a, b) => length(b) - length(a));
  return [title, content, description, others.flat()];
}

function splitOf(title: RepeatedProperty[]): Rule['split'] {
  const marks = title.flatMap(marksOf);
  const { body } = (marks[0] as Mark).item.element;
  const linesOf = (item: Item): number =>
    unique(marks.filter((mark) => mark.item === item).map((mark) => pieceOf(mark).before.split('\n').length)).length;
  if (body?.kind !== 'table')
    return marks.some(({ item }) => linesOf(item) > 1) &&
      title.every((one) => marksOf(one).length > itemsOf([one]).length)
      ? 'lines'
      : undefined;
  const usesFirstRow = marks.some((mark) => !pieceOf(mark).before.includes('\n'));
  return usesFirstRow || body.rows[0]?.every(({ header }) => header) ? 'rows' : 'rowsAfterFirst';
}

/** The text around a value within its own line, and its own cell. */
function narrowed({ before, value, after }: Piece, separator: string): Piece {
  return { before: before.split(separator).at(-1) ?? '', value, after: after.split(separator)[0] ?? '' };
}

function transformsFor(
  property: RepeatedProperty,
  split: Rule['split'],
  isCrowded: boolean,
): ValueTransform[] | undefined {
  const stretches = property.places.flatMap(({ occurrences }) => occurrences);
  if (!split && stretches.flat().every(isWhole)) return isCrowded ? undefined : [];
  const pieces = stretches.map((marks) => ({
    ...pieceOf(marks[0]),
    value: marks.map(textOf).join('\n\n'),
    after: pieceOf(marks.at(-1) as Mark).after,
  }));
  const inLines = split
    ? pieces.map((piece) => narrowed(piece, '\n'))
    : pieces.map((piece) =>
        isCrowded ? { ...piece, before: `\n${piece.before}`, after: `${piece.after}\nx` } : piece,
      );
  const columns = split?.startsWith('rows') ? unique(inLines.map(({ before }) => before.split('\t').length)) : [];
  const cuts = cutsFor(columns.length === 1 ? inLines.map((piece) => narrowed(piece, '\t')) : inLines);
  const [cut] = cuts
    .filter(({ guard }) => !isCrowded || guard?.isSpecific)
    .sort((a, b) => a.cost + (a.drift ?? 0) - b.cost - (b.drift ?? 0));
  if (!cut) return undefined;
  return [
    ...(columns.length === 1 ? [{ type: 'column', params: { column: columns[0] } }] : []),
    ...(cut.pattern ? [{ type: 'capture', params: { pattern: cut.pattern } }] : []),
  ];
}

function taskFor(part: RepeatedProperty[], counters: Item[]): RuleTask {
  const items = itemsOf(part);
  const answers = unique(items.map(({ sample }) => sample)).map((sample) => {
    const own = items.filter((item) => item.sample === sample).sort((a, b) => a.index - b.index);
    return { items: own, texts: own.map(({ text }) => text) };
  });
  const picturesMatter = part.some(({ showsPictures }) => showsPictures);
  return {
    answers,
    readings: [UNCUT],
    counters,
    isRepeated: true,
    isHarmless: (item) => !picturesMatter && kindOf(item) === 'image',
  };
}

/** A part is found by the title that it follows, since text before the first title would open a block of its own. */
function learnPart(room: Classroom, task: RuleTask, title: Candidate, taken: Item[]): Candidate | undefined {
  const { tests } = splitConditions(title.rule);
  const clue = (type: string, cost: number): Clue => ({ condition: condition(type, tests), cost, isSpecific: true });
  const clues = [clue('rightAfterElement', task.answers.some(({ items }) => items.some(isProse)) ? 2.4 : 0.8)];
  // Under a heading, a part ends with its section; after any other title, only its looks end it.
  const guards = [
    ...(title.items.every((item) => kindOf(item) === 'heading') ? [clue('underHeading', 0)] : []),
    clue('afterElement', 1),
  ];
  return bestOf(guards.flatMap((guard) => candidatesFor(room, { ...task, group: { taken, clues, guards: [guard] } })));
}

/** A group of rules that gives one section for each copy of a block. */
export function learnRepeat(
  room: Classroom,
  properties: RepeatedProperty[],
  counters: Item[],
): LearnedGroup | undefined {
  const parts = shareParts(properties.filter((property) => marksOf(property).length > 0));
  const [titled = []] = parts;
  if (titled.length === 0) return undefined;
  const split = splitOf(titled);
  const title = bestOf(candidatesFor(room, { ...taskFor(titled, counters), isRepeated: !split }));
  if (!title) return undefined;

  const learned: LearnedGroup = { ruleKey: title.ruleKey, rules: [], sources: [] };
  const taken: Item[] = [];
  // The narrowest rules go first, since the first rule that matches takes the element.
  for (const index of [0, 3, 2, 1]) {
    const [part = [], name] = [parts[index], PART_NAMES[index] as PartName];
    if (part.length === 0) continue;
    const found = index === 0 ? title : learnPart(room, taskFor(part, counters), title, taken);
    if (!found || found.ruleKey !== title.ruleKey) continue;
    taken.push(...found.items);
    learned.rules.push({
      ...found.rule,
      role: part.map(({ label }) => label).join(' and '),
      part: name,
      ...(index === 0 && split && { split }),
    });
    const isCrowded = shareParts(part).filter(({ length }) => length > 0).length > 1;
    for (const property of part) {
      const transforms = transformsFor(property, index === 0 ? split : undefined, isCrowded);
      if (transforms) learned.sources.push({ alias: property.alias, part: name, transforms });
    }
  }
  return learned;
}

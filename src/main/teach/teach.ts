import type { Lesson } from '../../shared/files/studio-file';
import { saysEmpty, subjectOf } from '../../shared/lessons';
import { Failure, warning, type Outcome, type Place, type Problem } from '../../shared/problem';
import { labelOfTarget, resolveTargets, type Target } from '../../shared/targets';
import { localeOf, modeOf, type Workflow } from '../../shared/workflow';
import type { Classroom } from './classroom';
import { Family, type Item, type Sample } from './family';
import { guessLocale, placesOf, typedLesson } from './find-lessons';
import { learnField } from './learn-field';
import { learnRepeat, type RepeatedProperty } from './learn-repeat';
import { isWhole, textOf, type Occurrence } from './locate';
import { placesOfCopies, placesOfPointed } from './repeat-places';
import { Wordings } from './wordings';
import { unique, wordsOf } from './words';
import { withBlockGroup, withFieldRule } from './write-rules';

/** A lesson with its field, and everywhere that its text stands in its sample. */
interface Placed {
  lesson: Lesson;
  target: Target;
  places: Occurrence[];
}

function classroomOf(family: Family, locale: string | null, placed: Placed[]): Classroom {
  const values = placed
    .filter(({ lesson }) => !lesson.isCounter)
    .flatMap(({ places, lesson }) =>
      (places.find(([mark]) => isWhole(mark)) ?? places[0] ?? []).map((mark) => ({ mark, lesson })),
    );
  const names = values.filter(
    ({ mark, lesson }) =>
      !lesson.repeat && wordsOf(textOf(mark)).length <= 8 && mark.item.element.body?.kind !== 'listItem',
  );
  return {
    family,
    locale,
    wordings: new Wordings(family),
    valueItems: new Set(values.filter(({ mark }) => isWhole(mark)).map(({ mark }) => mark.item)),
    holdingItems: new Set(values.filter(({ mark }) => !isWhole(mark)).map(({ mark }) => mark.item)),
    valueWords: new Set(names.flatMap(({ mark }) => wordsOf(textOf(mark).toLowerCase()))),
  };
}

function countersOf({ family }: Classroom, placed: Placed[]): Item[] {
  return placed.flatMap(({ lesson, places }) => {
    if (lesson.isCounter) return places.flat().map(({ item }) => item);
    return saysEmpty(lesson) && !lesson.repeat ? family.itemsOf(lesson.sample) : [];
  });
}

/** Where the examples themselves hold pictures, any that lie among the text are welcome. */
function showsPictures({ property }: Target, shown: Placed[]): boolean {
  const hasPictures = shown.some(
    ({ lesson, target }) => target.property.alias === property.alias && /<img\b|!\[/.test(lesson.text),
  );
  return ['richText', 'mediaPicker'].includes(property.type) && !hasPictures;
}

function teachField(room: Classroom, workflow: Workflow, shown: Placed[], counters: Item[]): Workflow | undefined {
  const { target } = shown[0] as Placed;
  const learned = learnField(room, {
    places: shown.map(({ places }) => places),
    counters,
    showsPictures: showsPictures(target, shown),
  });
  return learned && withFieldRule(workflow, target, learned);
}

function teachBlock(room: Classroom, workflow: Workflow, shown: Placed[], counters: Item[]): Workflow | undefined {
  const targets = [...new Map(shown.map(({ target }) => [target.property.alias, target])).values()];
  const bySample = unique(shown.map(({ lesson }) => lesson.sample)).map((sample) => {
    const own = targets.map(({ property }) =>
      shown.filter(({ lesson, target }) => lesson.sample === sample && target.property.alias === property.alias),
    );
    if (own.flat().some(({ lesson }) => lesson.item == null))
      return placesOfPointed(
        own.map((all) => all.flatMap(({ places }) => places.slice(0, 1))),
        counters,
      );
    const copies = unique(own.flat().map(({ lesson }) => lesson.item ?? 0)).sort((a, b) => a - b);
    return placesOfCopies(
      own.map((all) => copies.map((copy) => all.find(({ lesson }) => lesson.item === copy)?.places ?? [])),
      room.family.itemsOf(sample),
    );
  });
  const properties = targets.map((target, at): RepeatedProperty => ({
    alias: target.property.alias,
    label: target.property.label || target.property.alias,
    showsPictures: showsPictures(target, shown),
    places: bySample.flatMap((all) => all[at] ?? []),
  }));
  const learned = learnRepeat(room, properties, counters);
  return learned && withBlockGroup(workflow, targets, learned);
}

/** Where no rule fits every sample's answer, one that fits the others is better than none. */
function teachSubject(room: Classroom, workflow: Workflow, placed: Placed[]): Workflow | undefined {
  const shown = placed.filter(({ lesson, places }) => !lesson.isCounter && places.length > 0);
  const samples = unique(shown.map(({ lesson }) => lesson.sample));
  const allButOne =
    samples.length > 2
      ? samples
          .slice(-4)
          .reverse()
          .map((left) => samples.filter((sample) => sample !== left))
      : [];
  if (samples.length === 0) return undefined;
  for (const chosen of [samples, ...allButOne, ...(samples.length > 1 ? [samples.slice(0, 1)] : [])]) {
    const own = shown.filter(({ lesson }) => chosen.includes(lesson.sample));
    const taught = (shown[0]?.lesson.repeat ? teachBlock : teachField)(room, workflow, own, countersOf(room, placed));
    if (taught) return taught;
  }
  return undefined;
}

function notFound({ lesson, target }: Placed): Problem {
  const shown = lesson.text.length > 50 ? `${lesson.text.slice(0, 50)}…` : lesson.text;
  const place = { file: lesson.sample, target: target.property.alias, blockKey: target.block?.key };
  return warning(
    'value-not-found',
    `The value “${shown.replace(/\s+/g, ' ')}” for ${labelOfTarget(target)} is not in ${lesson.sample}.`,
    place,
  );
}

export const nothingToLearn = (label: string, place: Place): Problem =>
  warning('examples-empty', `Every example of ${label} is empty, so there is nothing to learn it from.`, place);

/** Says which of a subject's lessons can teach nothing. */
function unusable(own: Placed[]): Problem[] {
  const [first] = own;
  if (first && own.every(({ lesson }) => saysEmpty(lesson))) {
    const { property, block } = first.target;
    return [nothingToLearn(labelOfTarget(first.target), { target: property.alias, blockKey: block?.key })];
  }
  return own
    .filter(({ lesson, places }) => places.length === 0 && !saysEmpty(lesson) && !lesson.isCounter)
    .map(notFound);
}

/**
 * Writes ordinary rules and mappings that give the values of the workflow's lessons. Samples without lessons help to
 * choose among rules. With `subjects`, only those fields are taught again.
 */
export function teach(workflow: Workflow, samples: Sample[], subjects?: string[]): Outcome<Workflow> {
  if (!workflow.studio || modeOf(workflow) !== 'studio')
    throw new Failure('needs-studio-mode', 'Teaching needs a workflow in studio mode.');
  const family = new Family(workflow, samples);
  const lessons = (workflow.studio.lessons ?? []).filter(({ sample }) => family.samples.includes(sample));
  const locale = localeOf(workflow) ?? guessLocale(family, lessons);
  const placed = lessons.flatMap((lesson) =>
    resolveTargets(workflow.destination, lesson).map((target) => ({
      lesson,
      target,
      places: saysEmpty(lesson) ? [] : placesOf(family, typedLesson(lesson, target.property.type, locale), locale),
    })),
  );

  const room = classroomOf(family, locale, placed);
  const problems: Problem[] = [];
  let taught: Workflow = { ...workflow, studio: { ...workflow.studio, ...(locale && { locale }) } };
  for (const subject of subjects ?? unique(lessons.map(subjectOf))) {
    const own = placed.filter(({ lesson }) => subjectOf(lesson) === subject);
    problems.push(...unusable(own));
    taught = teachSubject(room, taught, own) ?? taught;
  }
  return { value: taught, problems };
}

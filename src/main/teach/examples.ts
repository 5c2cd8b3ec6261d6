import type { DestinationFile } from '../../shared/files/destination-file';
import { isObject } from '../../shared/files/normalise';
import type { Lesson } from '../../shared/files/studio-file';
import { subjectOf } from '../../shared/lessons';
import { Failure, type Problem } from '../../shared/problem';
import type { Workflow } from '../../shared/workflow';
import { addressFor, blockFor } from './example-targets';
import { nothingToLearn } from './teach';
import { unique } from './words';

/** What the fields should hold for one sample. A list of objects is a repeated block. */
interface Example {
  sample: string;
  values: Record<string, unknown>;
}

/** Also takes a value as `preview` prints it. */
function textOf(value: unknown, target: string): string {
  if (Array.isArray(value)) return value.map((item) => textOf(item, target)).join('\n');
  if (!isObject(value)) return String(value ?? '');
  const text = value.markup ?? value.date;
  if (typeof text !== 'string')
    throw new Failure('example-invalid', `The value of “${target}” must be text, a number, or a list of them.`);
  return text;
}

const isEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0;

const isRepeated = (value: unknown): value is Record<string, unknown>[] =>
  Array.isArray(value) && value.length > 0 && value.every((item) => isObject(item) && !('markup' in item));

/** Puts lessons in place of those that the same samples had for the same fields. */
export function withLessons(workflow: Workflow, lessons: Lesson[]): Workflow {
  const replaced = new Set(lessons.map((lesson) => `${lesson.sample}/${subjectOf(lesson)}`));
  const kept = (workflow.studio?.lessons ?? []).filter(
    (lesson) => !replaced.has(`${lesson.sample}/${subjectOf(lesson)}`),
  );
  return { ...workflow, studio: workflow.studio && { ...workflow.studio, lessons: [...kept, ...lessons] } };
}

/** The examples as lessons, and a destination that has a text field for each target that it lacked. */
export function lessonsOf(
  original: DestinationFile,
  examples: Example[],
): { destination: DestinationFile; lessons: Lesson[]; problems: Problem[] } {
  const destination = structuredClone(original);
  const lessons = examples.flatMap(({ sample, values }) =>
    Object.entries(values).flatMap(([name, value]): Lesson[] => {
      if (isEmptyList(value)) return [];
      if (!isRepeated(value)) return [{ sample, ...addressFor(destination, name), text: textOf(value, name) }];
      const { key: blockKey } = blockFor(destination, name, unique(value.flatMap(Object.keys)));
      return value.flatMap((copy, item) =>
        Object.entries(copy).map(([target, own]) => ({
          sample,
          target,
          blockKey,
          text: textOf(own, target),
          repeat: true,
          item,
        })),
      );
    }),
  );
  // An empty list makes no lesson, since it may stand for a field or for a block.
  const unfilled = unique(examples.flatMap(({ values }) => Object.keys(values))).filter((name) =>
    examples.every(({ values }) => !(name in values) || isEmptyList(values[name])),
  );
  return { destination, lessons, problems: unfilled.map((name) => nothingToLearn(`“${name}”`, { target: name })) };
}

import type { Lesson } from '../../shared/files/studio-file';
import { subjectOf } from '../../shared/lessons';
import { problemOf, warning, type Outcome, type Problem } from '../../shared/problem';
import { targetId } from '../../shared/targets';
import { localeOf, type Workflow } from '../../shared/workflow';
import type { ParsedSource, Parser } from '../extract/parsed-source';
import type { SourceInput } from '../extract/source-input';
import { unmetLessons } from '../teach/check-lessons';
import { teach } from '../teach/teach';
import { detectOnce } from './detect-once';
import { evaluateParsed } from './evaluate';
import { parseFor, type EvaluateOptions } from './source-values';

export interface ReadSample {
  name: string;
  parsed: ParsedSource;
}

export interface SampleOpener {
  name: string;
  open(): Promise<SourceInput>;
}

/** More samples without answers than this add time and no evidence. */
const MOST_UNANSWERED = 24;
const MOST_KEPT = 3;

/** A sample that cannot be read is left out with a warning, unless it has lessons. */
export async function readSamples(
  workflow: Workflow,
  inputs: SampleOpener[],
  parser: Parser,
  options?: EvaluateOptions,
): Promise<Outcome<ReadSample[]>> {
  const isAnswered = ({ name }: SampleOpener): boolean =>
    workflow.studio?.lessons?.some(({ sample }) => sample === name) ?? false;
  const chosen = [
    ...inputs.filter(isAnswered),
    ...inputs.filter((input) => !isAnswered(input)).slice(0, MOST_UNANSWERED),
  ];
  const problems: Problem[] = [];
  const read = await Promise.all(
    chosen.map(async (input) => {
      try {
        return [{ name: input.name, parsed: await parseFor(workflow, await input.open(), parser, options) }];
      } catch (thrown) {
        if (isAnswered(input)) throw thrown;
        const { code, message } = problemOf(thrown);
        problems.push(warning(code, message, { file: input.name }));
        return [];
      }
    }),
  );
  return { value: read.flat(), problems };
}

/** Teaches from the workflow's lessons, then runs the result to see which of them it meets. */
export async function teachWorkflow(
  workflow: Workflow,
  samples: ReadSample[],
  subjects?: string[],
): Promise<Outcome<Workflow>> {
  const detected = samples.map(({ name, parsed }) => ({ name, detection: detectOnce(parsed, workflow).value }));
  const { value: taught, problems } = teach(workflow, detected, subjects);
  const placeOf = ({ place }: Problem): string => `${place?.file}/${targetId(place?.target ?? '', place?.blockKey)}`;
  const reported = new Set(problems.map(placeOf));

  for (const { name, parsed } of samples) {
    const lessons = (taught.studio?.lessons ?? []).filter(
      (lesson) => lesson.sample === name && (!subjects || subjects.includes(subjectOf(lesson))),
    );
    if (lessons.length === 0) continue;
    const { preview } = await evaluateParsed(taught, { name }, parsed);
    problems.push(
      ...unmetLessons(taught.destination, lessons, preview, localeOf(taught)).filter(
        (problem) => !reported.has(placeOf(problem)),
      ),
    );
  }
  return { value: taught, problems };
}

/** What rules that were written by hand give in a few samples, so that teaching them one more case keeps the rest. */
export async function lessonsOfPresentValues(
  workflow: Workflow,
  samples: ReadSample[],
  subjects: string[],
): Promise<Lesson[]> {
  const bySample: Lesson[][] = [];
  for (const { name, parsed } of subjects.length > 0 ? samples : []) {
    const { fields } = (await evaluateParsed(workflow, { name }, parsed)).preview;
    const lessons = fields.map(({ target, blockKey, index, type, text, elementIds }): Lesson => ({
      sample: name,
      target,
      blockKey,
      text: type === 'mediaPicker' ? '' : text,
      elementId: elementIds[0],
      ...(index !== undefined && { repeat: true, item: index }),
    }));
    bySample.push(lessons.filter((lesson) => subjects.includes(subjectOf(lesson))));
  }
  return bySample
    .filter(({ length }) => length > 0)
    .slice(0, MOST_KEPT)
    .flat();
}

import { join } from 'node:path';
import type { TeachingCalls, WorkflowWithSamples } from '../../../shared/api/teaching';
import type { Lesson } from '../../../shared/files/studio-file';
import { subjectOf, withLesson } from '../../../shared/lessons';
import { Failure, type Outcome } from '../../../shared/problem';
import { SAMPLES_FOLDER, type Workflow } from '../../../shared/workflow';
import { draftRules } from '../../teach/draft';
import { nearestMiss } from '../../teach/nearest-miss';
import { listSamples } from '../../workspace/list-workflows';
import { detectOnce } from '../detect-once';
import type { FetchedPage } from '../fetch-page';
import { withPageLessons } from '../learn-from-page';
import { openSample } from '../source-shelf';
import { lessonsOfPresentValues, readSamples, teachWorkflow, type ReadSample } from '../teach-workflow';
import { workflowFolder } from '../workflow-folder';
import { readSubject } from './read-subject';
import type { TaskContext, Tasks } from './tasks';

type Task<Name extends keyof TeachingCalls> = Tasks<TeachingCalls, Name>[Name];

const withStoredLessons = (workflow: Workflow, lessons: Lesson[]): Workflow => ({
  ...workflow,
  studio: workflow.studio && { ...workflow.studio, lessons },
});

function sampleNamed(samples: ReadSample[], name: string): ReadSample {
  const sample = samples.find((one) => one.name === name);
  if (!sample) throw new Failure('sample-missing', `${name} is not among the workflow’s samples that can be read.`);
  return sample;
}

async function samplesOf(
  { workspace, parser }: TaskContext,
  { alias, workflow }: WorkflowWithSamples,
  first?: string,
): Promise<ReadSample[]> {
  const folder = await workflowFolder(workspace, alias);
  const names = (await listSamples(folder)).sort((a, b) => Number(b === first) - Number(a === first));
  const openers = names.map((name) => ({
    name,
    open: () => openSample(workspace, join(folder, SAMPLES_FOLDER, name)),
  }));
  return (await readSamples(workflow, openers, parser)).value;
}

export const learn: Task<'teach.learn'> = async (context, { alias, workflow, lessons, keepsOthers }) => {
  const stored = workflow.studio?.lessons ?? [];
  const samples = await samplesOf(context, { alias, workflow: withStoredLessons(workflow, [...stored, ...lessons]) });
  const subjects = [...new Set(lessons.map(subjectOf))];
  const untaught = keepsOthers
    ? subjects.filter((subject) => !stored.some((lesson) => subjectOf(lesson) === subject))
    : [];
  const present = await lessonsOfPresentValues(
    workflow,
    samples.filter(({ name }) => !lessons.some(({ sample }) => sample === name)),
    untaught,
  );
  return teachWorkflow(
    withStoredLessons(workflow, lessons.reduce(withLesson, [...stored, ...present])),
    samples,
    subjects,
  );
};

export async function learnFromPage(
  context: TaskContext,
  { alias, sample, page }: { alias: string; sample: string; page: FetchedPage },
): Promise<Outcome<Workflow>> {
  const samples = await samplesOf(context, { alias, workflow: page.workflow }, sample);
  const ready = withPageLessons(page, sampleNamed(samples, sample));
  const { value, problems } = await teachWorkflow(ready.value, samples);
  return { value, problems: [...ready.problems, ...problems] };
}

export const draft: Task<'teach.draft'> = async (context, { alias, workflow, sample }) => {
  const samples = await samplesOf(context, { alias, workflow }, sample);
  const detected = samples.map(({ name, parsed }) => ({ name, detection: detectOnce(parsed, workflow).value }));
  return draftRules(workflow, detected, sampleNamed(samples, sample).name);
};

export const findNearestMiss: Task<'samples.nearestMiss'> = async (context, { target, blockKey, ...subject }) =>
  nearestMiss(subject.workflow, (await readSubject(context, subject)).detected.value, { target, blockKey });

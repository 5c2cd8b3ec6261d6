import { join } from 'node:path';
import type { TeachingCalls } from '../../../shared/api/teaching';
import type { Lesson } from '../../../shared/files/studio-file';
import { subjectOf, withLesson } from '../../../shared/lessons';
import { Failure, type Outcome } from '../../../shared/problem';
import { SAMPLES_FOLDER, type Workflow } from '../../../shared/workflow';
import { draftRules } from '../../teach/draft';
import { nearestMiss } from '../../teach/nearest-miss';
import { listSamples } from '../../workspace/list-workflows';
import { checkSamples } from '../check-samples';
import type { Context, Handlers } from '../context';
import { detectOnce } from '../detect-once';
import { withPageLessons } from '../learn-from-page';
import { readSubject } from '../read-subject';
import {
  lessonsOfPresentValues,
  readSamples,
  teachWorkflow,
  type ReadSample,
  type SampleOpener,
} from '../teach-workflow';
import { workflowFolder } from '../workflow-folder';

const withStoredLessons = (workflow: Workflow, lessons: Lesson[]): Workflow => ({
  ...workflow,
  studio: workflow.studio && { ...workflow.studio, lessons },
});

function sampleNamed(samples: ReadSample[], name: string): ReadSample {
  const sample = samples.find((one) => one.name === name);
  if (!sample) throw new Failure('sample-missing', `${name} is not among the workflow’s samples that can be read.`);
  return sample;
}

export function teachingCalls(context: Context): Handlers<TeachingCalls> {
  const { sources, parser, sites } = context;
  const folderOf = (alias: string): Promise<string> => workflowFolder(context.workspace.folder, alias);

  /** Through the shelf, which keeps a link from leading out of the workspace. */
  const opener = (folder: string, name: string): SampleOpener => ({
    name,
    open: () => sources.read(sources.addSample(context.workspace.folder, join(folder, SAMPLES_FOLDER, name)).id),
  });

  async function samplesOf(alias: string, workflow: Workflow, first?: string): Promise<Outcome<ReadSample[]>> {
    const folder = await folderOf(alias);
    const names = (await listSamples(folder)).sort((a, b) => Number(b === first) - Number(a === first));
    return readSamples(
      workflow,
      names.map((name) => opener(folder, name)),
      parser,
    );
  }

  return {
    async 'teach.learn'({ alias, workflow, lessons, keepsOthers }) {
      const stored = workflow.studio?.lessons ?? [];
      const { value: samples } = await samplesOf(alias, withStoredLessons(workflow, [...stored, ...lessons]));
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
    },

    async 'teach.fromPage'({ alias, workflow, sample, siteId, pageId }) {
      const { value: samples } = await samplesOf(alias, workflow, sample);
      const ready = await withPageLessons(sites.get(siteId).client, workflow, sampleNamed(samples, sample), pageId);
      const { value, problems } = await teachWorkflow(ready.value, samples);
      return { value, problems: [...ready.problems, ...problems] };
    },

    async 'teach.draft'({ alias, workflow, sample }) {
      const { value: samples } = await samplesOf(alias, workflow, sample);
      const detected = samples.map(({ name, parsed }) => ({ name, detection: detectOnce(parsed, workflow).value }));
      return draftRules(workflow, detected, sampleNamed(samples, sample).name);
    },

    async 'samples.check'({ alias, workflow, approve = [] }) {
      const folder = await folderOf(alias);
      return checkSamples(folder, workflow, parser, {
        approves: (sample) => approve.includes(sample),
        open: (name) => opener(folder, name).open(),
      });
    },

    'samples.nearestMiss': async ({ target, blockKey, ...subject }) =>
      nearestMiss(subject.workflow, (await readSubject(context, subject)).detected.value, { target, blockKey }),
  };
}

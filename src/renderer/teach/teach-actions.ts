import { create } from 'zustand';
import type { Lesson } from '../../shared/files/studio-file';
import { Failure, problemOf, type Outcome, type Problem } from '../../shared/problem';
import type { Workflow } from '../../shared/workflow';
import { call } from '../api/studio';
import { showFailure, showProblem, toast } from '../state/notice-store';
import { useSamples } from '../state/sample-store';
import { addSamples } from '../state/try-documents';
import { replaceWorkflow, useWorkflow } from '../state/workflow-store';

export const useTeaching = create<{ isBusy: boolean }>(() => ({ isBusy: false }));

export interface TeachingSubject {
  alias: string;
  workflow: Workflow;
  sample: string;
}

/** Lessons name their sample, so a document that is only being tried becomes one first. */
export async function currentSubject(): Promise<TeachingSubject> {
  const { current, tried } = useSamples.getState();
  if (current && tried.some(({ id }) => id === current.id)) await addSamples([current]);
  const { alias, workflow } = useWorkflow.getState();
  const sample = useSamples.getState().current?.name;
  if (!alias || !workflow || !sample) throw new Failure('sample-missing', 'Teaching needs a sample: add one first.');
  return { alias, workflow, sample };
}

let lastTurn: Promise<unknown> = Promise.resolve();
let stopper = new AbortController();

/** Stops the teaching that is under way, and those that wait for it. The workflow stays as it was. */
export function cancelTeaching(): void {
  stopper.abort(new Failure('cancelled', 'Teaching was cancelled.'));
  stopper = new AbortController();
  call('teach.cancel').catch(showFailure);
}

const isCancellation = (thrown: unknown): boolean => problemOf(thrown).code === 'cancelled';

/** Applies a teaching as one undo step. They take turns, and one is run again if the workflow changed meanwhile. */
export function applyTeaching(
  label: string,
  run: (subject: TeachingSubject) => Promise<Outcome<Workflow>>,
): Promise<Problem[]> {
  const [subject, { signal }] = [currentSubject(), stopper];
  const turn = Promise.all([subject, lastTurn]).then(async ([{ alias, sample }]) => {
    useTeaching.setState({ isBusy: true });
    for (;;) {
      const { workflow, alias: open } = useWorkflow.getState();
      if (!workflow || open !== alias) return [];
      signal.throwIfAborted();
      const { value, problems } = await run({ alias, workflow, sample });
      signal.throwIfAborted();
      if (useWorkflow.getState().workflow !== workflow) continue;
      replaceWorkflow(label, value);
      return problems;
    }
  });
  lastTurn = turn.catch(() => undefined).then(() => useTeaching.setState({ isBusy: false }));
  return turn;
}

export function teachLessons(fieldLabel: string, lessons: Omit<Lesson, 'sample'>[], keepsOthers = false): void {
  applyTeaching(`Teach ${fieldLabel}`, ({ sample, ...subject }) =>
    call('teach.learn', { ...subject, keepsOthers, lessons: lessons.map((lesson) => ({ sample, ...lesson })) }),
  ).then(
    ([problem]) => (problem ? showProblem(problem) : toast(`Learned a rule for ${fieldLabel}.`)),
    (thrown: unknown) => (isCancellation(thrown) ? toast(`${fieldLabel} was not taught.`) : showFailure(thrown)),
  );
}

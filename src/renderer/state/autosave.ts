import { replaceEqualDeep } from '@tanstack/query-core';
import type { SaveRequest } from '../../shared/api/workspace';
import { replyOf } from '../../shared/studio-api';
import type { Workflow, WorkflowFileName } from '../../shared/workflow';
import { call } from '../api/studio';
import { keepDraft, type Draft } from './drafts';
import { useEvaluation } from './evaluation-store';
import { hasUnsaved, useWorkflow } from './workflow-store';
import { showSummary } from './workspace-store';

const PAUSE_MS = 400;
const LONGEST_WAIT_MS = 2000;

/** By the value of a file that was edited as text, that text, which is stored with its comments and layout. */
const typedTexts = new WeakMap<object, string>();

export const storeAsTyped = (value: object, text: string): void => void typedTexts.set(value, text);

function textsOf(workflow: Workflow): SaveRequest['texts'] {
  const entries = Object.entries(workflow) as [WorkflowFileName, object | null][];
  return Object.fromEntries(
    entries.flatMap(([name, value]) => (value && typedTexts.has(value) ? [[name, typedTexts.get(value)]] : [])),
  );
}

/** A save that an edit overtook leaves the window with the transform that it sent, whose state the disk now holds. */
let lastSent: { revision: string; transform: Workflow['transform'] } | undefined;

function draftFrom(workflow: Workflow, saved: Workflow | null, revision: string | null): Draft {
  const onDisk = [saved?.transform, lastSent?.revision === revision ? lastSent.transform : undefined];
  return { revision, workflow: onDisk.includes(workflow.transform) ? { ...workflow, transform: undefined } : workflow };
}

async function saveOnce(overwrite: boolean): Promise<void> {
  const state = useWorkflow.getState();
  const { alias, workflow, revision } = state;
  if (!alias || !workflow || !hasUnsaved(state)) return;
  const request = { alias, workflow, baseRevision: overwrite ? null : revision, texts: textsOf(workflow) };
  const reply = await replyOf(() => call('workspace.save', request));
  const now = useWorkflow.getState();
  if (now.alias !== alias) return;
  if (!reply.ok) return useWorkflow.setState({ saveFailure: reply.problem });
  const { adopted, summary, revision: savedRevision, problems } = reply.value;
  const saved = { ...workflow, ...adopted };
  lastSent = adopted.map ? undefined : { revision: savedRevision, transform: workflow.transform };
  useWorkflow.setState({
    revision: savedRevision,
    problems: replaceEqualDeep(now.problems, problems),
    saved,
    saveFailure: null,
    ...(now.workflow === workflow && { workflow: saved }),
  });
  showSummary(summary);
}

let queue: Promise<unknown> = Promise.resolve();

/** Saves and reloads take turns, or one would take the other's write for someone else's. */
export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const done = queue.then(work);
  queue = done.catch(() => undefined);
  return done;
}

/** Resolves when every edit so far is on disk, or its failure is in the store. */
export const saveNow = (overwrite = false): Promise<void> => inTurn(() => saveOnce(overwrite));

const isClash = (): boolean => useWorkflow.getState().saveFailure?.code === 'changed-on-disk';

export function keepSaving(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function saveAfter(delay: number): void {
    clearTimeout(timer);
    if (hasUnsaved(useWorkflow.getState())) timer = setTimeout(() => isClash() || void saveNow(), delay);
  }
  useWorkflow.subscribe((now, before) => {
    const { alias, workflow, revision } = now;
    if (!alias || !workflow || (workflow === before.workflow && now.saved === before.saved)) return;
    // Straight after the evaluation is asked for, so that the host works while the workflow is copied.
    queueMicrotask(() => keepDraft(alias, hasUnsaved(now) ? draftFrom(workflow, now.saved, revision) : null));
    saveAfter(PAUSE_MS);
  });
  // A save would compete with the evaluation for the processor, so the pause counts from when the last edit shows.
  useEvaluation.subscribe(
    ({ isPending }, before) => isPending !== before.isPending && saveAfter(isPending ? LONGEST_WAIT_MS : PAUSE_MS),
  );
  for (const event of ['blur', 'pagehide']) window.addEventListener(event, () => isClash() || void saveNow());
}

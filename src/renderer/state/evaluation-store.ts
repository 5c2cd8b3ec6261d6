import { replaceEqualDeep } from '@tanstack/query-core';
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { STORED_SOURCE_PREFIX } from '../../shared/api/authoring';
import type { EvaluationParts, PartIds, SentParts } from '../../shared/api/evaluation-parts';
import type { EvaluationView } from '../../shared/api/sources';
import type { Problem } from '../../shared/problem';
import { replyOf } from '../../shared/studio-api';
import type { Workflow } from '../../shared/workflow';
import { call } from '../api/studio';
import { useSideTab } from '../source/side-tab-store';
import { useDialog } from './dialog-store';
import { essenceOf, requestAbout } from './evaluation-request';
import { useSamples } from './sample-store';
import { useScreen } from './screen-store';
import { clearSelection } from './selection-store';
import { useWorkflow } from './workflow-store';

interface EvaluationState {
  /** The document on screen. */
  sourceId: string | null;
  /** The same, or without one the workflow's stored elements. The authoring calls take either. */
  subjectId: string | null;
  /** Stays on screen while a change to the same source's workflow is evaluated. */
  evaluation: EvaluationView | null;
  /** The workflow that gave it, which its positions in map.json refer to. */
  evaluated: Workflow | null;
  failure: Problem | null;
  isPending: boolean;
}

export const useEvaluation = create<EvaluationState>(() => ({
  sourceId: null,
  subjectId: null,
  evaluation: null,
  evaluated: null,
  failure: null,
  isPending: false,
}));

/** The subject being evaluated, and whether its workflow has changed since that began. */
let running: { subjectId: string; isStale: boolean } | null = null;

/** How many blocks of a section's part are shown at first. */
export const FIRST_BLOCKS = 10;

let mostBlocks = FIRST_BLOCKS;

/** Of the last evaluation that arrived. */
const held: { ids: PartIds; parts: Partial<EvaluationParts> } = { ids: {}, parts: {} };

/** Whatever an edit left alone stays the same object, so that the parts of the window that show it are not rendered. */
function completed(sent: SentParts): EvaluationView {
  for (const name of Object.keys(sent) as (keyof SentParts)[]) {
    const { id, json } = sent[name];
    held.ids[name] = id;
    if (json) Object.assign(held.parts, { [name]: replaceEqualDeep(held.parts[name], JSON.parse(json)) });
  }
  const { areas, matches, rest, ...whole } = held.parts as EvaluationParts;
  return replaceEqualDeep(useEvaluation.getState().evaluation, { ...rest, ...whole, shaped: { areas, matches } });
}

const showsOnlySections = (): boolean =>
  useScreen.getState().screen === 'source' && useSideTab.getState().id === 'transformed' && !useDialog.getState().open;

/** The last evaluation may have left a long preview as it was. */
let hidesPreview = false;

async function run(workflow: Workflow, subjectId: string): Promise<void> {
  const mine = (running = { subjectId, isStale: false });
  hidesPreview = showsOnlySections() && useEvaluation.getState().evaluation !== null;
  const requestJson = JSON.stringify(requestAbout(workflow, subjectId));
  const request = { requestJson, known: held.ids, mostBlocks, hidesPreview };
  const reply = await replyOf(() => call('authoring.changes', request));
  if (running !== mine) return;
  running = null;

  useEvaluation.setState({
    evaluation: reply.ok ? completed(reply.value) : null,
    evaluated: workflow,
    failure: reply.ok ? null : reply.problem,
    isPending: mine.isStale,
  });
  if (mine.isStale) evaluateAgain();
}

/** Edits made during an evaluation wait for it, so that fast typing queues one more and not one for each key. */
export function evaluateAgain(): void {
  const { workflow, alias, hasStoredElements } = useWorkflow.getState();
  const sourceId = (workflow && useSamples.getState().current?.id) ?? null;
  const subjectId = sourceId ?? (workflow && hasStoredElements ? STORED_SOURCE_PREFIX + alias : null);
  if (subjectId !== useEvaluation.getState().subjectId) {
    running = null;
    mostBlocks = FIRST_BLOCKS;
    clearSelection();
    useEvaluation.setState({ ...useEvaluation.getInitialState(), sourceId, subjectId });
  }
  if (running) running.isStale = true;
  else if (workflow && subjectId) void run(workflow, subjectId);
  useEvaluation.setState({ isPending: subjectId !== null });
}

/** Makes the evaluations of this document carry so many blocks of each part. */
export function askForBlocks(count: number): void {
  if (count <= mostBlocks) return;
  mostBlocks = count;
  evaluateAgain();
}

/** A save stores the sections' new text in the workflow, which changes no result. */
const givesTheSame = (a: Workflow | null, b: Workflow | null): boolean =>
  a && b ? shallow(essenceOf(a), essenceOf(b)) : a === b;

/** Evaluates whenever the workflow or the sample changes, and once when both change together. */
export function keepEvaluating(): void {
  let isQueued = false;
  function queue(): void {
    if (isQueued) return;
    isQueued = true;
    queueMicrotask(() => {
      isQueued = false;
      evaluateAgain();
    });
  }
  useWorkflow.subscribe((now, before) => {
    if (givesTheSame(now.workflow, before.workflow)) return;
    // An edit goes out before React renders it, so that the engine works meanwhile.
    if (now.workflow && before.workflow && now.saved === before.saved) evaluateAgain();
    else queue();
  });
  useSamples.subscribe((now, before) => now.current !== before.current && queue());
  for (const store of [useScreen, useSideTab, useDialog])
    store.subscribe(() => hidesPreview && !showsOnlySections() && queue());
}

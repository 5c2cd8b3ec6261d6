import { produce } from 'immer';
import { create } from 'zustand';
import type { SourceType } from '../../shared/files/identity-file';
import type { Problem } from '../../shared/problem';
import type { Workflow } from '../../shared/workflow';
import { showFailure, toast } from './notice-store';

/** The workflow on the other side of an edit. */
interface Step {
  label: string;
  workflow: Workflow;
}

interface WorkflowState {
  alias: string | null;
  /** Plain data, replaced and never changed in place: each new value is evaluated afresh. */
  workflow: Workflow | null;
  /** What the disk holds at `revision`. It is `workflow` itself when nothing is unsaved. */
  saved: Workflow | null;
  revision: string | null;
  /** Found in its files. */
  problems: Problem[];
  /** Why it could not be opened. */
  failure: Problem | null;
  /** Why the last save did not happen. */
  saveFailure: Problem | null;
  /** Not empty for a folder that must be imported before it is edited. */
  bundledTypes: SourceType[];
  hasStoredElements: boolean;
  past: Step[];
  future: Step[];
}

export const useWorkflow = create<WorkflowState>(() => ({
  alias: null,
  workflow: null,
  saved: null,
  revision: null,
  problems: [],
  failure: null,
  saveFailure: null,
  bundledTypes: [],
  hasStoredElements: false,
  past: [],
  future: [],
}));

export const hasUnsaved = ({ workflow, saved }: WorkflowState): boolean => workflow !== saved;

/** For a screen, which is shown only while a workflow is open. It is rendered again when what it picked changes. */
export function useFromWorkflow<T>(pick: (workflow: Workflow) => T): T {
  return useWorkflow(({ workflow }) => {
    if (!workflow) throw new Error('No workflow is open');
    return pick(workflow);
  });
}

export const useOpenWorkflow = (): Workflow => useFromWorkflow((workflow) => workflow);

const MOST_STEPS = 200;
const GESTURE_PAUSE_MS = 2000;

let gesture: { name?: string; at: number } = { at: 0 };

export const endGesture = (): void => void (gesture = { at: 0 });

/**
 * The one way to change the workflow. The recipe changes its draft; one that throws changes nothing and is reported.
 * Edits that follow each other under one `gestureName`, such as the keystrokes in a field, are one undo step.
 */
export function edit(label: string, recipe: (draft: Workflow) => unknown, gestureName?: string): void {
  const { workflow, past, bundledTypes } = useWorkflow.getState();
  if (!workflow) return;
  if (bundledTypes.length > 0) return toast('Import this folder before you edit it.');
  let edited: Workflow;
  try {
    edited = produce(workflow, (draft) => void recipe(draft));
  } catch (thrown) {
    return showFailure(thrown);
  }
  if (edited === workflow) return;
  const continues = gestureName && gestureName === gesture.name && Date.now() - gesture.at < GESTURE_PAUSE_MS;
  gesture = { name: gestureName, at: Date.now() };
  useWorkflow.setState({
    workflow: edited,
    past: continues ? past : [...past.slice(1 - MOST_STEPS), { label, workflow }],
    future: [],
  });
}

/** Replaces the whole workflow, as one undo step. */
export const replaceWorkflow = (label: string, next: Workflow): void =>
  edit(label, (draft) => Object.assign(draft, next));

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = useWorkflow.getState();
  const step = state[from].at(-1);
  if (!step || !state.workflow) return;
  endGesture();
  useWorkflow.setState({
    workflow: step.workflow,
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], { label: step.label, workflow: state.workflow }],
  });
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');

import type { OpenedWorkflow } from '../../shared/api/workspace';
import { error } from '../../shared/problem';
import { replyOf } from '../../shared/studio-api';
import { call } from '../api/studio';
import { inTurn, saveNow } from './autosave';
import { draftOf, type Draft } from './drafts';
import { toast } from './notice-store';
import { clearSamples, showSamples } from './sample-store';
import { endGesture, hasUnsaved, replaceWorkflow, useWorkflow } from './workflow-store';

const CLASH = error('changed-on-disk', 'The workflow was changed on disk while an edit was unsaved.');

export function closeWorkflow(): void {
  useWorkflow.setState(useWorkflow.getInitialState());
  clearSamples();
}

const authored = (workflow: Draft['workflow']): string =>
  JSON.stringify({ ...workflow, transform: null }, (key, value: unknown) => (key === '$schema' ? undefined : value));

function restore(draft: Draft, { workflow, revision }: OpenedWorkflow): void {
  if (draft.revision !== revision && authored(draft.workflow) === authored(workflow)) return;
  replaceWorkflow('Restore unsaved edits', { ...workflow, ...draft.workflow });
  if (draft.revision === revision) toast('Edits that had not been saved were restored.');
  else useWorkflow.setState({ revision: draft.revision, saveFailure: CLASH });
}

function show(opened: OpenedWorkflow): void {
  const { alias, workflow, revision, problems, bundledTypes, hasStoredElements } = opened;
  const before = useWorkflow.getState();
  const draft = before.workflow ? null : draftOf(alias);
  endGesture();
  useWorkflow.setState({
    ...{ workflow, saved: workflow, revision, problems, bundledTypes, hasStoredElements },
    failure: null,
    saveFailure: null,
    past: before.workflow ? [...before.past, { label: 'Reload from disk', workflow: before.workflow }] : [],
    future: [],
  });
  if (draft) restore(draft, opened);
}

interface ReloadOptions {
  /** The samples' own bytes may have changed. */
  rereadSamples?: boolean;
  discardEdits?: boolean;
}

/** Brings the open workflow up to date with its folder. An unsaved edit is never dropped unasked. */
export function reloadWorkflow({ rereadSamples, discardEdits }: ReloadOptions = {}): Promise<void> {
  return inTurn(async () => {
    const { alias } = useWorkflow.getState();
    if (!alias) return;
    const reply = await replyOf(() => call('workspace.openWorkflow', { alias }));
    const now = useWorkflow.getState();
    if (alias !== now.alias) return;
    const isChanged = !reply.ok || reply.value.revision !== now.revision;
    if (isChanged && hasUnsaved(now) && !discardEdits) return useWorkflow.setState({ saveFailure: CLASH });
    if (!reply.ok) return useWorkflow.setState({ ...useWorkflow.getInitialState(), alias, failure: reply.problem });
    if (isChanged || discardEdits) show(reply.value);
    showSamples(reply.value.samples, rereadSamples, reply.value.workflow.studio?.sample);
  });
}

export async function openWorkflow(alias: string): Promise<void> {
  if (alias !== useWorkflow.getState().alias) {
    // What cannot be saved stays as a draft, and is restored when that workflow opens again.
    await saveNow();
    closeWorkflow();
    useWorkflow.setState({ alias });
  }
  await reloadWorkflow({ rereadSamples: true });
}

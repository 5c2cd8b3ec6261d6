import { produce } from 'immer';
import { useCallback, useState, type ReactNode } from 'react';
import { idOfTarget } from '../../shared/edits/mappings';
import { moveFields, strandedFields, suggestMoves } from '../../shared/edits/move-fields';
import { fieldChanges } from '../../shared/field-changes';
import { warning, type Outcome } from '../../shared/problem';
import { labelOfTarget } from '../../shared/targets';
import { count } from '../../shared/wording';
import type { Workflow } from '../../shared/workflow';
import { closeDialog } from '../state/dialog-store';
import { toast } from '../state/notice-store';
import { useReply } from '../state/use-reply';
import { replaceWorkflow, useWorkflow } from '../state/workflow-store';
import { Badge } from '../ui/Badge';
import { Button } from '../ui/Button';
import { DialogForm } from '../ui/Dialog';
import { Loading } from '../ui/EmptyState';
import { ProblemNotes } from '../ui/ProblemNote';
import { Select } from '../ui/Select';
import { PlainTable } from '../ui/Sheet';

const TONES = { Added: 'success', Removed: 'error', Changed: 'warning' } as const;

/** Shows what a new destination would change. The workflow keeps its own until the user agrees. */
export function ChangeReport({ propose }: { propose(workflow: Workflow): Promise<Outcome<Workflow>> }): ReactNode {
  const before = useWorkflow((state) => state.workflow);
  const reply = useReply(useCallback(async () => before && propose(before), [before, propose]));
  const cancel = <Button onPress={closeDialog}>{reply?.ok === false ? 'Close' : 'Cancel'}</Button>;
  if (reply?.ok === false) {
    return (
      <DialogForm actions={cancel}>
        <ProblemNotes problems={[reply.problem]} />
        <p>The workflow keeps the fields that it has.</p>
      </DialogForm>
    );
  }
  if (!reply?.value || !before) {
    return (
      <DialogForm actions={cancel}>
        <Loading label="Reading the blueprint" />
      </DialogForm>
    );
  }

  return <Changes before={before} proposed={reply.value} cancel={cancel} />;
}

function Changes({
  before,
  proposed,
  cancel,
}: {
  before: Workflow;
  proposed: Outcome<Workflow>;
  cancel: ReactNode;
}): ReactNode {
  const stranded = strandedFields(before, proposed.value);
  const [moves, setMoves] = useState(() => suggestMoves(stranded, before));
  const after = produce(proposed.value, (draft) => moveFields(draft, stranded, moves));
  const left = strandedFields(before, after);
  const changes = fieldChanges(before.destination, after.destination);
  // The choices below say which blocks have gone, and what becomes of their mappings.
  const problems = proposed.problems.filter(({ code }) => code !== 'block-orphaned' || stranded.length === 0);
  function apply(): void {
    replaceWorkflow('Update the destination', after);
    closeDialog();
    toast('The destination is up to date.');
  }
  const actions = (
    <>
      {cancel}
      <Button type="submit" variant="primary" autoFocus>
        Use these fields
      </Button>
    </>
  );
  const losses = warning(
    'mappings-lost',
    `The mappings of ${count(left.length, 'field')} will lead nowhere. They are kept, to move or remove on the Map screen.`,
  );
  return (
    <DialogForm actions={actions} onSubmit={apply}>
      <ProblemNotes problems={[...(left.length > 0 ? [losses] : []), ...problems]} />
      {stranded.length > 0 && (
        <PlainTable
          columns={['Mapped field that goes', 'Its mappings move to']}
          rows={stranded.map(({ target, choices }) => [
            labelOfTarget(target),
            <Select
              label={`Move ${labelOfTarget(target)} to`}
              width={220}
              value={moves[idOfTarget(target)] ?? ''}
              options={[
                { value: '', label: 'No field' },
                ...choices.map((one) => ({ value: idOfTarget(one), label: labelOfTarget(one) })),
              ]}
              onChange={(id) => setMoves({ ...moves, [idOfTarget(target)]: id })}
            />,
          ])}
        />
      )}
      {changes.length === 0 ? (
        <p>No field was added, removed or changed.</p>
      ) : (
        <PlainTable
          columns={['Field', 'Change']}
          rows={changes.map(({ kind, label, detail }) => [
            label,
            <>
              <Badge tone={TONES[kind]}>{kind}</Badge> {detail}
            </>,
          ])}
        />
      )}
    </DialogForm>
  );
}

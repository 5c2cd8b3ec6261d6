import { useCallback, type ReactNode } from 'react';
import { linksByTarget } from '../../shared/edits/mappings';
import { fieldChanges } from '../../shared/field-changes';
import { warning, type Outcome } from '../../shared/problem';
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
import { PlainTable } from '../ui/Sheet';

const TONES = { Added: 'success', Removed: 'error', Changed: 'warning' } as const;

const linkCount = (workflow: Workflow): number => [...linksByTarget(workflow).values()].flat().length;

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

  const { value: after, problems } = reply.value;
  const changes = fieldChanges(before.destination, after.destination);
  const lost = linkCount(before) - linkCount(after);
  const losses =
    lost > 0
      ? [
          warning(
            'mappings-lost',
            `${count(lost, 'mapping')} will lead nowhere. They are kept, for you to point at another field.`,
          ),
        ]
      : [];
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
  return (
    <DialogForm actions={actions} onSubmit={apply}>
      <ProblemNotes problems={[...losses, ...problems]} />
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

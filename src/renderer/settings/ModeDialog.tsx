import { useCallback, useState, type ReactNode } from 'react';
import type { Mode } from '../../shared/files/studio-file';
import { count } from '../../shared/wording';
import type { Workflow } from '../../shared/workflow';
import { call } from '../api/studio';
import { RichText } from '../map/preview/RichText';
import { closeDialog } from '../state/dialog-store';
import { useSamples } from '../state/sample-store';
import { useReply } from '../state/use-reply';
import { replaceWorkflow, useWorkflow } from '../state/workflow-store';
import { Badge } from '../ui/Badge';
import { Button } from '../ui/Button';
import { Dialog, DialogForm } from '../ui/Dialog';
import { Loading } from '../ui/EmptyState';
import { Hint } from '../ui/Form';
import { ProblemNotes } from '../ui/ProblemNote';
import { PlainTable } from '../ui/Sheet';
import { inMode, modeChanges, type ValueChange } from './mode-changes';

export const MODE_LABELS: Record<Mode, string> = { studio: 'studio mode', updoc: 'UpDoc mode' };

function summaryOf(changes: ValueChange[], sampleCount: number): string {
  if (sampleCount === 0) return 'The workflow has no samples to compare. Add one first to see what would change.';
  if (changes.length === 0)
    return `No value changes in ${sampleCount === 1 ? 'the sample' : `any of the ${sampleCount} samples`}.`;
  return `${count(changes.length, 'value')} would change, in ${new Set(changes.map(({ sample }) => sample)).size} of ${count(sampleCount, 'sample')}.`;
}

/** Compares every sample in both modes before anything is switched. */
export function ModeDialog({ workflow, mode }: { workflow: Workflow; mode: Mode }): ReactNode {
  const samples = useSamples((state) => state.samples);
  const [done, setDone] = useState(0);
  const load = useCallback(
    async (signal: AbortSignal) => {
      const changes: ValueChange[] = [];
      for (const [at, sample] of samples.entries()) {
        signal.throwIfAborted();
        setDone(at);
        changes.push(...(await modeChanges(workflow, mode, sample)));
      }
      return { changes, problems: await call('workflows.validate', { workflow: inMode(workflow, mode) }) };
    },
    [workflow, mode, samples],
  );
  const reply = useReply(load);
  function apply(): void {
    replaceWorkflow(`Switch to ${MODE_LABELS[mode]}`, inMode(useWorkflow.getState().workflow ?? workflow, mode));
    closeDialog();
  }
  const actions = (
    <>
      <Button onPress={closeDialog}>Cancel</Button>
      <Button type="submit" variant="primary" isDisabled={!reply}>
        Switch to {MODE_LABELS[mode]}
      </Button>
    </>
  );
  const shown = (text: string, isHtml: boolean): ReactNode =>
    !text ? <Hint>Nothing</Hint> : isHtml ? <RichText markup={text} pictures={undefined} /> : text;
  return (
    <Dialog title={`What changes in ${MODE_LABELS[mode]}`} onClose={closeDialog}>
      <DialogForm wide actions={actions} aside="Undo switches back." onSubmit={apply}>
        {!reply && <Loading label={`Comparing sample ${done + 1} of ${samples.length}`} />}
        {reply && <ProblemNotes problems={reply.ok ? reply.value.problems : [reply.problem]} />}
        {reply?.ok && <p tabIndex={0}>{summaryOf(reply.value.changes, samples.length)}</p>}
        {reply?.ok && reply.value.changes.length > 0 && (
          <PlainTable
            columns={['Field', 'Now', 'After switching']}
            rows={reply.value.changes.map(({ sample, field, isOfFormatting, before, after }) => [
              <>
                {field} {isOfFormatting && <Badge>formatting only</Badge>}
                <br />
                <Hint>{sample}</Hint>
              </>,
              shown(before, isOfFormatting),
              shown(after, isOfFormatting),
            ])}
          />
        )}
      </DialogForm>
    </Dialog>
  );
}

import { useState, type ReactNode } from 'react';
import { fillFromProposals } from '../../shared/edits/drafted-fields';
import { withProposals, type Proposal } from '../../shared/proposal';
import { count } from '../../shared/wording';
import { call } from '../api/studio';
import { closeDialog } from '../state/dialog-store';
import { toast } from '../state/notice-store';
import { showScreen } from '../state/screen-store';
import { useReply } from '../state/use-reply';
import { Button } from '../ui/Button';
import { edit, useFromWorkflow } from '../state/workflow-store';
import { ChecklistDialog } from '../ui/ChecklistDialog';
import { Dialog, DialogForm } from '../ui/Dialog';
import { Loading } from '../ui/EmptyState';
import { Checkbox } from '../ui/Field';
import { ProblemNotes } from '../ui/ProblemNote';
import { cancelTeaching, currentSubject } from './teach-actions';

const TITLE = 'Draft rules';

/** Closing the dialog stops the drafting. */
async function draft(signal: AbortSignal): Promise<Proposal[]> {
  const subject = await currentSubject();
  signal.throwIfAborted();
  signal.addEventListener('abort', cancelTeaching);
  return call('teach.draft', subject).finally(() => signal.removeEventListener('abort', cancelTeaching));
}

function accept(proposals: Proposal[], makesFields: boolean): void {
  edit('Add drafted rules', (workflow) => {
    workflow.source = withProposals(workflow.source, proposals);
    if (makesFields) fillFromProposals(workflow, proposals);
  });
  const run = (): void => showScreen('map');
  const rules = count(proposals.length, 'rule');
  if (makesFields) toast(`Added ${rules}, with fields to hold what they find.`, { label: 'See the page', run });
  else toast(`Added ${rules}.`, { label: 'Map them', run });
}

export function DraftDialog(): ReactNode {
  const reply = useReply(draft);
  // A blueprint's fields are the site's, and are not added to.
  const canMakeFields = useFromWorkflow(({ destination }) => !destination.blueprintId);
  const [wantsFields, setWantsFields] = useState(true);
  if (reply?.ok && reply.value.length > 0) {
    const items = reply.value.map((value) => ({
      value,
      label: 'group' in value ? `${value.name}, one section each` : value.name,
      detail: value.excerpt,
    }));
    return (
      <ChecklistDialog
        title={TITLE}
        noun="rule"
        items={items}
        aside={
          canMakeFields && <Checkbox label="Make a field for each" isSelected={wantsFields} onChange={setWantsFields} />
        }
        onAccept={(chosen) => accept(chosen, canMakeFields && wantsFields)}
        onClose={closeDialog}
      />
    );
  }
  return (
    <Dialog title={TITLE} onClose={closeDialog}>
      <DialogForm actions={<Button onPress={closeDialog}>Close</Button>}>
        {!reply && <Loading label="Reading the sample’s styles" />}
        {reply &&
          (reply.ok ? (
            <p>Nothing in this sample stands out enough for a rule.</p>
          ) : (
            <ProblemNotes problems={[reply.problem]} />
          ))}
      </DialogForm>
    </Dialog>
  );
}

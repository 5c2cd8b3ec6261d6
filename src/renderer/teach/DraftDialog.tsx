import type { ReactNode } from 'react';
import { withProposals, type Proposal } from '../../shared/proposal';
import { count } from '../../shared/wording';
import { call } from '../api/studio';
import { closeDialog } from '../state/dialog-store';
import { toast } from '../state/notice-store';
import { showScreen } from '../state/screen-store';
import { useReply } from '../state/use-reply';
import { edit } from '../state/workflow-store';
import { Button } from '../ui/Button';
import { ChecklistDialog } from '../ui/ChecklistDialog';
import { Dialog, DialogForm } from '../ui/Dialog';
import { Loading } from '../ui/EmptyState';
import { ProblemNotes } from '../ui/ProblemNote';
import { currentSubject } from './teach-actions';

const TITLE = 'Draft rules';

const draft = async (): Promise<Proposal[]> => call('teach.draft', await currentSubject());

function accept(proposals: Proposal[]): void {
  edit('Add drafted rules', (workflow) => (workflow.source = withProposals(workflow.source, proposals)));
  toast(`Added ${count(proposals.length, 'rule')}.`, { label: 'Map them', run: () => showScreen('map') });
}

export function DraftDialog(): ReactNode {
  const reply = useReply(draft);
  if (reply?.ok && reply.value.length > 0) {
    const items = reply.value.map((value) => ({
      value,
      label: 'group' in value ? `${value.name}, one section each` : value.name,
      detail: value.excerpt,
    }));
    return <ChecklistDialog title={TITLE} noun="rule" items={items} onAccept={accept} onClose={closeDialog} />;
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

import { Check, ExternalLink, Info } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PublishResult } from '../../shared/publishing';
import { closeDialog } from '../state/dialog-store';
import { Button, LinkButton } from '../ui/Button';
import { DialogForm } from '../ui/Dialog';
import { EmptyState } from '../ui/EmptyState';
import { ProblemNotes } from '../ui/ProblemNote';

export function ResultStep({
  result: { action, name, live, backofficeUrl, problems },
}: {
  result: PublishResult;
}): ReactNode {
  const actions = (
    <>
      <Button onPress={closeDialog}>Done</Button>
      {backofficeUrl && (
        <LinkButton href={backofficeUrl}>
          Open in the backoffice <ExternalLink size={14} />
        </LinkButton>
      )}
    </>
  );
  return (
    <DialogForm actions={actions}>
      {action === 'created' || action === 'updated' ? (
        <EmptyState icon={Check} tone="success" title={`“${name}” was ${action}`}>
          {live ? 'It is published.' : 'It is a draft: visitors will not see it until it is published.'}
        </EmptyState>
      ) : (
        <EmptyState
          icon={Info}
          title={`“${name}” ${action === 'unchanged' ? 'is already there' : 'was left as it is'}`}
        >
          A page was made from this document before, so no second one was created.
          {action === 'skipped' && ' The Publish screen can update it.'}
        </EmptyState>
      )}
      <ProblemNotes problems={problems.filter(({ severity }) => severity !== 'info')} />
    </DialogForm>
  );
}

import { useState, type ReactNode } from 'react';
import { problemOf, type Problem } from '../../shared/problem';
import { mappedTargets } from '../../shared/targets';
import { count } from '../../shared/wording';
import { call } from '../api/studio';
import { SiteGate } from '../sites/SiteGate';
import { PageTree } from '../sites/SiteTree';
import { closeDialog } from '../state/dialog-store';
import { useSamples } from '../state/sample-store';
import type { ChosenPlace } from '../state/site-store';
import { useOpenWorkflow } from '../state/workflow-store';
import { Button } from '../ui/Button';
import { Dialog, DialogForm } from '../ui/Dialog';
import { ProblemNotes } from '../ui/ProblemNote';
import { applyTeaching, cancelTeaching, useTeaching } from './teach-actions';
import styles from './Teach.module.css';

function cancel(): void {
  if (useTeaching.getState().isBusy) cancelTeaching();
  closeDialog();
}

function PageChoice({ siteId }: { siteId: string }): ReactNode {
  const sample = useSamples((state) => state.current?.name);
  const isBusy = useTeaching((state) => state.isBusy);
  const learned = mappedTargets(useOpenWorkflow()).length;
  const [page, setPage] = useState<ChosenPlace | null>(null);
  const [result, setResult] = useState<{ isDone: boolean; problems: Problem[] }>({ isDone: false, problems: [] });

  function learn(pageId: string): void {
    applyTeaching('Learn from a page', (subject) => call('teach.fromPage', { ...subject, siteId, pageId })).then(
      (problems) => setResult({ isDone: true, problems }),
      (thrown: unknown) => setResult({ isDone: false, problems: [problemOf(thrown)] }),
    );
  }

  if (result.isDone) {
    return (
      <DialogForm
        onSubmit={closeDialog}
        actions={
          <Button type="submit" variant="primary" autoFocus>
            Done
          </Button>
        }
      >
        <p role="status">The workflow now fills {count(learned, 'field')}.</p>
        <ProblemNotes problems={result.problems} />
      </DialogForm>
    );
  }
  const actions = (
    <>
      <Button onPress={cancel}>Cancel</Button>
      <Button type="submit" variant="primary" isPending={isBusy} isDisabled={!page?.id}>
        Learn
      </Button>
    </>
  );
  return (
    <DialogForm actions={actions} onSubmit={() => page?.id && learn(page.id)}>
      <p>
        Choose the page that was made from {sample}. Its values are found in the sample, and rules are written for them.
        The page is not changed.
      </p>
      <div className={styles.pages}>
        <PageTree siteId={siteId} chosen={page} onChoose={setPage} />
      </div>
      <ProblemNotes problems={result.problems} />
    </DialogForm>
  );
}

export function FromPageDialog(): ReactNode {
  return (
    <Dialog title="Learn from a page" onClose={cancel}>
      <SiteGate onCancel={closeDialog}>{({ siteId }) => <PageChoice siteId={siteId} />}</SiteGate>
    </Dialog>
  );
}

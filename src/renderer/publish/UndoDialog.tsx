import { useCallback, useState, type ReactNode } from 'react';
import { problemOf, type Problem } from '../../shared/problem';
import type { UndoResult } from '../../shared/publishing';
import { count } from '../../shared/wording';
import { call } from '../api/studio';
import { closeDialog } from '../state/dialog-store';
import { useReply } from '../state/use-reply';
import { Button } from '../ui/Button';
import { Dialog, DialogForm } from '../ui/Dialog';
import { Loading } from '../ui/EmptyState';
import { ProblemNotes } from '../ui/ProblemNote';
import { followJob } from './follow-job';
import styles from './History.module.css';
import { Progress } from './Progress';

interface Props {
  siteId: string;
  runId: string;
  subtitle: string;
  onUndone(): void;
}

const LINES: Record<UndoResult['action'], [planned: string, done: string]> = {
  trashed: ['To the recycle bin', 'Moved to the recycle bin'],
  restored: ['To be put back as before', 'Put back as before'],
  conflict: ['To be left alone', 'Left alone'],
  unchanged: ['Nothing to undo', 'Nothing to undo'],
  failed: ['Could not be checked', 'Failed'],
};

function Summary({ results, isDone }: { results: UndoResult[]; isDone: boolean }): ReactNode {
  const tally = (action: string): number => results.filter((result) => result.action === action).length;
  return (
    <>
      {results.length === 0 && <p>That run changed no page.</p>}
      <dl className={styles.summary}>
        {Object.entries(LINES)
          .filter(([action]) => tally(action) > 0)
          .map(([action, words]) => (
            <div key={action}>
              <dt>{words[Number(isDone)]}</dt>
              <dd>{count(tally(action), 'page')}</dd>
            </div>
          ))}
      </dl>
      <ProblemNotes problems={results.flatMap(({ problems }) => problems)} />
      {tally('trashed') > 0 && (
        <p>Uploaded media stays. To make these pages again, first delete them from the recycle bin.</p>
      )}
    </>
  );
}

/** Shows what undoing a run would do, and then does it. */
export function UndoDialog({ siteId, runId, subtitle, onUndone }: Props): ReactNode {
  const [undoing, setUndoing] = useState<{ results: UndoResult[]; isDone?: boolean; failure?: Problem }>();
  const [stopper] = useState(() => new AbortController());
  const undo = useCallback(
    async (dryRun: boolean, signal: AbortSignal, show?: (results: UndoResult[]) => void) => {
      const job = await call('history.undo', { siteId, runId, dryRun });
      signal.addEventListener('abort', () => void call('publish.cancel', job));
      let results: UndoResult[] = [];
      await followJob(
        () => call('history.progress', job),
        (more) => {
          results = [...results, ...more];
          show?.(results);
        },
      );
      return results;
    },
    [siteId, runId],
  );
  const plan = useReply(useCallback((signal: AbortSignal) => undo(true, signal), [undo]));
  const planned = plan?.ok ? plan.value : [];
  const isBusy = undoing !== undefined && !undoing.isDone;

  async function start(): Promise<void> {
    setUndoing({ results: [] });
    const failure = await undo(false, stopper.signal, (results) => setUndoing({ results })).then(
      () => undefined,
      problemOf,
    );
    setUndoing((last) => ({ results: last?.results ?? [], isDone: true, failure }));
    onUndone();
  }
  const failure = undoing?.failure ?? (plan?.ok === false ? plan.problem : undefined);
  const actions = (
    <>
      <Button onPress={isBusy ? () => stopper.abort() : closeDialog}>{undoing?.isDone ? 'Done' : 'Cancel'}</Button>
      {!undoing && (
        <Button
          type="submit"
          variant="primary"
          isDisabled={!planned.some(({ action }) => action === 'trashed' || action === 'restored')}
        >
          Undo the run
        </Button>
      )}
    </>
  );
  return (
    <Dialog title="Undo a run" subtitle={subtitle} isBusy={isBusy} onClose={closeDialog}>
      <DialogForm actions={actions} onSubmit={() => void start()}>
        {!plan && <Loading label="Checking its pages" />}
        {isBusy && <Progress label="Undoing" done={undoing.results.length} total={planned.length} />}
        {plan?.ok && !isBusy && <Summary results={undoing?.results ?? planned} isDone={undoing !== undefined} />}
        <ProblemNotes problems={failure ? [failure] : []} />
      </DialogForm>
    </Dialog>
  );
}

import { History, Undo2 } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import { describeCounts, type RunSummary } from '../../shared/publishing';
import { call } from '../api/studio';
import { showDialog } from '../state/dialog-store';
import { useReply } from '../state/use-reply';
import { Badge } from '../ui/Badge';
import { Button } from '../ui/Button';
import { EmptyState, Loading } from '../ui/EmptyState';
import { ProblemNotes } from '../ui/ProblemNote';
import { checkAgain, isApplying, useBatch } from './batch-store';
import history from './History.module.css';
import styles from './Publish.module.css';
import { Results } from './Results';
import { saveReport } from './save-report';
import { UndoDialog } from './UndoDialog';

const timeOf = ({ startedAt }: RunSummary): string =>
  new Date(startedAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

function RunView({ siteId, run, onUndone }: { siteId: string; run: RunSummary; onUndone(): void }): ReactNode {
  const isBusy = useBatch(isApplying);
  const reply = useReply(useCallback(() => call('history.results', { siteId, runId: run.id }), [siteId, run]));
  if (!reply) return <Loading label="Opening" />;
  if (!reply.ok) return <ProblemNotes problems={[reply.problem]} />;
  const items = reply.value.map((result, at) => ({
    source: { id: String(at), name: result.source },
    result,
    isApplied: true,
  }));
  const hasWritten = Boolean(run.counts.created || run.counts.updated || run.counts.failed);
  const tools = (
    <>
      <Button small onPress={() => saveReport(`run-${run.id}`, reply.value)}>
        Save report
      </Button>
      <Button
        small
        isDisabled={isBusy || !hasWritten}
        onPress={() =>
          showDialog(<UndoDialog siteId={siteId} runId={run.id} subtitle={timeOf(run)} onUndone={onUndone} />)
        }
      >
        <Undo2 size={14} /> Undo this run…
      </Button>
    </>
  );
  return <Results key={run.id} items={items} tools={tools} />;
}

interface RunsProps {
  siteId: string | undefined;
  chosenId: string | undefined;
  onChoose(id: string): void;
  onUndone(): void;
}

function Runs({ siteId, chosenId, onChoose, onUndone }: RunsProps): ReactNode {
  const reply = useReply(useCallback(async () => (siteId ? call('history.runs', { siteId }) : []), [siteId]));
  const runs = reply?.ok ? reply.value : [];
  const run = runs.find(({ id }) => id === chosenId) ?? runs[0];

  function content(): ReactNode {
    if (!reply) return <Loading label="Opening" />;
    if (!reply.ok) return <ProblemNotes problems={[reply.problem]} />;
    if (siteId && run) return <RunView siteId={siteId} run={run} onUndone={onUndone} />;
    return (
      <EmptyState icon={History} title={siteId ? 'No runs yet' : 'Connect to a site to see its history'}>
        Each run from this computer is listed here, and can be undone.
      </EmptyState>
    );
  }
  return (
    <>
      <ListBox
        aria-label="Runs"
        className={history.runs}
        items={runs}
        selectionMode="single"
        selectionBehavior="replace"
        disallowEmptySelection
        selectedKeys={run ? [run.id] : []}
        onSelectionChange={([id]) => onChoose(String(id))}
      >
        {(one) => (
          <ListBoxItem textValue={timeOf(one)}>
            <div>
              <b>{timeOf(one)}</b>
              {one.undoneAt ? <Badge>Undone</Badge> : !one.finishedAt && <Badge tone="warning">Not finished</Badge>}
            </div>
            {describeCounts(one.counts)}
            <small>
              {one.workflow}, under {one.parent}
            </small>
          </ListBoxItem>
        )}
      </ListBox>
      <div className={styles.main}>{content()}</div>
    </>
  );
}

export function HistoryView({ siteId }: { siteId: string | undefined }): ReactNode {
  const [chosenId, setChosenId] = useState<string>();
  const [undoings, setUndoings] = useState(0);
  const isBusy = useBatch(isApplying);
  function onUndone(): void {
    setUndoings(undoings + 1);
    checkAgain();
  }
  // An undo, or the end of a run, changes the list.
  return (
    <Runs
      key={`${undoings} ${isBusy}`}
      siteId={siteId}
      chosenId={chosenId}
      onChoose={setChosenId}
      onUndone={onUndone}
    />
  );
}

import { Files, TriangleAlert } from 'lucide-react';
import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { count } from '../../shared/wording';
import { call } from '../api/studio';
import { showFailure, toast } from '../state/notice-store';
import { chooseSample, useSamples } from '../state/sample-store';
import { addSamples, askForDocuments } from '../state/try-documents';
import { useReply } from '../state/use-reply';
import { useOpenWorkflow, useWorkflow } from '../state/workflow-store';
import { Badge } from '../ui/Badge';
import { Button } from '../ui/Button';
import { EmptyState, Loading } from '../ui/EmptyState';
import { Pane } from '../ui/Pane';
import { Split } from '../ui/Split';
import { CellDetail } from './CellDetail';
import { columnsOf } from './sample-columns';
import styles from './Samples.module.css';
import { SamplesTable, standingOf, STANDINGS, type Place } from './SamplesTable';

const addButton = (
  <Button small onPress={() => askForDocuments().then(addSamples).catch(showFailure)}>
    Add samples
  </Button>
);

export function SamplesScreen(): ReactNode {
  const workflow = useOpenWorkflow();
  const alias = useWorkflow((state) => state.alias ?? '');
  const samples = useSamples((state) => state.samples);
  const [ticked, setTicked] = useState<string[]>([]);
  const [place, setPlace] = useState<Place | null>(null);
  const [approvals, setApprovals] = useState(0);
  // A new list of samples, or an approval, changes the answer without changing the question.
  const request = useMemo(
    () => ({ subject: { alias, workflow }, samples, approvals }),
    [alias, workflow, samples, approvals],
  );
  const reply = useReply(
    useCallback(() => call('samples.check', request.subject), [request]),
    true,
  );
  const columns = useMemo(() => columnsOf(workflow), [workflow]);

  if (!reply) return <Loading label="Reading the samples" />;
  if (!reply.ok) return <EmptyState icon={TriangleAlert} tone="error" title={reply.problem.message} />;
  const reports = reply.value;
  if (reports.length === 0) {
    return (
      <EmptyState icon={Files} title="No samples yet" action={addButton}>
        Add a few documents of the family, to see at a glance whether the rules hold for them all.
      </EmptyState>
    );
  }

  async function approve(): Promise<void> {
    const checked = await call('samples.check', { ...request.subject, approve: ticked });
    const approved = checked.filter(({ sample, status }) => ticked.includes(sample) && status === 'approved');
    toast(
      `Approved the values of ${count(approved.length, 'sample')}${approved.length < ticked.length ? '; one that fails cannot be approved' : ''}.`,
    );
    setTicked([]);
    setApprovals(approvals + 1);
  }

  function choose(next: Place): void {
    setPlace(next);
    chooseSample(samples.find(({ name }) => name === next.sample)?.id ?? '');
  }

  const tallies = Object.entries(STANDINGS).map(([standing, { tone, label }]) => {
    const { length } = reports.filter((report) => standingOf(report) === standing);
    return length > 0 && <Badge key={standing} tone={tone}>{`${length} ${label}`}</Badge>;
  });
  const tools = (
    <>
      {addButton}
      <Button small isDisabled={ticked.length === 0} onPress={() => approve().catch(showFailure)}>
        Approve selected
      </Button>
    </>
  );
  const table = (
    <Pane title={count(reports.length, 'sample')} detail={<span className={styles.row}>{tallies}</span>} tools={tools}>
      <SamplesTable
        reports={reports}
        columns={columns}
        ticked={ticked}
        onTick={setTicked}
        place={place}
        onChoose={choose}
      />
    </Pane>
  );
  const report = reports.find(({ sample }) => sample === place?.sample);
  const detail = report ? (
    <CellDetail report={report} column={columns.find(({ id }) => id === place?.columnId)} />
  ) : (
    <p className={styles.prompt}>Choose a cell to see its whole value, what has changed, or why it is empty.</p>
  );
  return (
    <Split
      id="samples-screen"
      orientation="vertical"
      panes={[
        { id: 'table', percent: 62, content: table },
        { id: 'cell', percent: 38, content: detail },
      ]}
    />
  );
}

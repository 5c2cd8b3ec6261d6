import { ExternalLink } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link, ToggleButton } from 'react-aria-components';
import { count } from '../../shared/wording';
import { Badge } from '../ui/Badge';
import { Button } from '../ui/Button';
import { Pane } from '../ui/Pane';
import { ProblemNotes } from '../ui/ProblemNote';
import { STATUSES, statusOf, type BatchItem, type Decisions, type Status } from './batch-items';
import { Differences } from './Differences';
import styles from './Publish.module.css';
import { ResultsTable } from './ResultsTable';

interface Props {
  items: BatchItem[];
  tools: ReactNode;
  decisions?: Decisions;
  onDecide?(decisions: Decisions): void;
  onRemove?(item: BatchItem): void;
}

function Detail({ item, onRemove, ...deciding }: { item: BatchItem } & Omit<Props, 'items' | 'tools'>): ReactNode {
  const { source, result } = item;
  const tools = (
    <span className={styles.tools}>
      {result?.backofficeUrl && statusOf(item) !== 'create' && (
        <Link className={styles.link} href={result.backofficeUrl} target="_blank" rel="noreferrer">
          Open in the backoffice <ExternalLink size={13} />
        </Link>
      )}
      {onRemove && (
        <Button small onPress={() => onRemove(item)}>
          Remove from the batch
        </Button>
      )}
    </span>
  );
  return (
    <Pane title={result?.name || source.name} detail={result?.name && source.name} tools={tools}>
      <div className={styles.detailBody} tabIndex={0} role="group" aria-label="Details">
        <ProblemNotes problems={result?.problems ?? []} />
        <Differences differences={result?.differences ?? []} isNewPage={result?.action === 'created'} {...deciding} />
        {!result && <p>It has not been checked against the site yet.</p>}
        {result?.action === 'unchanged' && !result.differences?.length && <p>The page holds what the source gives.</p>}
      </div>
    </Pane>
  );
}

/** A batch or a past run: its totals, which also filter it, its sources, and the chosen one in full. */
export function Results({ items, tools, ...rest }: Props): ReactNode {
  const [chosenId, setChosenId] = useState<string>();
  const [wanted, setWanted] = useState<Status | null>(null);
  const statuses = items.map((item) => statusOf(item, rest.decisions));
  const filter = wanted && statuses.includes(wanted) ? wanted : null;
  const shown = items.filter(({ source }, at) => !filter || statuses[at] === filter || source.id === chosenId);
  const chosen = shown.find(({ source }) => source.id === chosenId) ?? shown[0];

  function filterBy(status: Status | null): void {
    setWanted(status);
    setChosenId(undefined);
  }
  return (
    <div className={styles.results}>
      <div className={styles.bar}>
        <b>{count(items.length, 'source')}</b>
        <span className={styles.totals} role="group" aria-label="Totals">
          {(Object.keys(STATUSES) as Status[])
            .filter((status) => statuses.includes(status))
            .map((status) => (
              <ToggleButton
                key={status}
                isSelected={filter === status}
                onChange={(isOn) => filterBy(isOn ? status : null)}
              >
                <Badge
                  tone={STATUSES[status].tone}
                >{`${STATUSES[status].label}: ${statuses.filter((one) => one === status).length}`}</Badge>
              </ToggleButton>
            ))}
        </span>
        {tools}
      </div>
      <ResultsTable items={shown} decisions={rest.decisions} chosenId={chosen?.source.id} onChoose={setChosenId} />
      <div className={styles.detail}>{chosen && <Detail item={chosen} {...rest} />}</div>
    </div>
  );
}

import type { ReactNode } from 'react';
import { NAME_TARGET, type SampleReport, type ValueChange } from '../../shared/sample-report';
import { targetId } from '../../shared/targets';
import { useSamples } from '../state/sample-store';
import { Button } from '../ui/Button';
import { Pane } from '../ui/Pane';
import { ProblemNotes } from '../ui/ProblemNote';
import { GapDetail } from './GapDetail';
import { openInSource } from './open-in-source';
import { cellOf, type Column } from './sample-columns';
import styles from './Samples.module.css';

function Changes({ changes }: { changes: ValueChange[] }): ReactNode {
  return changes.map(({ target, index, was, now }, at) => (
    <dl key={at} className={styles.change}>
      <dt>
        {target === NAME_TARGET ? 'Page name' : target}
        {index !== undefined && ` ${index + 1}`}, approved
      </dt>
      <dd>{was ?? <em>no value</em>}</dd>
      <dt>Now</dt>
      <dd>{now ?? <em>no value</em>}</dd>
    </dl>
  ));
}

/** Without a column, the sample as a whole. */
export function CellDetail({ report, column }: { report: SampleReport; column?: Column }): ReactNode {
  const sourceId = useSamples((state) => state.samples.find(({ name }) => name === report.sample)?.id);
  const cell = column && cellOf(report, column);
  const isOwn = (target = '', blockKey?: string): boolean =>
    !column ||
    column.targets.some(({ property, block }) => targetId(property.alias, block?.key) === targetId(target, blockKey));
  const notes = (
    <ProblemNotes problems={report.problems.filter(({ place }) => isOwn(place?.target, place?.blockKey))} />
  );
  const changes = cell?.changes ?? report.changes;
  return (
    <Pane title={[report.sample, column?.label].filter(Boolean).join(' · ')}>
      <div className={styles.detail}>
        {column && cell?.gap && sourceId ? (
          <GapDetail sourceId={sourceId} gap={cell.gap} column={column}>
            {notes}
          </GapDetail>
        ) : (
          <div className={styles.account}>
            {!column && report.name && <h3>{report.name}</h3>}
            {notes}
            <Changes changes={changes} />
            {changes.length === 0 &&
              cell?.values
                .toSorted((a, b) => (a.index ?? 0) - (b.index ?? 0))
                .map(({ text }, at) => (
                  <p key={at} className={styles.value}>
                    {text}
                  </p>
                ))}
            {sourceId && (
              <div className={styles.row}>
                <Button onPress={() => openInSource(cell?.values.flatMap(({ elementIds }) => elementIds) ?? [])}>
                  Open in Source
                </Button>
              </div>
            )}
          </div>
        )}
      </div>
    </Pane>
  );
}

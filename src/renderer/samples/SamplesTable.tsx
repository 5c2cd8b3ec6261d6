import type { ReactNode } from 'react';
import type { SampleReport } from '../../shared/sample-report';
import { Badge } from '../ui/Badge';
import { oneLine } from '../ui/one-line';
import { cellOf, type Cell, type Column } from './sample-columns';
import styles from './Samples.module.css';

export interface Place {
  sample: string;
  /** Null is the sample as a whole. */
  columnId: string | null;
}

interface Props {
  reports: SampleReport[];
  columns: Column[];
  ticked: string[];
  onTick(samples: string[]): void;
  place: Place | null;
  onChoose(place: Place): void;
}

export const STANDINGS = {
  approved: { tone: 'success', label: 'as approved' },
  unapproved: { tone: 'neutral', label: 'not approved' },
  changed: { tone: 'warning', label: 'changed' },
  gap: { tone: 'error', label: 'with a gap' },
  failed: { tone: 'error', label: 'failed' },
} as const;

/** A gap that was approved is a field that this sample rightly lacks. */
export const standingOf = ({ status, gaps }: SampleReport): keyof typeof STANDINGS =>
  status === 'unapproved' && gaps.length > 0 ? 'gap' : status;

function CellText({ cell, isApproved }: { cell: Cell; isApproved: boolean }): ReactNode {
  const text = oneLine(cell.text, 80);
  if (cell.gap)
    return (
      <Badge tone={isApproved ? 'neutral' : 'error'}>{cell.values.length > 0 ? `${text}, with a gap` : 'empty'}</Badge>
    );
  if (cell.changes.length > 0) return <Badge tone="warning">changed: {text}</Badge>;
  return cell.isDoubtful && !isApproved ? <Badge tone="warning">check: {text}</Badge> : text;
}

export function SamplesTable({ reports, columns, ticked, onTick, place, onChoose }: Props): ReactNode {
  const button = (sample: string, columnId: string | null, content: ReactNode): ReactNode => (
    <button
      type="button"
      className={styles.cell}
      aria-pressed={place?.sample === sample && place.columnId === columnId}
      onClick={() => onChoose({ sample, columnId })}
    >
      {content}
    </button>
  );
  const tick = (label: string, samples: string[]): ReactNode => (
    <input
      type="checkbox"
      aria-label={label}
      checked={samples.every((sample) => ticked.includes(sample))}
      onChange={({ target }) =>
        onTick([...ticked.filter((one) => !samples.includes(one)), ...(target.checked ? samples : [])])
      }
    />
  );
  return (
    <div className={styles.scroller}>
      <table className={styles.table} aria-label="Samples by fields">
        <thead>
          <tr>
            <th scope="col">
              <span className={styles.name}>
                {tick(
                  'Select all samples',
                  reports.map(({ sample }) => sample),
                )}{' '}
                Sample
              </span>
            </th>
            <th scope="col">State</th>
            <th scope="col">Text used</th>
            {columns.map(({ id, label }) => (
              <th key={id} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {reports.map((report) => {
            const { sample, status, coverage } = report;
            const { tone, label } = STANDINGS[standingOf(report)];
            return (
              <tr key={sample} data-chosen={place?.sample === sample || undefined}>
                <th scope="row">
                  <span className={styles.name}>
                    {tick(`Select ${sample}`, [sample])}
                    {button(sample, null, sample)}
                  </span>
                </th>
                <td>
                  <Badge tone={tone}>{label}</Badge>
                </td>
                <td>{Math.round(coverage * 100)}%</td>
                {columns.map((column) => (
                  <td key={column.id}>
                    {status !== 'failed' &&
                      button(
                        sample,
                        column.id,
                        <CellText cell={cellOf(report, column)} isApproved={status === 'approved'} />,
                      )}
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

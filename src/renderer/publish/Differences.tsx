import { diffWordsWithSpace } from 'diff';
import type { ReactNode } from 'react';
import { isConflict, type Decision, type Difference } from '../../shared/publishing';
import { Badge } from '../ui/Badge';
import { Segments } from '../ui/Segments';
import type { Decisions } from './batch-items';
import styles from './Differences.module.css';

const WHY = { edited: 'An editor changed it too', unknown: 'This computer cannot tell who wrote it' };

function Side({ difference: { site, source }, side }: { difference: Difference; side: Decision }): ReactNode {
  const own = side === 'site' ? site : source;
  if (!own) return <i>{own === null ? 'No such block' : 'Empty'}</i>;
  if (site === source) return side === 'site' ? own : <i>The same words, with other formatting or pictures</i>;
  const parts = site && source ? diffWordsWithSpace(site, source, { maxEditLength: 400 }) : undefined;
  return (parts ?? [{ value: own, added: false, removed: false }])
    .filter(({ added, removed }) => !(side === 'site' ? added : removed))
    .map(({ value, added, removed }, at) => (added || removed ? <mark key={at}>{value}</mark> : value));
}

interface Props {
  differences: Difference[];
  isNewPage: boolean;
  decisions?: Decisions;
  onDecide?(decisions: Decisions): void;
}

function Outcome({
  difference,
  decisions,
  onDecide,
}: { difference: Difference } & Pick<Props, 'decisions' | 'onDecide'>): ReactNode {
  const { id, label, kind } = difference;
  if (kind === 'changed') return <Badge tone="accent">Takes the source’s value</Badge>;
  if (kind === 'kept') return <Badge>The site’s value stays</Badge>;
  return (
    <>
      {onDecide && (
        <Segments<Decision | 'open'>
          label={`Decide ${label}`}
          value={decisions?.[id] ?? 'open'}
          segments={{ site: 'Keep the site’s', source: 'Use the source’s' }}
          onChange={(decision) => decision !== 'open' && onDecide({ [id]: decision })}
        />
      )}
      <small>{WHY[kind]}</small>
    </>
  );
}

/** A page's fields, the site's beside the source's, with the conflicts first. */
export function Differences({ differences, isNewPage, ...deciding }: Props): ReactNode {
  if (differences.length === 0) return null;
  const hasTexts = differences.some(({ site, source }) => site !== null || source !== null);
  const sides = !hasTexts ? [] : isNewPage ? (['source'] as const) : (['site', 'source'] as const);
  return (
    <table className={styles.differences} aria-label="Fields">
      <thead>
        <tr>
          <th className={styles.fieldColumn}>Field</th>
          {sides.map((side) => (
            <th key={side}>{side === 'site' ? 'On the site' : 'In the source'}</th>
          ))}
          {!isNewPage && <th className={hasTexts ? styles.outcomeColumn : undefined}>Outcome</th>}
        </tr>
      </thead>
      <tbody>
        {differences
          .toSorted((one, other) => Number(isConflict(other)) - Number(isConflict(one)))
          .map((difference) => (
            <tr key={difference.id}>
              <th scope="row">{difference.label}</th>
              {sides.map((side) => (
                <td key={side} dir="auto" data-side={side}>
                  <Side difference={difference} side={side} />
                </td>
              ))}
              {!isNewPage && (
                <td>
                  <Outcome difference={difference} {...deciding} />
                </td>
              )}
            </tr>
          ))}
      </tbody>
    </table>
  );
}

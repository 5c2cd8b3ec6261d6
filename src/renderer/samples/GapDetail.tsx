import { useCallback, type ReactNode } from 'react';
import type { NearestMiss } from '../../shared/api/teaching';
import type { FieldAddress } from '../../shared/sample-report';
import { modeOf } from '../../shared/workflow';
import { call } from '../api/studio';
import { ConditionWords } from '../rules/ConditionWords';
import { useReply } from '../state/use-reply';
import { useOpenWorkflow } from '../state/workflow-store';
import { MarkableText } from '../teach/MarkableText';
import { useMarkedWords } from '../teach/pointed';
import { teachLessons, useTeaching } from '../teach/teach-actions';
import { Button } from '../ui/Button';
import { Loading } from '../ui/EmptyState';
import { ProblemNotes } from '../ui/ProblemNote';
import { ElementInPlace } from './ElementInPlace';
import { openInSource } from './open-in-source';
import type { Column } from './sample-columns';
import styles from './Samples.module.css';

function headline({ ruleName, explanation: { verdict, claimedBy } }: NearestMiss): string {
  if (verdict === 'taken') return `The rule “${ruleName}” took this, but no value came of it.`;
  if (verdict === 'claimed') return `The rule “${ruleName}” would match, but “${claimedBy}” takes this first.`;
  return `The rule “${ruleName}” matched nothing.`;
}

export function GapDetail({
  sourceId,
  gap,
  column,
  children,
}: {
  sourceId: string;
  gap: FieldAddress;
  column: Column;
  children: ReactNode;
}): ReactNode {
  const workflow = useOpenWorkflow();
  const { target, blockKey } = gap;
  const isBusy = useTeaching((state) => state.isBusy);
  const reply = useReply(
    useCallback(
      () => call('samples.nearestMiss', { workflow, sourceId, target, blockKey }),
      [workflow, sourceId, target, blockKey],
    ),
  );
  if (!reply) return <Loading label="Looking for the nearest miss" />;
  if (!reply.ok) return <ProblemNotes problems={[reply.problem]} />;
  const miss = reply.value;
  const open = <Button onPress={() => openInSource(miss ? [miss.element.id] : [], true)}>Open in Source</Button>;
  if (!miss) {
    return (
      <div className={styles.account}>
        <h3>This sample has nothing for the field’s rule to look at.</h3>
        {children}
        <div className={styles.row}>{open}</div>
      </div>
    );
  }

  const { element, explanation } = miss;
  const { conditions, exceptions } = explanation;
  function teach(): void {
    const text = useMarkedWords.getState().text.trim() || element.text;
    teachLessons(
      column.label,
      [{ target, blockKey, text, elementId: element.id, ...(column.isRepeated && { repeat: true }) }],
      true,
    );
  }
  return (
    <>
      <ElementInPlace sourceId={sourceId} element={element} />
      <div className={styles.account}>
        <h3>{headline(miss)}</h3>
        <p>
          The closest element passes {conditions.filter(({ holds }) => holds).length} of{' '}
          {conditions.length === 1 ? '1 condition' : `its ${conditions.length} conditions`}:
        </p>
        <div className={styles.row}>
          {conditions.map(({ condition, holds }, at) => (
            <ConditionWords key={at} condition={condition} passes={holds} />
          ))}
          {exceptions
            .filter(({ holds }) => holds)
            .map(({ condition }, at) => (
              <span key={at}>
                Excepted: <ConditionWords condition={condition} passes={false} />
              </span>
            ))}
        </div>
        {explanation.verdict === 'taken' && children}
        {modeOf(workflow) === 'studio' && element.text && <MarkableText key={element.id} text={element.text} />}
        <div className={styles.row}>
          {modeOf(workflow) === 'studio' && (
            <Button variant="primary" isPending={isBusy} onPress={teach}>
              Teach this example
            </Button>
          )}
          {open}
        </div>
      </div>
    </>
  );
}

import { useCallback, type ReactNode } from 'react';
import type { SourceElement } from '../../shared/element';
import type { Explanation } from '../../shared/explanation';
import { call } from '../api/studio';
import { requestAbout } from '../state/evaluation-request';
import { useEvaluation } from '../state/evaluation-store';
import { toast } from '../state/notice-store';
import { chooseSample, useSamples } from '../state/sample-store';
import { selectElements } from '../state/selection-store';
import { useReply } from '../state/use-reply';
import { ActionBadge, Badge } from '../ui/Badge';
import { Hint } from '../ui/Form';
import styles from './Rules.module.css';

/** The other samples are tried only once the typing has stopped. */
const PAUSE_MS = 900;

function AcrossSamples({ ruleId, matchesHere }: { ruleId: string; matchesHere: boolean }): ReactNode {
  const samples = useSamples((state) => state.samples);
  const workflow = useEvaluation((state) => state.evaluated);
  const current = useEvaluation((state) => state.sourceId);
  const load = useCallback(
    async (signal: AbortSignal) => {
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
      const counts = new Map<string, Record<string, number>>();
      for (const { id: sourceId } of samples) {
        if (signal.aborted || !workflow || sourceId === current) continue;
        counts.set(sourceId, await call('authoring.countMatches', requestAbout(workflow, sourceId)).catch(() => ({})));
      }
      return counts;
    },
    [samples, workflow, current],
  );
  const reply = useReply(load);
  if (samples.length < 2) return null;
  if (!reply?.ok) return <Badge>Trying the other samples…</Badge>;
  const missed = samples.filter(({ id }) => (id === current ? !matchesHere : !reply.value.get(id)?.[ruleId]));
  const words = `Matches in ${samples.length - missed.length} of ${samples.length} samples`;
  const next = missed.find(({ id }) => id !== current);
  if (!next) return <Badge tone={missed.length > 0 ? 'warning' : 'success'}>{words}</Badge>;
  return (
    <ActionBadge
      tone="warning"
      title={`Not in ${missed.map(({ name }) => name).join(', ')}`}
      onPress={() => chooseSample(next.id)}
    >
      {words}
    </ActionBadge>
  );
}

function verdictOf({ verdict, claimedBy, conditions }: Explanation): string {
  const failed = conditions.filter(({ holds }) => !holds).length;
  return {
    taken: 'is taken by this rule',
    failed:
      failed === 0 ? 'is not taken: the rule has no condition' : `fails ${failed} of ${conditions.length} conditions`,
    excepted: 'is blocked by an exception',
    passedOver: 'passes, but the rule takes another of its matches',
    claimed: `passes, but “${claimedBy}” takes it first`,
  }[verdict];
}

interface Props {
  ruleId: string;
  matchedIds: string[];
  element?: SourceElement;
  explanation: Explanation | null;
}

/** How the rule fares: here, in the other samples, and on the selected element. */
export function RuleOutcome({ ruleId, matchedIds, element, explanation }: Props): ReactNode {
  const { length } = matchedIds;
  const show = (): void =>
    length > 0 ? selectElements('rules', matchedIds) : toast('Select an element to see which conditions it fails.');
  return (
    <div className={styles.outcome} role="status">
      <ActionBadge tone={length > 0 ? 'success' : 'warning'} title="Select them" onPress={show}>
        {length.toLocaleString('en-GB')} {length === 1 ? 'match' : 'matches'} here
      </ActionBadge>
      <AcrossSamples ruleId={ruleId} matchesHere={length > 0} />
      {element && explanation && (
        <Hint>
          “{element.text.slice(0, 24) || 'The picture'}
          {element.text.length > 24 && '…'}” {verdictOf(explanation)}
        </Hint>
      )}
    </div>
  );
}

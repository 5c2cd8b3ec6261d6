import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { conditionsValue, flagValue, rangeValue, textValue, textValues } from '../../shared/condition-values';
import type { Condition } from '../../shared/files/rule';
import { ELEMENT_KINDS, kindOf } from './condition-kinds';
import styles from './Rules.module.css';

/** A condition as a sentence, such as: Text begins with “Day” or “Days”. */
export function wordsOf({ type, value }: Condition): string {
  const kind = kindOf(type);
  if (!kind) return `Unknown condition “${type}”`;
  const range = rangeValue(value);
  const words = {
    none: '',
    number: textValue(value),
    colour: textValue(value),
    range: range ? `${range.min} and ${range.max}` : '',
    kind: textValues(value)
      .map((one) => (ELEMENT_KINDS[one] ?? one).toLowerCase())
      .join(' or '),
    conditions: `where ${conditionsValue(value)
      .map((one) => wordsOf(one).replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase()))
      .join(' and ')}`,
  }[kind.value as string];
  if (kind.value === 'flag') return `Is ${flagValue(value) ? '' : 'not '}${kind.label.toLowerCase()}`;
  return `${kind.label} ${
    words ??
    textValues(value)
      .map((text) => `“${text}”`)
      .join(' or ')
  }`.trim();
}

/** An exception passes when it does not hold. */
export function PassMark({ passes }: { passes: boolean }): ReactNode {
  const Icon = passes ? Check : X;
  return (
    <Icon
      size={14}
      strokeWidth={3}
      role="img"
      aria-label={passes ? 'Passes' : 'Fails'}
      className={styles.mark}
      data-passes={passes}
    />
  );
}

export function ConditionWords({ condition, passes }: { condition: Condition; passes?: boolean }): ReactNode {
  return (
    <span className={styles.words}>
      {passes !== undefined && <PassMark passes={passes} />}
      {wordsOf(condition)}
    </span>
  );
}

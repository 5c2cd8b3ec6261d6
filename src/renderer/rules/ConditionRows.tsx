import { Fragment, type ReactNode } from 'react';
import { conditionsValue } from '../../shared/condition-values';
import type { Condition } from '../../shared/files/rule';
import { AddButton, Row } from '../ui/Form';
import { Select } from '../ui/Select';
import { conditionOptions, kindOf, newCondition, type ConditionUse } from './condition-kinds';
import { ConditionValue } from './ConditionValue';
import { PassMark } from './ConditionWords';
import styles from './Rules.module.css';
import { useReader, useSelectedElement } from './use-reader';

interface Props {
  /** What one of them is called, and the words before the first and before each later one. */
  noun: string;
  leads: [first: string, later: string];
  use: ConditionUse;
  conditions: Condition[];
  /** For the selected element, by position. */
  passes?: boolean[];
  /** Keystrokes in one value have one `gesture`. */
  onChange(conditions: Condition[], gesture?: string): void;
}

export function ConditionRows({ noun, leads, use, conditions, passes, onChange }: Props): ReactNode {
  const options = conditionOptions(useReader(), use);
  const element = useSelectedElement();
  return conditions.map((condition, at) => {
    const kind = kindOf(condition.type);
    const name = `${noun} ${at + 1}`;
    const setValue = (value: unknown, gesture?: string): void =>
      onChange(conditions.with(at, { ...condition, value }), gesture && `${name} ${gesture}`);
    const inner = conditionsValue(condition.value);
    const lead = (
      <>
        {leads[at === 0 ? 0 : 1]}
        {passes?.[at] !== undefined && <PassMark passes={passes[at]} />}
      </>
    );
    return (
      <Fragment key={at}>
        <Row lead={lead} remove={[`Remove ${name.toLowerCase()}`, () => onChange(conditions.toSpliced(at, 1))]}>
          <Select
            label={name}
            value={condition.type}
            options={
              kind && !options.some(({ value }) => value === condition.type)
                ? [{ value: condition.type, label: kind.label }, ...options]
                : options
            }
            onChange={(type) => onChange(conditions.with(at, newCondition(type, element, condition)))}
          />
          <ConditionValue
            kind={kind?.value ?? 'none'}
            label={`${name} value`}
            value={condition.value}
            onChange={(value) => setValue(value, 'value')}
          />
          {kind?.value === 'conditions' && (
            <AddButton onPress={() => setValue([...inner, newCondition('textContains')])}>Detail</AddButton>
          )}
        </Row>
        {kind?.value === 'conditions' && (
          <div className={styles.nested}>
            <ConditionRows
              noun={`${name} detail`}
              leads={['where', 'and']}
              use="tests"
              conditions={inner}
              onChange={setValue}
            />
          </div>
        )}
      </Fragment>
    );
  });
}

import type { ReactNode } from 'react';
import { ToggleButton, ToggleButtonGroup } from 'react-aria-components';
import styles from './Inputs.module.css';

interface Props<Id extends string> {
  label: string;
  value: Id;
  /** An entry without a label is left out. */
  segments: Partial<Record<NoInfer<Id>, string | false>>;
  onChange(value: NoInfer<Id>): void;
}

/** A choice of one among a few views or tools. */
export function Segments<Id extends string>({ label, value, segments, onChange }: Props<Id>): ReactNode {
  return (
    <ToggleButtonGroup
      aria-label={label}
      className={styles.segments}
      disallowEmptySelection
      selectedKeys={[value]}
      onSelectionChange={([id]) => onChange(id as Id)}
    >
      {Object.entries<string | false | undefined>(segments).map(
        ([id, text]) =>
          text && (
            <ToggleButton key={id} id={id} className={styles.segment}>
              {text}
            </ToggleButton>
          ),
      )}
    </ToggleButtonGroup>
  );
}

import type { ReactNode } from 'react';
import styles from './Inputs.module.css';
import { steady } from './steady';

export interface Option {
  value: string;
  label: string;
  group?: string;
}

export const optionsOf = (labels: Record<string, string>): Option[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

interface Props {
  label: string;
  value: string;
  options: Option[];
  onChange(value: string): void;
  width?: number;
}

const optionElement = ({ value, label }: Option): ReactNode => (
  <option key={value} value={value}>
    {label}
  </option>
);

/** A value from a file that is not among the options is shown as it is written, and never changed unasked. */
export const Select = steady(function Select({ label, value, options, onChange, width }: Props): ReactNode {
  const all = options.some((option) => option.value === value) ? options : [{ value, label: value }, ...options];
  const groups = [...new Set(all.map(({ group }) => group))];
  return (
    <select
      aria-label={label}
      className={styles.select}
      style={{ width }}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    >
      {groups.map((group) => {
        const members = all.filter((option) => option.group === group).map(optionElement);
        return group ? (
          <optgroup key={group} label={group}>
            {members}
          </optgroup>
        ) : (
          members
        );
      })}
    </select>
  );
}, 'onChange');

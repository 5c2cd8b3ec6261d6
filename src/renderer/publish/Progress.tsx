import type { ReactNode } from 'react';
import { ProgressBar } from 'react-aria-components';
import styles from './Progress.module.css';

export function Progress({ label, done, total }: { label: string; done: number; total: number }): ReactNode {
  return (
    <ProgressBar
      aria-label={label}
      className={styles.progress}
      value={done}
      maxValue={total}
      valueLabel={`${done} of ${total}`}
    >
      {({ percentage, valueText }) => (
        <>
          <span>
            {label}… {valueText}
          </span>
          <div>
            <div style={{ width: `${percentage}%` }} />
          </div>
        </>
      )}
    </ProgressBar>
  );
}

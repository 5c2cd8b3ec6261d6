import type { ReactNode } from 'react';
import { ProgressBar } from 'react-aria-components';
import styles from './Spinner.module.css';

export function Spinner({ label }: { label: string }): ReactNode {
  return <ProgressBar isIndeterminate aria-label={label} className={styles.spinner} />;
}

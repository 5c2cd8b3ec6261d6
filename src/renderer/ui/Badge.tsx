import type { ReactNode } from 'react';
import styles from './Badge.module.css';
import { classes } from './classes';

interface Props {
  tone?: 'neutral' | 'success' | 'warning';
  title?: string;
  children: ReactNode;
}

export function Badge({ tone = 'neutral', title, children }: Props): ReactNode {
  return (
    <span className={classes(styles.badge, styles[tone])} title={title}>
      {children}
    </span>
  );
}

/** Without a label it is decoration. */
export function Swatch({ color, label }: { color: string; label?: string }): ReactNode {
  const meaning = label && { role: 'img', 'aria-label': label, title: label };
  return <span className={styles.swatch} style={{ backgroundColor: color }} {...meaning} />;
}

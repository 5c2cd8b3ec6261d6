import type { ReactNode } from 'react';
import styles from './Pane.module.css';

/** A list, and beside it the form of what is chosen. */
export function MasterDetail({ list, children }: { list: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className={styles.masterDetail}>
      <div>{list}</div>
      <div>{children}</div>
    </div>
  );
}

export const Scroller = ({ children }: { children: ReactNode }): ReactNode => (
  <div className={styles.scroller}>{children}</div>
);

/** A line of controls or of news under a pane's header. */
export const Strip = ({ children }: { children: ReactNode }): ReactNode => (
  <div className={styles.strip}>{children}</div>
);

import type { ReactNode } from 'react';
import styles from './Pane.module.css';

interface Props {
  title: string;
  detail?: ReactNode;
  tools?: ReactNode;
  /** Between the header and the body. */
  strip?: ReactNode;
  children: ReactNode;
}

export function Pane({ title, detail, tools, strip, children }: Props): ReactNode {
  return (
    <section className={styles.pane} aria-label={title}>
      <div className={styles.header}>
        <h2>{title}</h2>
        <span className={styles.detail}>{detail}</span>
        {tools}
      </div>
      {strip}
      <div className={styles.body}>{children}</div>
    </section>
  );
}

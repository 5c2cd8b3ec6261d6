import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Problem, Severity } from '../../shared/problem';
import styles from './ProblemNote.module.css';

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info };

export function SeverityIcon({ severity }: { severity: Severity }): ReactNode {
  const Icon = ICONS[severity];
  return <Icon size={14} role="img" aria-label={severity} className={styles.icon} data-severity={severity} />;
}

export function ProblemNotes({ problems }: { problems: readonly Problem[] }): ReactNode {
  if (problems.length === 0) return null;
  return (
    <div className={styles.notes} role="group" aria-label="Messages" tabIndex={problems.length > 1 ? 0 : undefined}>
      {problems.map(({ severity, message }, at) => (
        <p key={at} className={styles.note} data-severity={severity} role={severity === 'error' ? 'alert' : undefined}>
          <SeverityIcon severity={severity} />
          {message}
        </p>
      ))}
    </div>
  );
}

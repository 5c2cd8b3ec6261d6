import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './Button';
import styles from './EmptyState.module.css';
import { Spinner } from './Spinner';

interface Props {
  icon: LucideIcon;
  title: string;
  tone?: 'error' | 'success';
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, tone, action, children }: Props): ReactNode {
  return (
    <div className={styles.empty} data-tone={tone} role={tone === 'error' ? 'alert' : 'status'}>
      <span className={styles.icon}>
        <Icon size={22} />
      </span>
      <h3>{title}</h3>
      {children && <p>{children}</p>}
      {action && <div className={styles.action}>{action}</div>}
    </div>
  );
}

export function Loading({ label, onCancel }: { label: string; onCancel?(): void }): ReactNode {
  return (
    <div className={styles.loading}>
      <Spinner label={label} />
      {label}…
      {onCancel && (
        <Button small onPress={onCancel}>
          Cancel
        </Button>
      )}
    </div>
  );
}

import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import styles from './Badge.module.css';
import { classes } from './classes';
import { steady } from './steady';

interface Props {
  tone?: 'neutral' | 'success' | 'warning' | 'error' | 'accent';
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

interface ActionBadgeProps extends Props {
  onPress(): void;
  /** The name of the cross, and what it does. */
  remove?: [label: string, run: () => void];
}

export const ActionBadge = steady(function ActionBadge({
  tone = 'neutral',
  title,
  onPress,
  remove,
  children,
}: ActionBadgeProps): ReactNode {
  return (
    <span className={classes(styles.badge, styles[tone], styles.action)} title={title}>
      <Button onPress={onPress}>{children}</Button>
      {remove && (
        <Button aria-label={remove[0]} onPress={remove[1]}>
          <X size={11} />
        </Button>
      )}
    </span>
  );
}, 'onPress');

/** Without a label it is decoration. */
export function Swatch({ color, label }: { color: string; label?: string }): ReactNode {
  const meaning = label && { role: 'img', 'aria-label': label, title: label };
  return <span className={styles.swatch} style={{ backgroundColor: color }} {...meaning} />;
}
